package org.webpanel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Records and spectra give the right life through each command, and a doubtful pass is never given in silence. */
class FalsePassTest {
    /** The end welds of this thick, flat panel see the load itself, so its damage can be worked by hand. */
    private static final String THICK = """
            panel = { length = 1000, depth = 1000, thickness = 40 }
            edges.ends = "clamped"
            load = { sigma = 100, psi = 1 }
            """;

    private static final String SLENDER = """
            panel = { length = 1500, depth = 1500, thickness = 6 }
            imperfection.modes = [{ m = 2, n = 1, amplitude = 3 }]
            load.sigma = 150
            """;

    private static final double[] BLOCK = {0, 80, 20, 100, 10, 60, 0};
    private static final double[] TRAFFIC = {0, 70, 10, 90, 0, 50, 0};

    /** The block has cycles of 100, 60 and 50 MPa. On EN 80 the knee is at 58.94 MPa, and the last is on slope 5. */
    private static final double BLOCK_DAMAGE = 1.2753e-6;

    private static final String SPECTRUM = "range (MPa),cycles\n100,1000\n80,20000\n60,300000\n40,2000000\n";

    /** By hand on EN 80, the spectrum's rows give 0.00098 + 0.01 + 0.06328 + 0.05757. */
    private static final double SPECTRUM_DAMAGE = 0.13183;

    @TempDir
    Path folder;

    private void record(String header, double offset, double scale, double... values) throws IOException {
        Files.writeString(
                folder.resolve("g.csv"),
                Arrays.stream(values)
                        .mapToObj(value -> Double.toString(offset + scale * value))
                        .collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private Invocation call(String command, String panel, String fatigue, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), panel + "fatigue = { " + fatigue + " }\n");
        return Invocation.of(
                Stream.concat(Stream.of(command, file), Arrays.stream(options)).toArray());
    }

    private JsonNode run(String panel, String fatigue) throws IOException {
        Invocation run = call("run", panel, fatigue, "--json", "--no-files");
        assertThat(run.exit()).as(run.err()).isZero();
        return run.json();
    }

    private static double damage(JsonNode result) {
        return result.at("/fatigue/damage").asDouble();
    }

    @Test
    void everyWayToWriteTheSameLoadGivesTheSameLife() throws IOException {
        String demand = ", repeats = 1e6, curve = 'EN 90'";
        record("sigma", 60, 1, TRAFFIC);
        JsonNode whole = run(SLENDER, "history = 'g.csv'" + demand);
        assertThat(whole.at("/fatigue/enough").asBoolean()).isFalse();
        record("sigma", 0, 1, TRAFFIC);
        JsonNode zeroed = run(SLENDER, "history = { file = 'g.csv', permanent = 60 }" + demand);
        record("sigma", 0, -1, TRAFFIC);
        JsonNode tension = run(SLENDER, "history = { file = 'g.csv', permanent = 60, positive = 'tension' }" + demand);
        record("gauge (microstrain)", 0, -1 / 0.206, TRAFFIC);
        JsonNode strain = run(SLENDER, "history = { file = 'g.csv', permanent = '0.06 GPa' }" + demand);
        Files.writeString(folder.resolve("s.csv"), "range,mean,count\n90,-45,1\n60,-40,1\n50,-25,1\n");
        JsonNode counted = run(SLENDER, "spectrum = { file = 's.csv', permanent = 60, positive = 'tension' }" + demand);
        assertThat(List.of(whole, zeroed, tension, strain, counted)).allSatisfy(result -> {
            assertThat(damage(result)).isCloseTo(damage(whole), withinPercentage(0.01));
            assertThat(result.at("/fatigue/weld").asText()).isEqualTo("top");
            assertThat(result.get("warnings")).isEmpty();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0   | 1    |                  | has no permanent stress
            0   | 1    | , permanent = 0  | is far from [load]
            -60 | -1   |                  | has the other sign from [load]
            0   | -1   | , permanent = 150 | mostly relieves the permanent stress
            -20 | 1    | , permanent = 80 | starts and ends near 60 MPa
            150 | 0    |                  | has no cycle
            0   | 0    |                  | has no cycle
            0   | 1e-6 | , permanent = 150 | no cycle to speak of
            0   | 0.1  | , permanent = 0  | Check its unit
            """)
    void aDoubtfulRecordIsWarnedOf(double offset, double scale, String keys, String warning) throws IOException {
        record("sigma", offset, scale, TRAFFIC);
        String history = "history = { file = 'g.csv'" + (keys == null ? "" : keys) + " }, repeats = 1";
        assertThat(run(SLENDER, history).get("warnings").toString()).contains(warning);
    }

    @Test
    void aHistoryWithNoCycleIsNeverASilentPass() throws IOException {
        record("sigma", 100, 0, BLOCK);
        String fatigue = "history = 'g.csv', repeats = 1";
        assertThat(call("run", THICK, fatigue, "--no-files").out())
                .contains("NOTHING WAS CHECKED")
                .doesNotContain("no crack expected");
        assertThat(run(THICK, fatigue).at("/fatigue/has_cycle").asText()).isEqualTo("false");
        assertThat(run(THICK, "ratio = 1").at("/fatigue/has_cycle").asText()).isEqualTo("false");
        assertThat(run(THICK, "ratio = 0").at("/fatigue/has_cycle").asText()).isEqualTo("true");
        assertThat(call("limit", THICK, fatigue, "--no-files").err()).contains("has no cycle");
        String study = THICK + "vary = [{ key = 'panel.thickness', values = [40, 41] }]\n";
        assertThat(call("sweep", study, fatigue, "--out", folder.resolve("out")).err())
                .contains("2 of the runs", "has no cycle");
        assertThat(Invocation.of("rainflow", folder.resolve("g.csv"), "--no-files")
                        .err())
                .contains("has no cycle");
    }

    @Test
    void theDemandStandsBesideTheLife() throws IOException {
        record("sigma", 0, 1, BLOCK);
        Invocation once = call("run", THICK, "history = 'g.csv', curve = 'EN 80'", "--out", folder.resolve("out"));
        assertThat(once.out()).contains("required: 1 pass", "no crack expected in ONE PASS", "EN 1993-1-9:2005");
        assertThat(folder.resolve("out/report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("ONE PASS", "The load history");
        assertThat(folder.resolve("out/fatigue-history.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("Greatest, 100 MPa", "Least, 0 MPa");
        JsonNode many = run(THICK, "history = 'g.csv', curve = 'EN 80', repeats = 1000");
        assertThat(damage(many)).isCloseTo(1000 * BLOCK_DAMAGE, withinPercentage(0.01));
        assertThat(many.at("/fatigue/required_cycles").asDouble()).isEqualTo(3000);
        assertThat(many.get("warnings")).isEmpty();
    }

    /** At constant amplitude the damage of 2e6 cycles is (range / category)^3, once the range is past the threshold. */
    @Test
    void aPassThatAStricterCurveWouldFailSaysSo() throws IOException {
        JsonNode close = run(THICK, "ratio = 0.05");
        assertThat(close.at("/fatigue/enough").asBoolean()).isTrue();
        assertThat(close.at("/fatigue/fails_on/damage").asDouble())
                .isCloseTo(Math.pow(95.0 / 90, 3), withinPercentage(0.01));
        assertThat(close.get("warnings").toString()).contains("would differ on EN 90");
        // This range is between the two thresholds, so the life on EN 100 is unlimited.
        assertThat(run(THICK, "ratio = 0.3, cycles = 1e7")
                        .at("/fatigue/fails_on/damage")
                        .asDouble())
                .isCloseTo(5 * Math.pow(70.0 / 90, 3), withinPercentage(0.01));
        assertThat(run(THICK, "ratio = 0.15").get("warnings")).isEmpty();
        JsonNode low = run(THICK, "ratio = 0.6, cycles = 1e8, curve = 'EN 63'");
        assertThat(low.at("/fatigue/fails_on/damage").asDouble())
                .isCloseTo(50 * Math.pow(40.0 / 63, 3), withinPercentage(0.01));
        assertThat(low.at("/fatigue/notes").toString()).contains("from 46.42 to 36.84", "from 25.5 to 23.25");
    }

    @Test
    void aSweepConvertsAStrainByEachRunsOwnModulus() throws IOException {
        record("gauge (microstrain)", 0, -1 / 0.206, BLOCK);
        String study = THICK + "vary = [{ key = 'material.E', values = [206000, 185400] },"
                + " { key = 'fatigue.history.permanent', values = [0, 5] }]\n";
        Invocation sweep = call("sweep", study, "history = 'g.csv', repeats = 500", "--out", folder.resolve("out"));
        assertThat(sweep.out()).contains("500 repeats of the history");
        List<String> rows = Files.readAllLines(folder.resolve("out/results.csv"));
        int range = List.of(rows.get(0).split(",")).indexOf("fatigue_range");
        assertThat(rows.stream().skip(1).map(row -> Math.round(Double.parseDouble(row.split(",")[range]))))
                .containsExactlyInAnyOrder(100L, 100L, 90L, 90L);
    }

    @Test
    void theLimitIsTheSameWhereverTheDeadLoadIsGiven() throws IOException {
        record("sigma", 60, 1, TRAFFIC);
        JsonNode inFile = call("limit", SLENDER, "history = 'g.csv', repeats = 1e6", "--json", "--no-files")
                .json();
        record("sigma", 0, 1, TRAFFIC);
        String zeroed = "history = { file = 'g.csv', permanent = 60 }, repeats = 1e6";
        JsonNode inCase = call("limit", SLENDER, zeroed, "--json", "--no-files").json();
        assertThat(inCase.get("factor").asDouble())
                .isBetween(0.5, 1.0)
                .isCloseTo(inFile.get("factor").asDouble(), withinPercentage(0.2));
    }

    @Test
    void aSpectrumGivesItsMinerSumAndItsLimit() throws IOException {
        Files.writeString(folder.resolve("s.csv"), SPECTRUM);
        Invocation run = call(
                "run",
                THICK,
                "spectrum = 's.csv', curve = 'EN 80', repeats = 1",
                "--json",
                "--out",
                folder.resolve("out"));
        assertThat(damage(run.json())).isCloseTo(SPECTRUM_DAMAGE, withinPercentage(0.01));
        assertThat(run.json().at("/fatigue/cycles").asDouble())
                .isCloseTo(2_321_000 / SPECTRUM_DAMAGE, withinPercentage(0.01));
        assertThat(folder.resolve("out/fatigue-spectrum.svg")).exists();
        // At the limit every range is on slope 3, where the sum of n (range / 80)^3 / 2e6 is 0.19926.
        JsonNode limit = call("limit", THICK, "spectrum = 's.csv', curve = 'EN 80'", "--json", "--no-files")
                .json();
        assertThat(limit.get("factor").asDouble()).isCloseTo(Math.cbrt(1 / 0.19926), withinPercentage(0.3));
        assertThat(limit.get("required").asText()).isEqualTo("1 pass of the spectrum");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            spectrum = 's.csv', history = 'g.csv'               | cannot stand beside history
            spectrum = 's.csv', cycles = 5                      | give repeats
            spectrum = { file = 's.csv', positive = 'tension' } | has none
            spectrum = { file = 's.csv', columns = [1] }        | two or three columns
            history = { file = 'g.csv', positive = 'up' }       | fatigue.history.positive
            history = { file = 'g.csv', permanent = 6e7 }       | fatigue.history.permanent
            """)
    void keysThatDoNotFitAreRefused(String fatigue, String problem) throws IOException {
        Files.writeString(folder.resolve("s.csv"), SPECTRUM);
        record("sigma", 0, 1, BLOCK);
        Invocation run = call("run", THICK, fatigue, "--no-files");
        assertThat(run.exit()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains("case.toml", problem);
    }

    @Test
    void aStrainIsNoShearStress() throws IOException {
        record("gauge (microstrain)", 0, 1, BLOCK);
        Invocation run = call("run", THICK, "history = 'g.csv'", "--no-files", "--set", "load={ tau = 50 }");
        assertThat(run.exit()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains("fatigue.history", "shear alone");
    }
}
