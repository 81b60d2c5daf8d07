package org.webpanel.study.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.webpanel.solver.Analysis;
import org.webpanel.study.Case;

/** A girder's deck is checked by statics and geometry. Its results are compared in {@code verify --calculix}. */
class RowExportTest {
    private static final String CASE = """
            panel = { length = 1200, depth = 1500, thickness = 10 }
            flange = { top = { width = 300, thickness = 16 }, bottom = { width = 500, thickness = 30 } }
            transverse = { width = 150, thickness = 12, sides = 1 }
            stiffener = [{ y = 1200, width = 100, thickness = 10, sides = 2 }]
            imperfection.modes = [{ m = 2, n = 1, amplitude = 3 }]
            neighbours = { left = [{ length = 900, modes = [{ m = 1, n = 1, amplitude = -2 }] }], right = [] }
            load = { moment = "1000 kNm", shear = "200 kN" }
            """;

    private static final String DECK = deck(Case.parse(CASE));
    private static final Map<Double, double[]> NODES =
            rows("*NODE,").stream().collect(Collectors.toMap(row -> row[0], row -> row));

    private static String deck(Case job) {
        return Export.of(job.title(), job.panel(), job.load(), new Analysis.Divisions(6, 6))
                .deck();
    }

    /** Returns the numbers under every card that starts with the keyword. */
    private static List<double[]> rows(String keyword) {
        List<double[]> rows = new ArrayList<>();
        boolean inside = false;
        for (String line : DECK.lines().filter(text -> !text.startsWith("**")).toList()) {
            if (line.startsWith("*")) {
                inside = line.startsWith(keyword);
            } else if (inside) {
                rows.add(Arrays.stream(line.split(", "))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
            }
        }
        return rows;
    }

    private static Set<Double> nodesOf(String set) {
        return rows("*ELEMENT, TYPE=S8R, ELSET=" + set).stream()
                .flatMap(row -> Arrays.stream(row).skip(1).boxed())
                .collect(Collectors.toSet());
    }

    @Test
    void eachPanelHasItsOwnShape() {
        assertThat(nodesOf("WEB")).map(NODES::get).isNotEmpty().allSatisfy(node -> {
            double along = node[1] < 0
                    ? -2 * Math.sin(Math.PI * (node[1] + 900) / 900)
                    : 3 * Math.sin(2 * Math.PI * node[1] / 1200);
            assertThat(node[3]).isCloseTo(along * Math.sin(Math.PI * node[2] / 1500), within(1e-6));
        });
    }

    @Test
    void theTransverseStiffenersAreWeldedToEveryPlateThatTheyCross() {
        assertThat(nodesOf("")).isEqualTo(NODES.keySet());
        Map.of("TOPFLANGE", 150.0, "BOTTOMFLANGE", 155.0, "STIFFENER1", 105.0).forEach((plate, reach) -> {
            Set<Double> shared = new HashSet<>(nodesOf(plate));
            shared.retainAll(nodesOf("TRANSVERSE"));
            Map<Double, Double> reachAtEachX = shared.stream()
                    .map(NODES::get)
                    .collect(Collectors.toMap(node -> node[1], node -> node[3], Math::max));
            assertThat(reachAtEachX).containsOnlyKeys(-900.0, 0.0, 1200.0);
            // The stiffener reaches 155 mm, and shares its edge with that of the top flange.
            assertThat(reachAtEachX.values()).allSatisfy(z -> assertThat(z).isCloseTo(reach, within(5.0)));
        });
    }

    @Test
    void eachEndCarriesTheBeamsMomentAndShear() {
        for (double x : new double[] {-900, 1200}) {
            double[] totals = new double[3];
            for (double[] force : rows("*CLOAD")) {
                double[] node = NODES.get(force[0]);
                double outwards = node[1] == x ? Math.signum(x) * force[2] : 0;
                totals[(int) force[1] - 1] += outwards;
                totals[2] -= force[1] == 1 ? node[2] * outwards : 0;
            }
            // The flanges' own thickness carries about a ten-thousandth of the moment, which the deck leaves out.
            assertThat(totals[0]).isCloseTo(0, within(1.0));
            assertThat(totals[1]).isCloseTo(-200e3, within(40.0));
            assertThat(totals[2]).isCloseTo(1000e6 + 200e3 * (x - 600), within(0.2e6));
        }
    }

    @Test
    void theTensionFlangeIsHeldSidewaysOnlyAtTheEnds() {
        assertThat(rows("*BOUNDARY").stream()
                        .filter(row -> row[1] == 3)
                        .map(row -> List.of(NODES.get(row[0])[1], NODES.get(row[0])[2])))
                .containsExactlyInAnyOrder(
                        List.of(-900.0, 0.0),
                        List.of(-900.0, 1500.0),
                        List.of(0.0, 1500.0),
                        List.of(1200.0, 0.0),
                        List.of(1200.0, 1500.0));
    }

    @Test
    void whatTheDeckCannotModelIsRefused() {
        assertThatThrownBy(() -> deck(Case.parse(CASE, "edges.ends_in_plane=fixed")))
                .hasMessageContaining("edges.ends_in_plane")
                .hasMessageContaining("pressure alone");
        assertThatThrownBy(() -> deck(Case.parse(CASE, "edges.flanges_in_plane=straight")))
                .hasMessageContaining("edges.flanges_in_plane");
        Case longRow = Case.parse(
                CASE, "neighbours.right=[" + String.join(",", Collections.nCopies(40, "{length=1500}")) + "]");
        assertThatThrownBy(() -> Export.of("", longRow.panel(), longRow.load(), new Analysis.Divisions(64, 64)))
                .hasMessageContaining("coarser --mesh");
    }
}
