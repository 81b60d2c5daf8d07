package org.webpanel.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Method;
import org.webpanel.solver.Support;
import org.webpanel.study.Case;

/** The finite differences and the 1981 element, against the high-order elements, which share no discretisation. */
class OtherMethodsTest {
    private static final Analysis DIFFERENCES = Analysis.defaults().withMethod(Method.FINITE_DIFFERENCE);
    private static final Analysis FINE = Analysis.defaults().withTolerance(1e-4);

    private static Case small(double aspect, Edges edges, Load load, double size) {
        return Panels.of(
                aspect,
                edges,
                load,
                Panels.sine(2, 1, size),
                Panels.sine(1, 2, size / 2),
                new Imperfection.Eigenmode(1, 2 * size));
    }

    static Stream<Case> linearCases() {
        return Stream.of(
                small(1, Edges.defaults(), Load.bending(28), 1e-4),
                small(1.6, Edges.defaults().withEnds(Support.CLAMPED), new Load(12, -0.4, 0), 1e-4),
                small(
                        0.7,
                        Panels.SIMPLE.withEnds(Support.CLAMPED).withFlangesInPlane(InPlane.STRAIGHT),
                        Load.compression(6),
                        1e-4));
    }

    @ParameterizedTest
    @MethodSource("linearCases")
    void differencesConvergeAtSecondOrderAndKnowTheirError(Case job) {
        Result exact = job.withAnalysis(FINE).run();
        Result coarse = job.withAnalysis(DIFFERENCES.withDivisions(30, 24)).run();
        Result fine = job.withAnalysis(DIFFERENCES.withDivisions(60, 48)).run();
        assertThat(order(result -> result.last().deflection().value(), exact, coarse, fine))
                .isCloseTo(2, within(0.1));
        assertThat(order(result -> result.bucklingModes().get(1).factor(), exact, coarse, fine))
                .isCloseTo(2, within(0.1));
        assertThat(fine.errorEstimate().orElseThrow() / RandomCheck.error(fine.last(), exact.last()))
                .isBetween(1.0, 3.0);
        assertThat(fine.bucklingErrorEstimate())
                .isGreaterThan(Math.abs(Panels.factors(fine)[2] / Panels.factors(exact)[2] - 1));
    }

    /** Only on the square panel: in the other two the weld's second-order term all but cancels, and shows no rate. */
    @Test
    void theWeldStressConvergesAtSecondOrder() {
        Case job = linearCases().findFirst().orElseThrow();
        assertThat(order(
                        Panels::top,
                        job.withAnalysis(FINE).run(),
                        job.withAnalysis(DIFFERENCES.withDivisions(30, 24)).run(),
                        job.withAnalysis(DIFFERENCES.withDivisions(60, 48)).run()))
                .isCloseTo(2, within(0.1));
    }

    private static double order(ToDoubleFunction<Result> measure, Result exact, Result coarse, Result halved) {
        double truth = measure.applyAsDouble(exact);
        return Math.log((measure.applyAsDouble(coarse) - truth) / (measure.applyAsDouble(halved) - truth))
                / Math.log(2);
    }

    @Test
    @Tag("slow")
    void theTheoriesMeetAsTheImperfectionVanishes() {
        DoubleUnaryOperator gap = size -> {
            Case job = Panels.of(1, Edges.defaults(), Load.bending(30), Panels.sine(2, 1, size));
            return Panels.top(job.withAnalysis(
                                            DIFFERENCES.withDivisions(100, 100).withSteps(1))
                                    .run())
                            / Panels.top(job.run())
                    - 1;
        };
        assertThat(gap.applyAsDouble(0.5)).isGreaterThan(0.3);
        assertThat(gap.applyAsDouble(0.05)).isBetween(0.01, 0.1);
        assertThat(gap.applyAsDouble(0.001)).isBetween(0.0, 0.005);
    }

    @ParameterizedTest
    @EnumSource
    void noMethodGivesAStateOffItsPath(Method method) {
        Result result = Panels.of(1, Edges.defaults(), Load.bending(10), Panels.sine(1, 1, 0.1))
                .withAnalysis(Analysis.defaults().withMethod(method))
                .run();
        for (double factor : new double[] {-0.1, 1.1, Double.NaN}) {
            assertThatThrownBy(() -> result.stateAt(factor))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("the path runs");
        }
    }

    @Test
    void differencesWarnOfALargeDeflection() {
        assertThat(Panels.of(1, Edges.defaults(), Load.bending(30), Panels.sine(2, 1, 0.5))
                        .withAnalysis(DIFFERENCES)
                        .run()
                        .warnings())
                .anyMatch(warning -> warning.contains("small-deflection theory"));
    }

    /** At 99% of buckling the half grid has already buckled, and the error is many times the usual. */
    @Test
    void theEstimateHoldsNearBuckling() {
        Case job = Panels.of(1, Edges.defaults(), Load.bending(39.2), Panels.sine(2, 1, 1e-5));
        Result result = job.withAnalysis(DIFFERENCES).run();
        assertThat(result.errorEstimate().orElseThrow())
                .isGreaterThan(RandomCheck.error(
                        result.last(), job.withAnalysis(FINE).run().last()));
    }

    @ParameterizedTest
    @CsvSource({
        "load.tau=1, load.tau",
        "edges.flanges=4.8, edges.flanges",
        "edges.flanges_in_plane=straight, edges.flanges_in_plane",
        "load.sigma=40 sigma_e, load.sigma",
        "imperfection.modes.1.m=13, analysis.divisions",
        "'analysis.divisions=[4,50]', analysis.divisions"
    })
    void differencesRefuseByName(String setting, String key) {
        assertThatThrownBy(() -> Case.parse(VerificationSuite.resource("linear/n1.toml"), setting)
                        .run())
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        fault -> assertThat(fault.key()).isEqualTo(key));
    }

    static Stream<Case> nonlinearCases() {
        return Stream.of(
                Panels.of(
                        0.5, Edges.defaults().withFlanges(new Support(2.4)), Load.bending(40), Panels.sine(1, 1, 0.5)),
                Panels.of(
                        1,
                        Edges.defaults().withEnds(Support.CLAMPED).withFlangesInPlane(InPlane.STRAIGHT),
                        Load.shear(16),
                        Panels.sine(1, 1, 0.5)),
                Panels.of(1, Panels.SIMPLE, Load.compression(6)));
    }

    /** The element is of second order, so the error falls about fourfold, and at least threefold, with each halving. */
    @ParameterizedTest
    @MethodSource("nonlinearCases")
    @Tag("slow")
    void theElementOf1981ConvergesToTheMainSolver(Case job) {
        State exact = job.withAnalysis(FINE).run().last();
        Result coarse = job.withAnalysis(
                        Analysis.defaults().withMethod(Method.ELEMENT_1981).withDivisions(10, 12))
                .run();
        Result fine = job.withAnalysis(
                        Analysis.defaults().withMethod(Method.ELEMENT_1981).withDivisions(40, 48))
                .run();
        assertThat(RandomCheck.error(fine.last(), exact))
                .isLessThan(RandomCheck.error(coarse.last(), exact) / 9)
                .isLessThan(fine.errorEstimate().orElseThrow());
    }
}
