package org.webpanel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fatigue and {@code rainflow}, as a script would use them. */
class FatigueCommandsTest {
    @TempDir
    Path folder;

    @Test
    void rainflowCountsTheStandardsExample() throws IOException {
        Path file = Files.writeString(folder.resolve("astm.csv"), "-2\n1\n-3\n5\n-1\n3\n-4\n4\n-2\n");
        JsonNode cycles = Invocation.of("rainflow", file, "--json", "--out", folder)
                .json()
                .get("cycles");
        assertThat(cycles).hasSize(7);
        assertThat(cycles.get(2).toString()).isEqualTo("{\"range\":4,\"mean\":1,\"count\":1}");
        assertThat(Files.readAllLines(folder.resolve("cycles.csv")))
                .hasSize(8)
                .startsWith("range,mean,count", "3,-0.5,0.5");
        assertThat(Invocation.of("rainflow", file, "--json", "--no-files", "--repeated")
                        .json()
                        .get("total")
                        .asDouble())
                .isEqualTo(4);
    }

    /** The example has ranges of 3, 4, 6, 8 and 9, with counts of 0.5, 1.5, 0.5, 1 and 0.5. */
    @Test
    void rainflowGatesTheCyclesAndSumsThemUp() throws IOException {
        Path file = Files.writeString(folder.resolve("astm.csv"), "-2\n1\n-3\n5\n-999\n-1\n3\n-4\n4\n-2\n");
        assertThat(Invocation.of("rainflow", file, "--no-files", "--missing=-999")
                        .exit())
                .isEqualTo(Main.BAD_INPUT);
        String options = "--json --missing=-999 --gaps=skip --gate=4 --slope=5 --reference-cycles=10 --bins=2";
        JsonNode count = Invocation.of(
                        Stream.concat(Stream.of("rainflow", file, "--out", folder), Stream.of(options.split(" ")))
                                .toArray())
                .json();
        assertThat(count.get("total").asDouble()).isEqualTo(3.5);
        assertThat(count.get("below_gate").asDouble()).isEqualTo(0.5);
        assertThat(count.get("equivalent_range").asDouble())
                .isCloseTo(Math.pow((1.5 * 1024 + 0.5 * 7776 + 32768 + 0.5 * 59049) / 10, 0.2), withinPercentage(1e-6));
        assertThat(count.get("matrix").toString())
                .isEqualTo("{\"range_edges\":[0,4.5,9],\"mean_edges\":[-1,0,1],\"counts\":[[0.5,1],[0,2]]}");
        assertThat(Files.readAllLines(folder.resolve("rainflow-matrix.csv")))
                .hasSize(5)
                .contains("4.5,9,0,1,2");
        assertThat(folder.resolve("rainflow-matrix.png")).exists();
    }

    @Test
    void aRunGivesTheVerdictWithItsCaveats() throws IOException {
        JsonNode fatigue = Invocation.of(
                        "run",
                        "../examples/surveyed-panel.toml",
                        "--json",
                        "--out",
                        folder,
                        "--set",
                        "fatigue.curve=JSSC E",
                        "--set",
                        "material.yield=200")
                .json()
                .get("fatigue");
        assertThat(fatigue.get("weld").asText()).isEqualTo("top");
        assertThat(fatigue.get("past_yield").asBoolean()).isTrue();
        assertThat(folder.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains(
                        "PAST YIELD",
                        "No code has a category",
                        "all of the JSSC's values",
                        "equation 20",
                        "equation 21");
        assertThat(Stream.of(
                                "fatigue.csv",
                                "fatigue-crack.png",
                                "fatigue-range.svg",
                                "fatigue-curve.png",
                                "survey-fit.png",
                                "survey-modes.csv")
                        .map(folder::resolve))
                .allMatch(Files::exists);
    }

    /** The scan was made from four known modes, and the record from a gauge zeroed under a dead load of 60 MPa. */
    @Test
    @Tag("slow")
    void aScanAndAStrainRecordGiveTheLifeOfTheirTrueShapeAndStresses() throws IOException {
        String example = "../examples/site-panel.toml";
        List<String> stresses = Files.readAllLines(Path.of("../examples/site-gauge.dat")).stream()
                .skip(4)
                .map(row -> row.split(",")[2])
                .filter(cell -> !cell.contains("NAN"))
                .map(cell -> Double.toString(60 - 0.206 * Double.parseDouble(cell)))
                .toList();
        JsonNode truth = Invocation.of(
                        "run",
                        example,
                        "--json",
                        "--no-files",
                        "--set",
                        "fatigue.history=" + Files.write(folder.resolve("sigma.csv"), stresses),
                        "--set",
                        "imperfection={ modes = [{ m = 1, n = 1, amplitude = 3 }, { m = 2, n = 1, amplitude = -1.5 },"
                                + " { m = 3, n = 1, amplitude = 1 }, { m = 1, n = 2, amplitude = 0.8 }] }")
                .json()
                .get("fatigue");
        JsonNode measured =
                Invocation.of("run", example, "--json", "--no-files").json().get("fatigue");
        assertThat(measured.get("enough").asBoolean()).isFalse();
        assertThat(measured.get("weld")).isEqualTo(truth.get("weld"));
        assertThat(measured.get("face")).isEqualTo(truth.get("face"));
        // A scan is to give the weld stress within 2%, and the damage goes with its cube.
        assertThat(measured.get("range").asDouble())
                .isCloseTo(truth.get("range").asDouble(), withinPercentage(2));
        assertThat(measured.get("damage").asDouble())
                .isCloseTo(truth.get("damage").asDouble(), withinPercentage(6));
    }

    /** Table 1 of Maeda and Okura (1981) at m = 2, w0 = 0.5 t, and their equation 20. */
    @Test
    void theRulesOfThumbAreThePapers() throws IOException {
        JsonNode result = Invocation.of(
                        "run",
                        Invocation.EXAMPLE,
                        "--json",
                        "--no-files",
                        "--set",
                        "fatigue.ratio=0.5",
                        "--set",
                        "load.sigma=30 sigma_e",
                        "--set",
                        "material.yield=309")
                .json();
        JsonNode rules = result.at("/fatigue/rules");
        assertThat(rules.get(0).get("limit").asDouble()).isEqualTo(1.5);
        assertThat(rules.get(1).get("value").asDouble() / result.get("sigma_e").asDouble())
                .isCloseTo(0.1923 * Math.pow(30, 1.57), withinPercentage(1e-4));
    }
}
