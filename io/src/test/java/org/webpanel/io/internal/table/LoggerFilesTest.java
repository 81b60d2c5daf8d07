package org.webpanel.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.postprocess.internal.loading.Outline;
import org.webpanel.postprocess.internal.loading.Rainflow;
import org.webpanel.solver.InvalidInputException;

/** Each file has a logger's layout, and holds one block of stresses or the strains that Hooke's law gives for it. */
class LoggerFilesTest {
    private static final double[] BLOCK = {0, 80, 20, 100, 10, 60, 0};

    private Tables tables;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        tables = new Tables(folder);
    }

    /** The row's format takes its number and its value. */
    private static byte[] file(String header, String row, double unitInMpa) {
        return Tables.lines(IntStream.range(0, BLOCK.length)
                .mapToObj(k -> String.format(Locale.ROOT, row, k, BLOCK[k] / unitInMpa))
                .collect(Collectors.joining("~", header + "~", "~"))
                .replace("\\t", "\t"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"leading-tab.lvm", "last-rule.csv", "blank-time.csv", "iso-dates.xlsx", "date-above.xlsx"})
    void recordsOfStress(String name) throws IOException {
        HistoryReader.History history = tables.read(Tables.resource(name));
        assertThat(history.reversals()).containsExactly(BLOCK);
        assertThat(history.strain()).isFalse();
        assertThat(history.samples()).isEqualTo(7);
    }

    @Test
    void recordsThatNeedAKeyOrHoldStrain() throws IOException {
        double[] tension = Arrays.stream(BLOCK).map(stress -> -stress).toArray();
        assertThat(tables.history(Tables.resource("microstrain.lvm"))).containsExactly(tension, within(1e-6));
        assertThat(tables.history(Tables.resource("strain-without-unit.csv"), "unit", "microstrain"))
                .containsExactly(tension, within(1e-3));
        assertThat(tables.history(Tables.resource("channels.csv"), "columns", "CH1"))
                .containsExactly(BLOCK);
        assertThat(tables.history(Tables.resource("missing-code.csv"), "missing", "-999", "gaps", "skip"))
                .containsExactly(BLOCK);
        HistoryReader.History force = HistoryReader.readUnconverted(tables.source(Tables.resource("force.lvm")));
        assertThat(force.reversals()).containsExactly(BLOCK);
        assertThat(force.unit()).isEqualTo("kN");
    }

    @ParameterizedTest
    @CsvSource({
        "force.lvm, a force",
        "strain-without-unit.csv, strain of unknown unit",
        "missing-code.csv, row 5",
        "uncalculated.xlsx, never calculated",
        "spectrum.csv, fatigue.spectrum",
        "channels.csv, CH2"
    })
    void recordsThatAreRefused(String name, String reason) throws IOException {
        byte[] bytes = Tables.resource(name);
        assertThatThrownBy(() -> tables.history(bytes))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1e-6 | microstrain;Microstrains;micro strain;micro-strain;µε;με;µϵ;ue;uE;µe;ustrain;µstrain
            1e-6 | µST;uST;µm/m;um/m
            1e-6 | µin/in;uin/in;1e-6;1E-06;10^-6;×10⁻⁶;x10-6;10^-6 m/m;ppm;µm / m
            1e-3 | mm/m;‰;millistrain;mε;1e-3
            1e-2 | %;percent
            1    | m/m;mm/mm;in/in
            """)
    void strainInEachSpellingAndPlace(double size, String spellings) {
        for (String unit : spellings.split(";")) {
            for (String header : new String[] {
                "time,G1 (#)",
                "t,strain [#]",
                "time,G1~s,#",
                "Unit,#~time,G1",
                "Unit: #~time,G1",
                "Y_Unit_Label,#~X0,0~X_Value,G1"
            }) {
                HistoryReader.History history =
                        tables.read(file(header.replace("#", unit), "%d,%.9e", size * Tables.E));
                assertThat(history.reversals()).as("%s in %s", unit, header).containsExactly(BLOCK, within(1e-6));
                assertThat(history.strain()).isTrue();
            }
            assertThat(tables.history(file("time,G1", "%d,%.9e", size * Tables.E), "unit", unit))
                    .containsExactly(BLOCK, within(1e-6));
        }
    }

    /** The layouts follow Campbell, Kyowa, TML, catman, Dewesoft, LabVIEW and Graphtec, and then people's own notes. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "TOA5","Span 2","CR1000","4711"~"TIMESTAMP","RECORD","BattV","SG(1)"~"TS","RN","Volts","@"~\
            "","","Min","Smp" | "2024-05-12 09:30:0%1$d",%1$d,12.5,%2$f
            "ID No.","EDX"~"Test Date","2024/05/12","09:30"~"Number of Channels",1~"Time(sec)",0.07~"CH Name","G1"~\
            "CH No.",1~"Range",5000~"Low Pass Filter","FLAT"~"Calibration Coeff.",1~"Offset",0~"Unit","@" | 0.0%d,%f
            "Time","09:30"~"CH Name","G1"~"CH No.",1~"Range",5000~"Coeff.",1~"Offset",0~"Unit","@" | ,%2$f
            名称,G1~CH,1~単位,@~係数,1.0~オフセット,0 | 0.%d,%f
            TDS-540~Name,,G1~Unit,,@~Date,Time,CH000 | 2024/05/12,09:30:0%d,%+f
            CATMAN~12.05.2024~CHANNELS: 2~SEPARATOR: 9~~Time  1 - default sample rate\\tDMS_1 CH=2~s\\t@~\
            12.05.24 09:30\\t12.05.24 09:30~T0 = 0\\tT0 = 0~dt = 10 ms\\tdt = 10 ms~MX840\\tMX840~\
            No sensor\\tSG half bridge~Filter: none\\tFilter (Bessel)~Zero: 0\\tZero: 12.5~ | 0.0%d\\t%f
            Data info~Sample rate: 100~~Events~Event Type\\tEvent\\tTime~1\\tstoring started\\t0~\
            2\\tstoring stopped\\t0.07~~Data1~Time (s)\\tAI 1 (@) | 0.0%d\\t%f
            Channels\\t2~Samples\\t7\\t7~Y_Unit_Label\\tDeg C\\t@~X_Dimension\\tTime\\tTime~X0\\t0\\t0~\
            Delta_X\\t1\\t1~***End_of_Header***~X_Value\\tTemperature\\tG1\\tComment | \\t20.%d\\t%f
            Model,GL840~Amp settings~CH,Signal name,Input,Range~CH1,"G1",DC,1V~Data~Number,Date&Time,ms,CH1,Alarm1~\
            NO.,Time,ms,@,A1234 | %1$d,2024/05/12 09:30:0%1$d,0,%2$+f,LLLL
            Channel 1: G1, unit @~Channel 2: air, unit °C~time,G1,temp | %d,%f,20
            `# gauge record [@]~# rate 100 Hz` | %2$f
            G1~@ | %2$f
            time,G1_@ | %d,%f
            """)
    void aUnitCountsAnywhereInTheHeader(String header, String row) {
        assertThat(tables.history(file(header.replace("@", "µε"), row.replace("@", "µε"), 1e-6 * Tables.E)))
                .containsExactly(BLOCK, within(1e-4));
        for (String unit : new String[] {"kN", "mV/V"}) {
            byte[] bytes = file(header.replace("@", unit), row.replace("@", unit), 1);
            assertThatThrownBy(() -> tables.history(bytes)).hasMessageContaining('"' + unit + '"');
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,force                                | no stress or strain
            time,Voltage_0                            | no stress or strain
            time,displacement                         | no stress or strain
            time,load (%)                             | no stress or strain
            TIMESTAMP,G1~TS,V                         | a voltage
            Y_Unit_Label,Volts~X_Value,G1             | a voltage
            Y_Unit_Label,g~X_Value,G1                 | "g"
            Unit: N~time,G1                           | a force
            Load cell record in kN~time,G1            | "kN"
            time,Dehnung DMS1                         | strain of unknown unit
            time,eps_x                                | strain of unknown unit
            Mode,Strain~time,G1                       | strain of unknown unit
            Range 5000 µε~time,G1                     | speaks of
            time,strain (m/m)                         | more than 5%
            """)
    void otherQuantitiesAreRefused(String header, String reason) {
        assertThatThrownBy(() -> tables.history(file(header, "%d,%f", 1)))
                .hasMessageContainingAll("data.csv", reason, "<unit>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Converted from µε with E = 206 GPa~time,stress (MPa)",
                "Converted from microstrain~time,stress",
                "Truck of 400 kN~Excitation 5 V~time,G1",
                "Excitation (V),2.5~Gauge length (mm),5~time,G1",
                "Time unit,s~time,G1",
                "Units,s,MPa~time,G1",
                "Temperature,20,°C~time,G1",
                "Converted from strain~time,web stress",
                "Strain gauge G4, girder N~time,G 10-3"
            })
    void otherUnitsInATitleLeaveAStressAlone(String header) {
        assertThat(tables.history(file(header, "%d,%f", 1))).containsExactly(BLOCK);
    }

    @Test
    void aStrainBesideOtherColumnsIsReadOnlyIfItIsPlainlyMeant() {
        byte[] both = Tables.lines("time,stress,strain~0,10,0~1,30,500~2,5,0");
        assertThat(tables.history(both)).containsExactly(10, 30, 5);
        assertThat(tables.history(both, "unit", "ue")).containsExactly(new double[] {0, 103, 0}, within(1e-9));
        assertThat(tables.history(Tables.lines("time,load (kN),G1 (ue)~0,10,0~1,30,500~2,5,0")))
                .containsExactly(new double[] {0, 103, 0}, within(1e-9));
        assertThatThrownBy(() -> tables.history(Tables.lines("time,G1,tilt (mm/m)~0,10,0~1,30,1~2,5,0")))
                .hasMessageContaining("<column>");
    }

    @Test
    void aUnitMayFollowEachNumber() {
        assertThat(tables.history(file("time,G1", "%d,%f µε", 1e-6 * Tables.E))).containsExactly(BLOCK, within(1e-4));
        assertThatThrownBy(() -> tables.history(file("time,G1", "%d,%f kN", 1)))
                .isInstanceOf(InvalidInputException.class);
    }

    @Test
    void aKeyThatContradictsTheFileIsFollowedWithAWarning() {
        HistoryReader.History history = tables.read(file("time,G1 (kN)", "%d,%f", 1), "unit", "MPa");
        assertThat(history.reversals()).containsExactly(BLOCK);
        assertThat(history.warnings()).singleElement().asString().contains("kN", "MPa");
        assertThat(tables.read(file("time,G1 (µm/m)", "%d,%f", 1), "unit", "microstrain")
                        .warnings())
                .isEmpty();
    }

    /** Rows past the head take a quicker path, which must agree with a plain count of the values that were written. */
    @ParameterizedTest
    @ValueSource(strings = {"%d,%s", "%d  %s", "\t%2$s", "\"12:00\";\"%2$s\"", "%d, %s, a", "%2$s"})
    void aLongHistoryGivesItsReversalsAndItsOutline(String row) {
        double[] values = new SplittableRandom(3)
                .doubles(5000, -200, 200)
                .map(v -> v > 100 ? Math.rint(v / 50) : v)
                .toArray();
        HistoryReader.History history = tables.read(Tables.utf8(IntStream.range(0, values.length)
                .mapToObj(k -> row.formatted(k, values[k]))
                .collect(Collectors.joining("\n"))));
        assertThat(history.reversals()).containsExactly(Rainflow.reversals(values));
        Outline outline = history.outline();
        assertThat(outline.firstSample()).hasSize(625).startsWith(1, 9);
        for (int run = 0; run < 625; run++) {
            assertThat(outline.least()[run])
                    .isEqualTo(Arrays.stream(values, 8 * run, 8 * run + 8).min().orElseThrow());
            assertThat(outline.greatest()[run])
                    .isEqualTo(Arrays.stream(values, 8 * run, 8 * run + 8).max().orElseThrow());
        }
    }
}
