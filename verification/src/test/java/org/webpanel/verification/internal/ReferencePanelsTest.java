package org.webpanel.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Status;
import org.webpanel.study.Case;
import org.webpanel.study.Results;

/** The independently computed panels of {@code panels/expected.csv}, at the default settings. */
class ReferencePanelsTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/org/webpanel/verification/internal/panels/expected.csv", numLinesToSkip = 1)
    void agreesWithTheIndependentSolution(ArgumentsAccessor row) {
        Result result = ReferenceCases.read("panels", row.getString(0)).run();
        double spread = 100 * row.getDouble(10);

        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.panel().eulerStress()).isCloseTo(row.getDouble(1), withinPercentage(0.01));
        for (int mode = 0; mode < 3; mode++) {
            assertThat(Panels.factors(result)[mode]).isCloseTo(row.getDouble(2 + mode), withinPercentage(0.3 + spread));
        }
        // The estimate is within the 1% tolerance, so this also holds it to being honest. The values have five digits.
        double allowed = Math.min(1, 100 * result.errorEstimate().orElseThrow() + 0.01) + spread;
        assertThat(result.last().deflection().magnitude()).isCloseTo(row.getDouble(5), withinPercentage(allowed));
        assertThat(Panels.top(result)).isCloseTo(row.get(6) == null ? 0 : row.getDouble(6), withinPercentage(allowed));
        if (row.get(7) != null) {
            assertThat(result.last().weld(Edge.TOP).peakBending().x())
                    .isCloseTo(row.getDouble(7), within(0.03 * result.panel().length()));
        }
    }

    @Test
    void theBenchmarkTimesTheExampleCase() {
        assertThat(Results.toJson(Benchmark.referencePanel().run()))
                .isEqualTo(Results.toJson(
                        Case.read(Path.of("../examples/reference-panel.toml")).run()));
    }
}
