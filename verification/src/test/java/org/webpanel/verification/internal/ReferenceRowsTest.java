package org.webpanel.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Status;
import org.webpanel.solver.WeldLine;
import org.webpanel.study.Case;

/** The girders of {@code rows/expected.csv} must agree with their shell models at the default settings. */
class ReferenceRowsTest {
    static List<List<String>> rows() {
        return ReferenceCases.rows("rows").stream().map(List::of).toList();
    }

    @ParameterizedTest
    @MethodSource("rows")
    void agreesWithTheShells(List<String> row) {
        Result result = ReferenceCases.read("rows", row.get(0)).run();
        ShellPeaks shells = ReferenceRows.expected(row.toArray(String[]::new), result.panel());
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(ReferenceRows.compare(row.get(0), Comparison.Source.RITZ, shells, result.last()))
                .allMatch(check -> check.verdict() == Comparison.Agreement.PASS);
        Peak top = shells.weld(WeldLine.of(Edge.TOP));
        assertThat(result.last().weld(Edge.TOP).peakBending().x())
                .isCloseTo(top.x(), within(0.03 * result.panel().length()));
    }

    @Test
    void aLonePanelFailsInPlaceOfItsGirder() {
        String[] row = ReferenceCases.rows("rows").get(0);
        Case girder = ReferenceCases.read("rows", row[0]);
        Result lone = Case.of(girder.panel().toBuilder().clearTransverse().build(), girder.load())
                .run();
        ShellPeaks shells = ReferenceRows.expected(row, girder.panel());
        assertThat(ReferenceRows.compare(row[0], Comparison.Source.RITZ, shells, lone.last()))
                .anyMatch(check -> check.verdict() == Comparison.Agreement.FAIL);
        // The lone panel's top weld has a peak of nearly the right size, but on the wrong face.
        assertThat(Math.abs(shells.excess(lone, WeldLine.of(Edge.TOP)))).isGreaterThan(0.05);
        assertThat(new GirderComparison(1, lone, shells, shells).agrees()).isFalse();
    }
}
