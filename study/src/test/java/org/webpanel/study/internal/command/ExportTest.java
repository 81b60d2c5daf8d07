package org.webpanel.study.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.webpanel.solver.Analysis;
import org.webpanel.study.Case;

/** The deck, by statics and geometry. Its results are compared in {@code verify --calculix}. */
class ExportTest {
    private static final String CASE = """
            title = "Pier\\n*STEP 橋"
            panel = { length = 1800, depth = 1500, thickness = 6 }
            edges = { flanges = "clamped" }
            imperfection.modes = [{ m = 2, n = 1, amplitude = 3 }]
            load = { sigma = 40, psi = -0.5, tau = 10 }
            """;

    private static List<double[]> rows(String deck, String keyword) {
        return deck.lines()
                .dropWhile(line -> !line.startsWith(keyword))
                .skip(1)
                .takeWhile(line -> !line.startsWith("*"))
                .map(line -> Arrays.stream(line.split(", "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static Export export(Case job, int alongX, int alongY) {
        return Export.of(job.title(), job.panel(), job.load(), new Analysis.Divisions(alongX, alongY));
    }

    @Test
    void theNodesLieOnTheShapeAndTheLoadsBalance() {
        String deck = export(Case.parse(CASE), 5, 4).deck();
        Map<Double, double[]> nodes =
                rows(deck, "*NODE,").stream().collect(Collectors.toMap(row -> row[0], row -> row));
        assertThat(nodes.values())
                .hasSize(11 * 9 - 20)
                .allSatisfy(node -> assertThat(node[3])
                        .isCloseTo(
                                3 * Math.sin(2 * Math.PI * node[1] / 1800) * Math.sin(Math.PI * node[2] / 1500),
                                within(1e-7)));
        double[] totals = new double[3];
        double onRightEnd = 0;
        for (double[] force : rows(deck, "*CLOAD")) {
            double[] node = nodes.get(force[0]);
            totals[(int) force[1] - 1] += force[2];
            totals[2] += (force[1] == 1 ? -node[2] : node[1]) * force[2] / 1500;
            onRightEnd += force[1] == 1 && node[1] == 1800 ? force[2] : 0;
        }
        assertThat(totals).containsExactly(new double[3], within(1e-3));
        // The corners' shares of the flanges' shear cancel.
        assertThat(onRightEnd).isCloseTo(-40 * 0.25 * 1500 * 6, within(1e-3));
    }

    @Test
    void pressureAndFixedEdgesReachTheDeck() {
        Case pressed = Case.parse(CASE, "load={pressure=0.01}", "edges.ends_in_plane=fixed");
        assertThat(export(pressed, 2, 2).deck())
                .contains("*DLOAD\nWEB, P, 0.01\n", "LEFT, 1, 1\n", "RIGHT, 1, 1\n")
                .doesNotContain("TOP, 2, 2");
    }

    @Test
    void aTitleStaysAComment() {
        String deck = export(Case.parse(CASE), 2, 2).deck();
        assertThat(deck.lines().filter(line -> line.startsWith("*STEP"))).hasSize(1);
        assertThat(deck).matches("[ -~\n]*");
    }

    @Test
    void whatShellsCannotModelIsRefusedOrWarnedOf() {
        assertThatThrownBy(() -> export(Case.parse(CASE.replace("\"clamped\"", "4.8")), 2, 2))
                .hasMessageContaining("edges.flanges");
        assertThat(export(Case.parse(CASE, "imperfection={}", "load.sigma=90"), 2, 2)
                        .warnings())
                .singleElement()
                .asString()
                .contains("bifurcation");
    }
}
