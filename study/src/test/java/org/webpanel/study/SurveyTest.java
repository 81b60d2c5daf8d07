package org.webpanel.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.webpanel.analysis.internal.run.PanelResult;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.stress.SurveyMode;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.InvalidInputException;

/** Surveys sampled from known modes must give those modes back. */
class SurveyTest {
    private static final String PANEL =
            "[panel]\nlength = 1200\ndepth = 1500\nthickness = 6\n[load]\nsigma = 130\n[imperfection]\n";
    private static final String MODES =
            "modes = [{m=1,n=1,amplitude=3}, {m=2,n=1,amplitude=-1.5}, {m=3,n=2,amplitude=0.8}]";

    @TempDir
    Path folder;

    private static double shape(double x, double y) {
        double u = Math.PI * x / 1200;
        double v = Math.PI * y / 1500;
        return (3 * Math.sin(u) - 1.5 * Math.sin(2 * u)) * Math.sin(v) + 0.8 * Math.sin(3 * u) * Math.sin(2 * v);
    }

    private static double tilted(double x, double y) {
        return shape(x, y) + 40 + 0.01 * x - 0.02 * y;
    }

    private static String points(DoubleBinaryOperator height) {
        return IntStream.range(0, 165)
                .mapToObj(k -> {
                    double x = 120 * (k % 11);
                    double y = 1500.0 * (k / 11) / 14;
                    return String.format(Locale.ROOT, "%.2f,%.4f,%.5f", x, y, height.applyAsDouble(x, y));
                })
                .collect(Collectors.joining("\n", "x,y,z\n", "\n"));
    }

    private Case read(byte[] bytes, String... settings) throws IOException {
        Files.write(folder.resolve("survey.csv"), bytes);
        return Case.read(Files.writeString(folder.resolve("case.toml"), PANEL + "measured = \"survey.csv\""), settings);
    }

    private Case read(String text, String... settings) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8), settings);
    }

    private static double[] leading(Case job) {
        List<Imperfection.Sine> modes =
                ((Imperfection.Series) job.panel().imperfections().get(0)).modes();
        return Stream.of(11, 21, 32, 12)
                .mapToDouble(id -> modes.stream()
                        .filter(mode -> 10 * mode.m() + mode.n() == id && mode.n() < 10)
                        .mapToDouble(Imperfection.Sine::amplitude)
                        .sum())
                .toArray();
    }

    private static void assertKnownModes(Case job, double within) {
        assertThat(leading(job)).containsExactly(new double[] {3, -1.5, 0.8, 0}, within(within));
    }

    private static double weld(Result result) {
        return result.last().weld(Edge.TOP).peakBending().magnitude();
    }

    @Test
    void aNoisySurveyGivesTheWeldStressOfItsModes() throws IOException {
        Random noise = new Random(1);
        Result measured = read(points((x, y) -> tilted(x, y) + 0.05 * noise.nextGaussian()))
                .run();
        assertThat(weld(measured)).isCloseTo(weld(Case.parse(PANEL + MODES).run()), withinPercentage(2));
        assertThat(measured.warnings()).isEmpty();
        // A fit that followed the noise would leave less of it.
        assertThat(PanelResult.of(measured).survey().orElseThrow().fit().rootMeanSquare())
                .isBetween(0.04, 0.055);
    }

    @Test
    void aModesEffectIsTheChangeThatMoreOfItMakes() throws IOException {
        SurveyMode first = PanelResult.of(read(points(SurveyTest::tilted)).run())
                .surveyModes()
                .get(0);
        DoubleUnaryOperator with = more -> weld(Case.parse(
                        PANEL + MODES,
                        "imperfection.modes.4={m=" + first.sine().m() + ",n="
                                + first.sine().n() + ",amplitude="
                                + more * first.sine().amplitude() + "}")
                .run());
        assertThat(first.effect().orElseThrow())
                .isCloseTo((with.applyAsDouble(0.01) - with.applyAsDouble(-0.01)) / 0.02, withinPercentage(2));
    }

    @Test
    @Tag("slow")
    void scatteredPointsFewOrManyGiveTheModes() throws IOException {
        for (int count : new int[] {48, 30_000}) {
            SplittableRandom random = new SplittableRandom(2);
            assertKnownModes(
                    read(Stream.generate(() -> new double[] {random.nextDouble(1200), random.nextDouble(1500)})
                            .limit(count)
                            .map(at -> at[0] + " " + at[1] + " " + tilted(at[0], at[1]))
                            .collect(Collectors.joining("\n"))),
                    0.005);
        }
    }

    @Test
    @Tag("slow")
    void aGridReadsWithEitherRowFirstAndFromAWorkbook() throws IOException {
        double[] x = IntStream.rangeClosed(1, 11).mapToDouble(i -> 100 * i).toArray();
        double[] y =
                IntStream.rangeClosed(1, 14).mapToDouble(j -> 1500 - 100 * j).toArray();
        String rows = Arrays.stream(y)
                .mapToObj(at -> at + ","
                        + Arrays.stream(x)
                                .mapToObj(along -> "" + tilted(along, at))
                                .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n"));
        String across = Arrays.stream(x).mapToObj(Double::toString).collect(Collectors.joining(",", "", "\n"));
        for (String grid : List.of(
                "," + across + rows,
                "Panel 3\ny\\x," + across + rows,
                "0," + across + rows,
                (across + rows).replace(',', ' '))) {
            assertKnownModes(read(grid), 0.001);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Measured in June");
            Worksheet sheet = book.newWorksheet("Web");
            for (int i = 0; i < x.length; i++) {
                sheet.value(2, i + 2, x[i]);
                for (int j = 0; j < y.length; j++) {
                    sheet.value(j + 3, 1, Double.toString(y[j]));
                    sheet.value(j + 3, i + 2, tilted(x[i], y[j]));
                }
            }
        }
        assertKnownModes(read(bytes.toByteArray()), 0.001);
    }

    @Test
    void aMissingValueCodeIsRefusedUnlessItIsDeclaredAndSkipped() throws IOException {
        DoubleBinaryOperator coded = (x, y) -> x == 600 && y == 750 ? -999 : tilted(x, y);
        String grid = IntStream.rangeClosed(0, 6)
                .mapToObj(j -> IntStream.rangeClosed(0, 6)
                        .mapToObj(i -> "" + coded.applyAsDouble(200 * i, 250 * j))
                        .collect(Collectors.joining(",", 250 * j + ",", "")))
                .collect(Collectors.joining("\n", ",0,200,400,600,800,1000,1200\n", ""));
        for (String text : List.of(points(coded), grid)) {
            assertThatThrownBy(() -> read(text)).hasMessageContainingAll("row", "-999", "missing");
            assertKnownModes(
                    read(text, "imperfection.measured={file=\"survey.csv\",missing=[-999],gaps=\"skip\"}"), 0.02);
        }
    }

    @Test
    void oneLineOfReadingsTakesAHalfSineOverTheDepth() throws IOException {
        String line = IntStream.rangeClosed(0, 12)
                .mapToObj(i -> 100 * i + ",1125,"
                        + (5
                                + 0.3 * i
                                + Math.sin(0.75 * Math.PI)
                                        * (3 * Math.sin(Math.PI * i / 12) - 1.5 * Math.sin(Math.PI * i / 6))))
                .collect(Collectors.joining("\n"));
        assertThat(leading(read(line))).containsExactly(new double[] {3, -1.5, 0, 0}, within(1e-3));
    }

    @Test
    @Tag("slow")
    void filesAsPeopleSaveThemGiveTheSameShape() throws IOException {
        String clean = points(SurveyTest::tilted);
        List<byte[]> forms = List.of(
                ("\uFEFF" + clean.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                clean.replace(',', '\t').getBytes(StandardCharsets.UTF_16),
                ("Höhenmessung;Feld 3\n\n" + clean.replace(',', ';').replace('.', ','))
                        .getBytes(Charset.forName("windows-1252")),
                ("\u521d\u671f\u305f\u308f\u307f\n" + clean.replace('1', '\uFF11'))
                        .getBytes(Charset.forName("Shift_JIS")),
                clean.replace("x,y,z\n", "").replace("\n", "\r").getBytes(StandardCharsets.UTF_8),
                clean.replaceAll("(?m)^(.*),(.*),(.*)$", "$3,12:00,$1,$2")
                        .replace("z,12:00,x,y", "Z [mm],Time,X,Y")
                        .getBytes(StandardCharsets.UTF_8),
                clean.replaceAll("(?m)^([0-9.]+),", "$1e-3,")
                        .replace("x,y,z", "x,y,z\nm,mm,mm")
                        .getBytes(StandardCharsets.UTF_8));
        for (byte[] form : forms) {
            assertKnownModes(read(form), 1e-3);
        }
    }

    @Test
    @Tag("slow")
    void doubtfulSurveysAreWarnedOf() throws IOException {
        String clean = points(SurveyTest::tilted);
        BiConsumer<Case, String> warns = (job, words) -> assertThat(
                        job.withLoad(job.load().times(0)).run().warnings())
                .singleElement()
                .asString()
                .contains(words);
        warns.accept(read(clean.replaceAll("(?m)^(840|960|1080|1200)\\..*\n", "")), "unsupported");
        warns.accept(read(points((x, y) -> tilted(x, y) + 4e-6 * x * y)), "bow or twist");
        warns.accept(read(points((x, y) -> tilted(x, y) + (x == 600 && y == 750 ? 3 : 0))), "row 84");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (?m)^240.00,0.0000      | 1240.00,0.0000 | row 4   | outside the panel
            (?m)^0.00,0.0000,.*     | 0,0,n/a        | row 2   | "n/a" where a number must be
            (?m)^360.00,750.0000,.* | 360,750,       | row 82  | is empty
            (?s)480.00,0.0000.*     | ''             | row 5   | too few
            (?m)([0-9])$            | $1e-3          | row     | suggests a wrong unit
            (?m)([0-9])$            | $1e3           | row     | suggests a wrong unit
            ([0-9]),                | $1e-3,         | row 166 | suggests another unit
            x,y,z                   | x,y,z (mil)    | survey  | has the unit "mil"
            (?s).*                  | ''             | survey  | holds no numbers
            """)
    void badSurveysAreRefusedWithTheFileAndRow(String pattern, String replacement, String place, String problem) {
        assertThatThrownBy(() -> read(points(SurveyTest::tilted).replaceAll(pattern, replacement)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("survey.csv", place, "imperfection.measured", problem);
    }
}
