package org.webpanel.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.webpanel.analysis.internal.run.PanelResult;
import org.webpanel.postprocess.Fatigue;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.postprocess.internal.fatigue.Assessment;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Flange;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Material;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;
import org.webpanel.solver.Stiffener;
import org.webpanel.solver.WeldLine;
import org.webpanel.study.Case;

/** Flange plates, stiffeners and residual stress, against closed forms and against simpler panels that equal them. */
class GirderTest {
    private static final double B = Panels.DEPTH;

    private static double bending(Result result, WeldLine weld) {
        return result.last().weld(weld).peakBending().magnitude();
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(
            resources = {
                "/org/webpanel/verification/internal/girders/expected.csv",
                "/org/webpanel/verification/internal/fatigue-tests/expected.csv"
            },
            numLinesToSkip = 1)
    void peaksLieWhereTheIndependentSolutionHasThem(ArgumentsAccessor row) {
        String name = row.getString(0);
        Result result = ReferenceCases.read(name.matches("(maeda|toprac|yen).*") ? "fatigue-tests" : "girders", name)
                .run();
        double near = 0.03 * result.panel().length();
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        if (row.get(7) != null) {
            assertThat(result.last().weld(Edge.TOP).peakBending().x()).isCloseTo(row.getDouble(7), within(near));
        }
        if (row.get(9) != null) {
            assertThat(result.life().orElseThrow().range().x()).isCloseTo(row.getDouble(9), within(near));
        }
    }

    @Test
    void aFlatGirderFollowsBeamTheory() {
        Panel panel = Panels.builder(1.2, Edges.defaults().withEndsInPlane(InPlane.FREE))
                .flange(Edge.TOP, Flange.of(300, 40))
                .flange(Edge.BOTTOM, Flange.of(500, 25))
                .stiffener(new Stiffener.Flat(0.7 * B, 100, 10, 2))
                .build();
        State state = Case.of(panel, new Load(40, -0.5, 5)).run().last();
        assertThat(state.field(Quantity.MEMBRANE_X).at(100, 0.9 * B)).isCloseTo(-34, within(1e-6));
        assertThat(state.field(Quantity.MEMBRANE_Y).peak().magnitude()).isLessThan(1e-6);
        assertThat(state.field(Quantity.MEMBRANE_XY).at(10, B)).isCloseTo(5, within(1e-6));
    }

    /**
     * By symmetry each half is a panel with clamped flanges, whose one edge stays straight. A wide free edge is far
     * from it.
     */
    @Test
    void aRigidStiffenerClampsBothHalves() {
        Edges edges = Edges.defaults().withFlangesInPlane(InPlane.STRAIGHT);
        Load load = Load.compression(60);
        Result whole = Case.of(
                        Panels.builder(0.5, edges, new Imperfection.Sine(1, 2, 3))
                                .stiffener(new Stiffener.Ratios(B / 2, 1e7, 0, 1e7))
                                .build(),
                        load)
                .run();
        Result half = Case.of(
                        Panels.builder(0.5, edges, new Imperfection.Sine(1, 1, 3))
                                .depth(B / 2)
                                .build(),
                        load)
                .run();
        assertThat(whole.bucklingModes().get(0).factor())
                .isCloseTo(half.bucklingModes().get(0).factor(), withinPercentage(0.05));
        for (WeldLine weld : List.of(WeldLine.above(1), WeldLine.below(1), WeldLine.of(Edge.TOP))) {
            assertThat(bending(whole, weld)).isCloseTo(Panels.top(half), withinPercentage(0.5));
        }
        assertThat(whole.last().weld(WeldLine.above(1)).peakBending().value()
                        * whole.last().weld(WeldLine.below(1)).peakBending().value())
                .isNegative();
    }

    /**
     * Timoshenko and Gere's series for a central stiffener: 1 = 2 (k delta - gamma) Σ 1 / ((1 + n²)² - k), over odd
     * n.
     */
    @Test
    void aCentralStiffenerBucklesAsTheSeriesSays() {
        double gamma = 3;
        double delta = 0.1;
        double k = new BrentSolver(1e-10)
                .solve(
                        200,
                        at -> 1
                                - 2
                                        * (at * delta - gamma)
                                        * IntStream.range(0, 500)
                                                .mapToDouble(i -> 1 / (Math.pow(1 + Math.pow(2 * i + 1, 2), 2) - at))
                                                .sum(),
                        4.001,
                        16);
        Panel panel = Panels.builder(1, Panels.SIMPLE)
                .stiffener(new Stiffener.Ratios(B / 2, gamma, delta, 0))
                .build();
        assertThat(Case.of(panel, Load.compression(Panels.SIGMA_E))
                        .run()
                        .bucklingModes()
                        .get(0)
                        .factor())
                .isCloseTo(k, withinPercentage(0.01));
    }

    @Test
    void turningAGirderOverSwapsItsWelds() {
        IntFunction<Result> girder = side -> Case.of(
                        Panels.builder(0.8, Edges.defaults(), Panels.sine(1, 1, 0.5), Panels.sine(2, 2, 0.3 * side))
                                .flange(side > 0 ? Edge.TOP : Edge.BOTTOM, Flange.of(300, 14))
                                .stiffener(new Stiffener.Flat(B * (0.5 + 0.25 * side), 70, 12, 1))
                                .material(Material.steel().withYieldStress(355))
                                .residualCompression(10)
                                .build(),
                        Load.bending(150.0 * side))
                .run();
        Result upright = girder.apply(1);
        Result inverted = girder.apply(-1);
        assertThat(bending(inverted, WeldLine.of(Edge.BOTTOM))).isCloseTo(Panels.top(upright), withinPercentage(1e-3));
        assertThat(bending(inverted, WeldLine.above(1)))
                .isCloseTo(bending(upright, WeldLine.below(1)), withinPercentage(1e-3));
    }

    /**
     * Thin blocks act where the plate cannot deflect, so a flat plate holds its classical buckling stress of 4
     * sigma_e.
     */
    @Test
    void aShapeThatCannotHoldItsResidualStressSaysHowMuchItCan() {
        DoubleFunction<Case> flat = stress -> Case.of(
                Panels.builder(1, Panels.SIMPLE)
                        .material(Material.steel().withYieldStress(2000))
                        .residualCompression(stress)
                        .build(),
                Load.bending(1));
        assertThat(4 * Panels.SIGMA_E).isBetween(11.9, 12.0);
        assertThatThrownBy(flat.apply(100)::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("residual.compression", "can hold is 11.9 MPa");
        assertThat(flat.apply(11).run().last().deflection().magnitude()).isZero();
    }

    /**
     * Against differences of whole runs, on a stiffener's weld, whose moment has every term of the adjoint. The
     * membrane part is left out of it.
     */
    @Test
    void theRangesGradientIsItsRateOfChange() {
        DoubleFunction<Assessment> with = more -> PanelResult.of(Case.of(
                                Panels.builder(
                                                0.7,
                                                Panels.SIMPLE,
                                                Panels.sine(1, 1, 0.6),
                                                new Imperfection.Sine(2, 2, 1 + more))
                                        .stiffener(new Stiffener.Ratios(0.6 * B, 8, 0.05, 1))
                                        .material(Material.steel().withYieldStress(355))
                                        .residualCompression(8)
                                        .build(),
                                Load.bending(130))
                        .withFatigue(Fatigue.ofRatio(0))
                        .run())
                .assessment()
                .orElseThrow();
        Assessment life = with.apply(0);
        assertThat(life.rangeGradient(List.of(new Imperfection.Sine(2, 2, 1)))[0])
                .isCloseTo(
                        (with.apply(0.02).range().value()
                                        - with.apply(-0.02).range().value())
                                / 0.04,
                        withinPercentage(10));
    }

    @Test
    void residualStressAloneDeflectsNothing() {
        Panel panel = Panels.builder(1, Edges.defaults(), Panels.sine(1, 1, 1))
                .material(Material.steel().withYieldStress(355))
                .residualCompression(15)
                .build();
        assertThat(Case.of(panel, Load.bending(0)).run().last().deflection().magnitude())
                .isZero();
    }

    @Test
    void aWeakFlangeYieldsFirstAtItsOwnStress() {
        Panel panel = Panels.builder(1, Edges.defaults())
                .material(Material.steel().withYieldStress(355))
                .flange(Edge.BOTTOM, Flange.of(300, 20).withYieldStress(80))
                .build();
        Result result = Case.of(panel, Load.bending(100)).run();
        assertThat(result.events())
                .singleElement()
                .satisfies(event -> assertThat(event.factor()).isCloseTo(0.8, within(1e-5)));
        assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("The bottom flange first yields"));
    }
}
