package org.webpanel.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edges;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Load;
import org.webpanel.solver.Status;
import org.webpanel.solver.Support;
import org.webpanel.study.Case;

/** The error estimate, the statuses, and a slice of the random-panel check. */
class AccuracyTest {
    /** The independent solution's weld stress in the reference panel, good to 1e-4. */
    private static final double REFERENCE_WELD = 419.42;

    private static Result reference(Analysis analysis) {
        return Benchmark.referencePanel().withAnalysis(analysis).run();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.03, 0.003, 3e-4})
    void theEstimateMeetsTheToleranceAndCoversTheError(double tolerance) {
        Result result = reference(Analysis.defaults().withTolerance(tolerance));
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.errorEstimate().orElseThrow())
                .isBetween(Math.abs(Panels.top(result) / REFERENCE_WELD - 1) - 1e-4, tolerance);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, true", "2, 2, true", "6, 6, false"})
    void aFixedMeshIsEstimatedToo(int alongX, int alongY, boolean tooCoarse) {
        Result result = reference(Analysis.defaults().withDivisions(alongX, alongY));
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.errorEstimate().orElseThrow())
                .isGreaterThan(Math.abs(Panels.top(result) / REFERENCE_WELD - 1));
        assertThat(result.warnings().stream().anyMatch(warning -> warning.contains("fixed mesh")))
                .isEqualTo(tooCoarse);
    }

    @Test
    void aToleranceBeyondReachIsSaidSo() {
        Result result = Panels.of(1, Panels.SIMPLE, Load.compression(2), Panels.sine(1, 1, 0.5))
                .withAnalysis(Analysis.defaults().withTolerance(1e-13))
                .run();
        assertThat(result.status()).isEqualTo(Status.TOLERANCE_NOT_MET);
        assertThat(result.last().factor()).isEqualTo(1);
        assertThat(result.errorEstimate().orElseThrow()).isGreaterThan(1e-13);
    }

    @Test
    void aLoadBeyondReachKeepsThePathSoFar() {
        Result result = Case.of(
                        Panels.builder(1, Panels.SIMPLE, Panels.sine(1, 1, 3))
                                .thickness(60)
                                .build(),
                        Load.compression(1e7))
                .run();
        assertThat(result.status()).isEqualTo(Status.LOAD_NOT_REACHED);
        assertThat(result.errorEstimate()).isEmpty();
        assertThat(result.path()).hasSizeGreaterThan(3);
        assertThat(result.last().factor()).isStrictlyBetween(0.0, 1.0);
    }

    /**
     * Where a soft flange meets a clamped end, the weld stress peaks at the corner and plain polynomials never
     * settle.
     */
    @Test
    @Tag("slow")
    void aKinkedCornerConverges() {
        Case panel = Panels.of(
                0.6,
                Edges.defaults().withFlanges(new Support(0.3)).withEnds(Support.CLAMPED),
                Load.compression(6),
                Panels.sine(1, 1, 0.5));
        Result usual = panel.run();
        assertThat(usual.status()).isEqualTo(Status.CONVERGED);
        assertThat(RandomCheck.error(
                        usual.last(),
                        panel.withAnalysis(Analysis.defaults().withTolerance(1e-3))
                                .run()
                                .last()))
                .isLessThan(usual.errorEstimate().orElseThrow());
    }

    /** Sines make harmonics of three times their frequency, which two coarse levels can both miss. */
    @Test
    @Tag("slow")
    void shortHarmonicsDoNotFoolTheEstimate() {
        Case panel = Panels.of(
                0.5,
                Edges.defaults().withFlanges(new Support(1.6)).withEndsInPlane(InPlane.FREE),
                Load.shear(28.5),
                Panels.sine(3, 3, -1.66));
        Result usual = panel.run();
        State fine = panel.withAnalysis(Analysis.defaults().withDivisions(5, 8).withDegree(9))
                .run()
                .last();
        assertThat(RandomCheck.error(usual.last(), fine))
                .isLessThan(usual.errorEstimate().orElseThrow());
    }

    /** The third and fourth panels take half a minute, so .ci/check-random-panels holds them to the same. */
    @Test
    void aSliceOfTheRandomPanelsPasses() {
        RandomCheck check = RandomCheck.run(number -> RandomPanels.get(1, number), 2, outcome -> {});
        assertThat(check.outcomes())
                .hasSize(2)
                .allMatch(RandomCheck.PanelAccuracy::isWithinTolerance)
                .noneMatch(RandomCheck.PanelAccuracy::isUnderestimated);
        assertThat(check.passes()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "1, converged, 0.02, true",
        "6, converged, 0.02, false",
        "1, converged, 0.04, false",
        "1, tolerance_not_met, 0.04, true",
        "2, tolerance_not_met, 0.001, false",
        "1, crashed: on purpose, 0.001, false"
    })
    void theRandomCheckCanFail(int count, String status, double error, boolean passes) {
        List<RandomCheck.PanelAccuracy> outcomes = IntStream.range(0, 100)
                .mapToObj(k -> new RandomCheck.PanelAccuracy(
                        k,
                        k < count ? status : "converged",
                        OptionalDouble.of(0.005),
                        OptionalDouble.of(k < count ? error : 0.001)))
                .toList();
        assertThat(new RandomCheck(outcomes).passes()).isEqualTo(passes);
    }
}
