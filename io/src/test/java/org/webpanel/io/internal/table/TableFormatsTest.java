package org.webpanel.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.model.internal.survey.Survey;
import org.webpanel.solver.InvalidInputException;

/** However a table is saved, it gives the numbers that were put into it, or a message that names what is in doubt. */
class TableFormatsTest {
    private static final int FORMS = Integer.getInteger("forms", 400);
    private static final double[] STRESSES = {60, 112.5, -20.25, 131.125, 48, 150.5, 12.75, 90, -3.5};

    /** These points lie on a panel of 1500 by 1200. */
    private static final List<BigDecimal[]> POINTS = IntStream.range(0, 20)
            .mapToObj(k -> new BigDecimal[] {
                BigDecimal.valueOf(375 * (k % 5)),
                BigDecimal.valueOf(400 * (k / 5)),
                BigDecimal.valueOf(
                        Math.round(325 * Math.sin(Math.PI * (k % 5) / 4) * Math.sin(Math.PI * (k / 5) / 3)) - 125, 2)
            })
            .toList();

    private Tables tables;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        tables = new Tables(folder);
    }

    private static String rows(String form) {
        return POINTS.stream()
                .map(point -> form.formatted((Object[]) point))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private List<String> clean() {
        return tables.points(Tables.utf8("x,y,z\n" + rows("%s,%s,%s")));
    }

    @Test
    @Tag("slow")
    void everyMixtureOfHabitsGivesTheSameSurvey() {
        List<String> clean = clean();
        assertThat(clean).hasSize(20).contains("750.000000 400.000000 1.560000");
        for (int seed = 0; seed < FORMS; seed++) {
            RandomTableFormat format = new RandomTableFormat(seed);
            byte[] bytes = format.of(List.of("x", "y", "z"), Map.of("mm", "1", "cm", "10", "m", "1000"), POINTS);
            assertThatCode(() -> assertThat(tables.points(bytes)).isEqualTo(clean))
                    .as(
                            "seed %d: %s%n%.300s",
                            seed,
                            format,
                            new String(bytes, StandardCharsets.UTF_8)
                                    .replace("\0", "")
                                    .replace('\r', '\n'))
                    .doesNotThrowAnyException();
        }
    }

    @Test
    @Tag("slow")
    void everyMixtureOfHabitsGivesTheSameHistory() {
        List<BigDecimal[]> values = Arrays.stream(STRESSES)
                .mapToObj(stress -> new BigDecimal[] {BigDecimal.valueOf(stress).stripTrailingZeros()})
                .toList();
        for (int seed = 0; seed < FORMS; seed++) {
            RandomTableFormat format = new RandomTableFormat(seed);
            byte[] bytes = format.of(List.of("sigma"), Map.of("MPa", "1", "N/mm2", "1", "kN/cm2", "10"), values);
            assertThatCode(() -> assertThat(tables.history(bytes)).containsExactly(STRESSES, within(1e-9)))
                    .as(
                            "seed %d: %s%n%.300s",
                            seed,
                            format,
                            new String(bytes, StandardCharsets.UTF_8)
                                    .replace("\0", "")
                                    .replace('\r', '\n'))
                    .doesNotThrowAnyException();
        }
    }

    /** Each case gives the header, and then the format of each row. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x,y,z                          | %s mm,%smm,%s mm
            x y z                          | %s mm %s mm %s mm
            20                             | %s %s %s
            `# x y z`                      | %s %s %s
            ~~~\\nx,y,z                    | %s,%s,%s
            sep=;\\nX;Y;Z\\n[mm];[mm];[mm] | %s;%s;%s;
            ｘ，ｙ，ｚ                       | %s，%s，%s
            X座標\u3000Y座標\u3000たわみ      | %s\u3000%s\u3000%s
            Position,,Web\\nx,y,z          | %s,%s,%s
            `# y x z`                      | %2$s\\t%1$s\\t%3$s
            `# z, x, y`                    | %3$s %1$s %2$s
            Panel 3                        | 4%2$05.0f;%1$s;%2$s;%3$s
            Deflection in cm\\nx;y;z       | %s;%s;%se-1
            z unit: cm                     | %s;%s;%se-1
            x..m.,y..m.,Zcm                | %se-3,%se-3,%se-1
            //X,Y,Z\\n20                   | %s,%s,%s
            Panel size,1500,1200,6\\n      | P,%s,%s,%s
            x,y,z,,Unit: cm                | %se-1,%se-1,%se-1
            //Y,X,Z,R\\n20                 | %2$s,%1$s,%3$s,120
            0,1,2                            | %s,%s,%s
            Name,y,w0,x                      | P,%2$s,%3$s,%1$s
            x,y,z,Note                     | %s,%s,%s,"two\\nlines"
            Unit: m\\nx,y,z                | %se-3,%se-3,%se-3
            x,y,z (measured) [µm]          | %s,%s,%se3
            """)
    void surveysOfOtherHabits(String header, String row) {
        String text = header.replace("\\n", "\n") + "\n"
                + rows(row.replace("\\n", "\n").replace("\\t", "\t")) + "END\n";
        assertThat(tables.points(Tables.utf8(text))).isEqualTo(clean());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Unit: x,y mm; z cm\\nx,y,z | %s,%s,%s   | <unit>
            x,y,z,dz                  | %s,%s,0,%s | <columns>
            """)
    void aDoubtfulSurveyNamesTheKey(String header, String row, String key) {
        assertThatThrownBy(() -> tables.survey(Tables.utf8(header.replace("\\n", "\n") + "\n" + rows(row))))
                .hasMessageContaining(key);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Stress record, span 2", "Sigma Engineering, Leeds~No,G1", "Stress, north"})
    void aTitleOverTheTimeDoesNotMakeItTheHistory(String title) {
        byte[] file = Tables.lines(title + "~0,12.5~1,55.5~2,31.5~3,80.5~4,20.5~5,66.5");
        assertThatThrownBy(() -> tables.history(file)).hasMessageContaining("set <column>");
        assertThat(tables.history(file, "columns", "2")).containsExactly(12.5, 55.5, 31.5, 80.5, 20.5, 66.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Stress record, span 2", "Time history, north", "Stress, north~G1,G2"})
    void aGaugeThatATitleMayHaveChosenIsNamedInAWarning(String title) {
        String rows = "~3.5,12.5~1.5,55.5~2.5,31.5~0.5,80.5";
        assertThat(tables.read(Tables.lines(title + rows)).warnings())
                .singleElement()
                .asString()
                .contains("<column>");
        assertThat(tables.read(Tables.lines("sigma,tau" + rows)).warnings()).isEmpty();
    }

    @Test
    void theNumberInATitleIsNoSurvey() {
        assertThatThrownBy(() -> tables.survey(Tables.utf8("Read to 0.05 mm on a web\nx (mm),y (mm),z (mm)\n")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("row 2", "no numbers under it");
    }

    @Test
    void aLineWithYIsUprightAndAPlaneIsWarnedOf() {
        Survey upright = tables.survey(Tables.utf8("y,z,temp\n0,0,20\n300,2,20\n600,3,21\n900,2,20\n1200,0,20"));
        assertThat(upright.readings().x()).containsOnly(750);
        assertThat(tables.survey(Tables.utf8(rows("%s,%s,0"))).warnings())
                .anyMatch(warning -> warning.contains("flat"));
    }

    @Test
    void aRowNumberWithNoNameDoesNotShiftTheColumns() {
        String text = IntStream.range(0, 20)
                .mapToObj(k -> "\"" + (k + 1) + "\" " + "%3$s %1$s %2$s".formatted((Object[]) POINTS.get(k)))
                .collect(Collectors.joining("\n", "\"z\" \"x\" \"y\"\n", ""));
        assertThat(tables.points(Tables.utf8(text))).isEqualTo(clean());
    }

    private static String grid(String corner, boolean turned, boolean descending) {
        int across = turned ? 4 : 5;
        IntFunction<IntFunction<BigDecimal[]>> at = down -> k -> POINTS.get(turned ? 5 * k + down : 5 * down + k);
        StringBuilder text = new StringBuilder(corner);
        IntStream.range(0, across)
                .forEach(k -> text.append(';').append(at.apply(0).apply(k)[turned ? 1 : 0]));
        for (int row = 0; row < 20 / across; row++) {
            IntFunction<BigDecimal[]> points = at.apply(descending ? 20 / across - 1 - row : row);
            text.append('\n').append(points.apply(0)[turned ? 0 : 1]);
            IntStream.range(0, across).forEach(k -> text.append(';').append(points.apply(k)[2]));
        }
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "y\\x", "y \\ x (mm)", "x/y", "Size;1500;1200;6\nPanel 3\n\n"})
    void gridsInEitherOrderWithAnySeparator(String corner) {
        for (boolean descending : new boolean[] {false, true}) {
            String grid = grid(corner, false, descending);
            for (String text : List.of(
                    grid,
                    grid.replace('.', ','),
                    grid.replace(';', ' '),
                    grid.replace(';', '\t'),
                    grid.replace(';', ','))) {
                assertThat(tables.points(Tables.utf8(text))).as(text).isEqualTo(clean());
            }
        }
    }

    @Test
    void aGridInMetresMayHaveItsHeightsInEitherUnit() {
        String places = grid("y \\ x (m)", false, true).replaceAll("(?m)(^|;)([0-9]+)(?=;|$)", "$1$2e-3");
        for (String text : List.of(places, places.replaceAll("(\\.[0-9]+)", "$1e-3"))) {
            Survey survey = tables.survey(Tables.utf8(text));
            assertThat(Tables.points(survey)).isEqualTo(clean());
            assertThat(survey.warnings()).anyMatch(warning -> warning.contains("<height_unit>"));
        }
    }

    @Test
    void aGridWithYAcrossIsNeverTakenTheOtherWayInSilence() {
        assertThat(Tables.points(tables.survey(Tables.utf8(grid("x\\y", true, false)))))
                .isEqualTo(clean());
        for (String labelled :
                List.of(grid(";y\nx", true, false), grid("y", true, false).replaceFirst("\n", "\nx\n"))) {
            assertThat(Tables.points(SurveyReader.points(tables.source(Tables.utf8(labelled)), false, 1500, 1500)
                            .fitted(1500, 1500)))
                    .isEqualTo(clean());
        }
        byte[] unmarked = Tables.utf8(grid("", true, true));
        assertThatThrownBy(() -> tables.survey(unmarked)).hasMessageContaining("<across>");
        assertThat(Tables.points(tables.survey(unmarked, "across", "y"))).isEqualTo(clean());
        assertThat(SurveyReader.points(tables.source(Tables.utf8(grid("x\\y", true, false))), false, 1500, 1500)
                        .fitted(1500, 1500)
                        .warnings())
                .anyMatch(warning -> warning.contains("<across>"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            10,1,30,-5
            TOA5,Bridge~TIMESTAMP,RECORD,G1~TS,RN,MPa~,,Smp~12:00,7,10~12:01,8,1~12:02,9,30~12:03,10,-5
            Rate,100~Channels,1~12:00,10~12:01,1~12:02,30~12:03,-5
            Stress~0,10~0.5,1~1,30~1.5,-5
            10 0~1 0.5~30 1~-5 1.5
            Unit: kN/cm²~1~0.1~3~-0.5
            ,0~0,10~1,1~2,30~3,-5
            0,1~0.0,10~0.5,1~1.0,30~1.5,-5
            time;ms;G1~9:00;0;+  10.0~9:00;100;+   1.0~9:00;200;+  30.0~9:00;300;-   5.0
            time,value,unit~0,1,kN/cm2~1,0.1,kN/cm2~2,3,kN/cm2~3,-0.5,kN/cm2
            stress..kN.cm2.~1~0.1~3~-0.5
            stress_kN_cm2_~1~0.1~3~-0.5
            stressKpa~1e4~1e3~3e4~-5e3
            Time,Var1~0 sec,10~0.1 sec,1~0.2 sec,30~0.3 sec,-5
            Spannung [V],DMS1 [MPa]~12,10~11,1~12,30~11,-5
            17.05.2024~100 Hz~10~1~30~-5
            sigma~10 MPa~1 MPa~# lorry~30 MPa~-5 MPa
            time,load (kN),G4 (N/mm²)~0,5,10~1,7,1~2,3,30~3,4,-5
            Date Time stress~1/2/2024 1:00 PM 10~1/2/2024 1:01 PM 1~1/2/2024 1:02 PM 30~1/2/2024 1:03 PM -5
            01.02.24 12:00:00,5 10,0~01.02.24 12:00:01,5 1,0~01.02.24 12:00:02,5 30,0~01.02.24 12:00:03,5 -5,0
            Spannung~1,0E+01~1,0E+00~3,0E+01~-5,0E+00
            t;sigma (kPa)~0;10.000,0~1;1.000,0~2;30.000,0~3;-5.000,0
            """)
    void historiesOfOtherHabits(String text) {
        assertThat(tables.history(Tables.utf8(text.replace('~', '\n'))))
                .containsExactly(new double[] {10, 1, 30, -5}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            NaN~10~1~30                                | row 1
            sigma~abc~10~1~30                          | row 2
            10~1~#N/A~30                               | row 3
            0,10~1,1.5~2,30~3,-5~Sum,36                | row 5
            t,sigma~0,10,5~1,1,25~2,30,5~3,-5,75~5,1,5 | decimal commas
            t,sigma~0,a10~1,a1~2,a30~3,a5              | row 2
            t,sigma,note~0,10,"a~1,1,b~2,30,c"~3,-5,d  | quotation mark
            t sigma temp~0 10 20~1 21~2 30 22~3 5 20   | row 3
            point name sigma temp~1 10 20~3 1 21~2 30 22 | <column>
            950~1.050~980~1.200                        | <decimal>
            12,5~3,25~40,5                             | <decimal>
            a,b~10,20~1,5~30,25                        | <column>
            Converted from µε~web stress~10~1~30       | <unit>
            Yield 50 ksi~10~1~30                       | <unit>
            time (s)~0~1~2                             | <column>
            G1~mV~10~1~30                              | <unit>
            t,sigma~9:00,10~9:01,1~9:02,3~9:03,5~Max,10~Min,1 | row 6
            0,10~1,1.5~2,30~3,-5~,36.5                 | row 5
            Zeit,Spannung~0,60,5~1,95,2~2,12,3~3,80,0  | decimal commas
            0.0 + 10.5~0.1 - 12.5~0.2 + 30.5           | row 2
            time,G1 (MPa),G2~0,,20~1,,25~2,,21         | row 2
            time,G1,G2~0,10*,20~1,1*,25~2,30*,21       | <column>
            time,G1 kN~0,10~1,1~2,30                  | <unit>
            time,channel,stress~0,A,1~0,B,9~1,A,2      | several channels
            10~1~---~30                                | row 3
            strain~10~1~30                                | <unit>
            G1 (µF)~10~1~30                            | <unit>
            sigma~10³~1~30                             | row 2
            sigma~10 MPa~1 ksi~30 MPa                  | row 3
            Rate,100~Gain,2~Channels,4~time,sigma      | no numbers under it
            Rate,100~Gain,2~time,G1~s,MPa              | no numbers under it
            Dead load 60 MPa~time (s),sigma (MPa)      | no numbers under it
            """)
    void aDoubtfulHistoryNamesTheRowOrTheKey(String text, String named) {
        assertThatThrownBy(() -> tables.history(Tables.utf8(text.replace('~', '\n'))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("data.csv", named);
    }

    @Test
    void ofSeveralSheetsTheOneWithTheHeaderIsReadAndNamed() {
        List<List<Object>> gauge = List.of(List.of("sigma"), List.of(10.5), List.of("1,25"), List.of(30), List.of(-5));
        List<List<Object>> other = List.of(List.of(1), List.of(4), List.of(2), List.of(3));
        HistoryReader.History read =
                HistoryReader.read(tables.source(Tables.workbook(Map.of("A", other, "B", gauge))), Tables.E);
        assertThat(read.reversals()).containsExactly(10.5, 1.25, 30, -5);
        assertThat(read.warnings()).singleElement().asString().contains("read is \"B\"");
        byte[] twins = Tables.workbook(Map.of("A", gauge, "B", gauge, "C", other));
        assertThatThrownBy(() -> tables.history(twins)).hasMessageContaining("<sheet>");
        assertThat(tables.history(twins, "sheet", "c")).containsExactly(1, 4, 2, 3);
        List<List<Object>> settings = Collections.nCopies(5, List.of("Depth", 1500));
        assertThat(tables.history(Tables.workbook(Map.of("A", settings, "B", other))))
                .containsExactly(1, 4, 2, 3);
    }

    @Test
    void aSpoiltFirstRowOrATotalIsWarnedOf() {
        assertThat(HistoryReader.read(tables.source(Tables.utf8("0,abc\n1,10\n2,1\n3,30")), Tables.E)
                        .warnings())
                .singleElement()
                .asString()
                .contains("Row 1");
        assertThat(HistoryReader.read(tables.source(Tables.utf8("10\n1\n30\n-5\n20\n4\n60")), Tables.E)
                        .warnings())
                .singleElement()
                .asString()
                .contains("sum");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Rate,100~Gain,2~Channels,4                | true
            Rate;100~Gain;2~Channels;4~# time;sigma   | true
            Setting,Value~Rate,100~Gain,2             | true
            Rate 100                                  | true
            dead,60~lorry,120~dead,60                 | false
            step 1,60~step 2,120~step 3,50            | false
            9:00,60~9:01,120~9:02,50                  | false
            """)
    void aListOfSettingsIsNoHistoryInSilence(String text, boolean warned) {
        List<String> warnings = HistoryReader.read(tables.source(Tables.utf8(text.replace('~', '\n'))), Tables.E)
                .warnings();
        assertThat(warnings).hasSize(warned ? 1 : 0).allMatch(warning -> warning.contains("list of settings"));
    }

    @Test
    void manyRowsOfTenthsAreOneColumn() {
        String tenths = IntStream.range(0, 30)
                .mapToObj(k -> (k % 2 == 0 ? "10," : "90,") + k % 10)
                .collect(Collectors.joining("\n"));
        assertThat(tables.history(Tables.utf8(tenths))).hasSize(30).startsWith(10, 90.1, 10.2);
    }
}
