package org.webpanel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.webpanel.io.internal.casefile.CaseReader;
import org.webpanel.postprocess.internal.fatigue.Assessment;
import org.webpanel.solver.Imperfection;

/** The commands work on a panel in its girder, and under pressure. */
class GirderCommandsTest {
    private static final Path GIRDER = Path.of("../examples/panel-in-girder.toml");
    private static final Path PRESSURE = Path.of("../examples/pressure.toml");
    private static final String LOOSE = "analysis.tolerance=0.05";

    @TempDir
    Path folder;

    private static JsonNode json(String command, Path file, String... settings) throws IOException {
        Stream<Object> options =
                Stream.concat(Stream.of(LOOSE), Stream.of(settings)).flatMap(setting -> Stream.of("--set", setting));
        Invocation run = Invocation.of(Stream.concat(Stream.of(command, file, "--json", "--no-files"), options)
                .toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        return run.json();
    }

    private static String warnings(Path file, String... settings) throws IOException {
        return json("run", file, settings).get("warnings").toString();
    }

    @Test
    void theJsonHasTheGirderAndJudgesItsStiffenersWelds() throws IOException {
        JsonNode json = json("run", GIRDER);
        assertThat(json.get("model").asText()).isEqualTo("girder");
        assertThat(json.get("warnings")).isEmpty();
        assertThat(json.at("/input/load/moment").asDouble()).isCloseTo(1400e6, within(1.0));
        assertThat(json.at("/input/load/shear").asDouble()).isCloseTo(300e3, within(1e-3));
        assertThat(json.at("/input/neighbours/left/0/modes/0/amplitude").asDouble())
                .isEqualTo(-3);
        assertThat(json.at("/fatigue/welds/left/judged").asBoolean()).isTrue();
        assertThat(json.at("/fatigue/welds/right/judged").asBoolean()).isTrue();
        assertThat(json.at("/fatigue/notes").toString()).contains("nominal stress");
    }

    @Test
    @Tag("slow")
    void theFilesCoverTheWholeRow() throws IOException {
        assertThat(Invocation.of("run", GIRDER, "--out", folder, "--set", LOOSE).out())
                .contains("moment = 1400 kNm, shear = 300 kN", "Left weld", "Right weld");
        assertThat(folder.toFile().list())
                .contains("row-deflection.png", "weld-stress-ends.svg", "fatigue-range-ends.svg", "buckling-1.svg");
        List<String> field = Files.readAllLines(folder.resolve("field.csv"));
        assertThat(field.get(1)).startsWith("-1200,0,");
        assertThat(field.get(field.size() - 1)).startsWith("3000,1500,");
        assertThat(folder.resolve("panel.vtu")).content().contains("NumberOfPoints=\"" + (field.size() - 1));
    }

    @Test
    void aWeakStiffenerGivesWarnings() throws IOException {
        // The rule asks for 1.5 b³ t³ / a² = 48.6 cm4.
        assertThat(warnings(GIRDER, "transverse={ width = 25, thickness = 6 }", "fatigue.ratio=0.9"))
                .contains("too weak to hold its line", "9.3.3", "asks for 48.6 cm4");
    }

    @Test
    void aNeighbourThatYieldsIsNamed() throws IOException {
        assertThat(warnings(
                        GIRDER,
                        "imperfection={}",
                        "load={ sigma = 100 }",
                        "material.yield=150",
                        "neighbours.right.1.modes.1.amplitude=6"))
                .contains("yields in neighbours.right.1")
                .doesNotContain("first yields");
    }

    @Test
    @Tag("slow")
    void aSnapInANeighbourIsNamed() throws IOException {
        Path bowed = Files.writeString(folder.resolve("bowed.toml"), """
                panel = { length = 500, depth = 1000, thickness = 6 }
                flange = { top = { width = 400, thickness = 20 }, bottom = { width = 400, thickness = 20 } }
                transverse = { width = 150, thickness = 10, sides = 2 }
                edges = { flanges = "simple", flanges_in_plane = "fixed" }
                neighbours = { left = [], right = [{ length = 1500, modes = [{ m = 1, n = 1, amplitude = -15 }] }] }
                load.pressure = "30 kPa"
                """);
        assertThat(warnings(bowed)).contains("snaps", "in neighbours.right.1, which pulls");
    }

    /** A flat web has only the girder's range of 90 MPa, which passes on EN 100 but not on EN 80. */
    @Test
    void aPassThatFailsAsAnAttachmentSaysSo() throws IOException {
        JsonNode json = json(
                "run",
                GIRDER,
                "imperfection={}",
                "neighbours={}",
                "panel.thickness=12",
                "transverse.sides=2",
                "load={ sigma = 150 }",
                "fatigue.curve=EN 100");
        assertThat(json.at("/fatigue/range").asDouble()).isCloseTo(90, withinPercentage(6));
        assertThat(json.at("/fatigue/enough").asBoolean()).isTrue();
        assertThat(json.get("warnings").toString()).contains("on EN 80", "a damage of 1.42");
    }

    @Test
    void aLonePanelSaysWhenAGirderWouldMatter() throws IOException {
        Path lone = Files.writeString(folder.resolve("lone.toml"), """
                panel = { length = 1500, depth = 1500, thickness = 10 }
                flange = { top = { width = 400, thickness = 20 }, bottom = { width = 400, thickness = 20 } }
                load.sigma = 50
                vary = [{ key = "load.tau", values = [10] }]
                """);
        JsonNode plain = json("run", lone);
        assertThat(plain.get("model_note").asText()).contains("add [transverse]");
        assertThat(plain.get("warnings")).isEmpty();
        assertThat(warnings(lone, "load.tau=10")).contains("not judged", "Add [transverse]");
        assertThat(warnings(lone, "fatigue.ratio=0.5")).contains("not judged");
        assertThat(warnings(lone, "load.tau=10", "flange={}")).isEqualTo("[]");
        Invocation.of("sweep", lone, "--out", folder.resolve("out"));
        assertThat(folder.resolve("out/results.csv"))
                .content()
                .contains("converged")
                .doesNotContain("other_warnings");
    }

    /** The second moment of a bar on one face is t w³ / 3. */
    @Test
    void checkTakesTheStiffenerFromTransverse() throws IOException {
        Path girder = Path.of("../examples/plate-girder.toml");
        String bar = "transverse={ width = 150, thickness = 12 }";
        String none = "girder.transverse_stiffeners={ count = 2 }";
        assertThat(json("check", girder, bar).get("checks"))
                .isNotEmpty()
                .isEqualTo(json("check", girder).get("checks"));
        assertThat(json("check", girder, bar, none).get("checks"))
                .isEqualTo(json(
                                "check",
                                girder,
                                none,
                                "girder.transverse_stiffeners.inertia=13500000",
                                "girder.transverse_stiffeners.torsion_constant=86400")
                        .get("checks"));
    }

    @Test
    void aHistoryOfPressureIsTheSameAsItsCycle() throws IOException {
        Path history = Files.writeString(folder.resolve("p.csv"), "pressure (kPa)\n2.4\n12\n2.4\n12\n");
        JsonNode cycle = json("run", PRESSURE);
        JsonNode record =
                json("run", PRESSURE, "fatigue={ repeats = 1e6, curve = 'EN 90' }", "fatigue.history=" + history);
        assertThat(record.at("/fatigue/damage").asDouble())
                .isPositive()
                .isCloseTo(cycle.at("/fatigue/damage").asDouble(), withinPercentage(0.01));
        assertThat(record.get("warnings")).isEmpty();
        assertThat(record.at("/fatigue/rules").toString()).contains("does not apply under pressure");
        assertThat(record.get("path")
                        .get(record.get("path").size() - 1)
                        .get("pressure")
                        .asDouble())
                .isEqualTo(0.012);
    }

    @Test
    void theLimitOfAPressureJustPasses() throws IOException {
        JsonNode limit = json("limit", PRESSURE);
        assertThat(limit.at("/result/fatigue/range").asDouble()).isCloseTo(90, withinPercentage(0.5));
        assertThat(limit.get("pressure").asDouble())
                .isCloseTo(0.012 * limit.get("factor").asDouble(), within(1e-9));
    }

    /** Reversing the pressure gives the mirror image of the problem, so the worst range must stay the same. */
    @Test
    @Tag("slow")
    void theWorstShapeTriesBothSigns() throws IOException {
        List<Double> ranges = new ArrayList<>();
        for (String pressure : List.of("load.pressure=12 kPa", "load.pressure=-12 kPa")) {
            ranges.add(Invocation.of(
                            "limit",
                            PRESSURE,
                            "--worst",
                            "4",
                            "--modes",
                            "1x1",
                            "--json",
                            "--no-files",
                            "--set",
                            pressure)
                    .json()
                    .at("/worst/single_mode_range")
                    .asDouble());
        }
        assertThat(ranges.get(0)).isPositive().isCloseTo(ranges.get(1), withinPercentage(0.1));
    }

    /** The expected value is a central difference of two whole analyses. */
    @Test
    @Tag("slow")
    void theSearchsGradientChangesOnlyTheAnalysedPanel() {
        Function<Double, Assessment> life = amplitude -> CaseReader.open(
                        GIRDER, List.of("imperfection.modes.2.amplitude=" + amplitude, "load.shear=0"))
                .job()
                .run()
                .assessment()
                .orElseThrow();
        double difference =
                life.apply(3.5).range().value() - life.apply(2.5).range().value();
        assertThat(life.apply(3.0).rangeGradient(List.of(new Imperfection.Sine(2, 1, 1)))[0])
                .isCloseTo(difference, withinPercentage(10));
    }

    @Test
    @Tag("slow")
    void theWorstShapeOfAGirderKeepsItsNeighbours() throws IOException {
        Invocation limit =
                Invocation.of("limit", GIRDER, "--worst", "b/250", "--modes", "2x1", "--json", "--out", folder);
        assertThat(limit.exit()).as(limit.err()).isZero();
        JsonNode again = json("run", folder.resolve("worst.toml"));
        assertThat(again.at("/input/neighbours")).isEqualTo(json("run", GIRDER).at("/input/neighbours"));
        assertThat(again.at("/fatigue/range").asDouble())
                .isCloseTo(limit.json().at("/worst/range").asDouble(), withinPercentage(3));
    }
}
