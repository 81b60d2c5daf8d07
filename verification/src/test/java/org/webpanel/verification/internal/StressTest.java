package org.webpanel.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Event;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Load;
import org.webpanel.solver.Material;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Support;
import org.webpanel.study.Case;

/** Stresses, signs and warnings, against closed forms and statics. */
class StressTest {
    /** A small sine grows by P / (Pcr - P), and its curvature gives the stress. The neglected terms are about 1e-8. */
    @Test
    void smallDeflectionTheory() {
        State state = Panels.run(1, Panels.SIMPLE, Load.compression(3), Panels.sine(1, 1, 1e-5))
                .last();
        double w = 3 * 1e-5 * Panels.THICKNESS;
        double stress = 206_000 * Panels.THICKNESS / 2 * w * Math.pow(Math.PI / Panels.DEPTH, 2);
        assertThat(state.deflection().value()).isCloseTo(w, withinPercentage(1e-3));
        assertThat(state.field(Quantity.BENDING_X).at(750, 750)).isCloseTo(stress / (1 - 0.3), withinPercentage(0.01));
        assertThat(state.field(Quantity.BENDING_XY).at(0, 0)).isCloseTo(-stress / (1 + 0.3), withinPercentage(0.01));
        assertThat(state.field(Quantity.SLOPE).peak().value())
                .isCloseTo(4 / 3.0 * w * Math.PI / Panels.DEPTH, withinPercentage(0.01));
    }

    @Test
    void aBulgeTowardsPlusZStretchesTheOtherFaceAtAClampedWeld() {
        State state = Panels.run(0.5, Edges.defaults(), Load.bending(30), Panels.sine(1, 1, 0.5))
                .last();
        Peak weld = state.weld(Edge.TOP).peakBending();
        assertThat(state.deflection().value()).isPositive();
        assertThat(weld.value())
                .isNegative()
                .isCloseTo(state.field(Quantity.BENDING_Y).at(weld.x(), Panels.DEPTH), within(1e-6));
    }

    @Test
    void aFlatPanelBelowBucklingCarriesTheAppliedStresses() {
        State state = Panels.run(1.5, Edges.defaults(), new Load(5, -0.5, 2)).last();
        assertThat(state.field(Quantity.MEMBRANE_X).at(300, 1500)).isCloseTo(-5 * Panels.SIGMA_E, within(1e-9));
        assertThat(state.field(Quantity.MEMBRANE_X).at(900, 0)).isCloseTo(2.5 * Panels.SIGMA_E, within(1e-9));
        assertThat(state.field(Quantity.MEMBRANE_Y).at(300, 800)).isCloseTo(0, within(1e-9));
        assertThat(state.field(Quantity.MEMBRANE_XY).at(300, 800)).isCloseTo(2 * Panels.SIGMA_E, within(1e-9));
    }

    /** However the buckled web redistributes its stress, each section carries the load, to the accuracy asked for. */
    @ParameterizedTest
    @EnumSource(names = {"FREE", "STRAIGHT"})
    void everySectionIsInEquilibrium(InPlane ends) {
        Result result = buckled(ends);
        double sigma = result.load().sigma();
        for (double x : new double[] {0, 400, 1000}) {
            assertThat(momentOfStress(result, x, 0)).isCloseTo(-sigma / 4, within(1e-3 * sigma));
            assertThat(momentOfStress(result, x, 1)).isCloseTo(-sigma / 8, within(1e-3 * sigma));
        }
    }

    /** Fixed ends react against the shortening that the deflection would cause, so the web carries less compression. */
    @Test
    void betweenFixedEndsEverySectionCarriesTheSameSmallerLoad() {
        Result result = buckled(InPlane.FIXED);
        double sigma = result.load().sigma();
        assertThat(momentOfStress(result, 0, 0)).isGreaterThan(-0.9 * sigma / 4);
        for (double x : new double[] {400, 1000}) {
            for (int order = 0; order <= 1; order++) {
                assertThat(momentOfStress(result, x, order))
                        .isCloseTo(momentOfStress(result, 0, order), within(1e-3 * sigma));
            }
        }
    }

    private static Result buckled(InPlane ends) {
        return Panels.of(1, Edges.defaults().withEndsInPlane(ends), new Load(40, -0.5, 0), Panels.sine(2, 1, 0.8))
                .withAnalysis(Analysis.defaults().withTolerance(1e-3))
                .run();
    }

    /** Returns the mean over the section of the membrane stress times (y / b - 1/2) to the given power. */
    private static double momentOfStress(Result result, double x, int order) {
        double[] y = IntStream.range(0, 1000).mapToDouble(j -> (j + 0.5) * 1.5).toArray();
        double[][] stress = result.last().field(Quantity.MEMBRANE_X).on(new double[] {x}, y);
        return IntStream.range(0, y.length)
                .mapToDouble(j -> stress[j][0] * Math.pow(y[j] / 1500 - 0.5, order))
                .average()
                .orElseThrow();
    }

    /** Below buckling the flat web yields where sqrt(sigma² + 3 tau²) reaches the yield stress. */
    @Test
    void firstYieldOfAFlatWeb() {
        Panel stocky = Panels.builder(1, Edges.defaults())
                .thickness(40)
                .material(Material.steel().withYieldStress(235))
                .build();
        Result result = Case.of(stocky, new Load(300, -1, 100)).run();
        assertThat(result.events()).extracting(Event::kind).containsExactly(Event.Kind.FIRST_YIELD);
        assertThat(result.events().get(0).factor()).isCloseTo(235 / Math.sqrt(300 * 300 + 3 * 100 * 100), within(1e-6));
        assertThat(result.warnings()).singleElement().asString().contains("first yields", "sigma = 203.5 MPa");
        assertThat(Case.of(stocky, Load.bending(234)).run().events()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, -0.5})
    void firstYieldIsFoundOnEitherFace(double amplitude) {
        Panel panel = Panels.builder(0.5, Edges.defaults(), Panels.sine(1, 1, amplitude))
                .material(Material.steel().withYieldStress(235))
                .build();
        Result result = Case.of(panel, Load.bending(180)).run();
        State state = result.stateAt(result.events().get(0).factor());
        double plus = state.field(Quantity.VON_MISES_PLUS_Z).peak().value();
        double minus = state.field(Quantity.VON_MISES_MINUS_Z).peak().value();
        assertThat(Math.max(plus, minus)).isCloseTo(235, within(1e-3));
        assertThat(Math.min(plus, minus)).isLessThan(234);
    }

    @Test
    void theEndsOfTheTheoryAreWarnedOf() {
        Load load = Load.bending(50);
        assertThat(Case.of(
                                Panels.builder(1, Edges.defaults(), Panels.sine(2, 1, 7))
                                        .build(),
                                load)
                        .run()
                        .warnings())
                .singleElement()
                .asString()
                .contains("shallow");
        assertThat(Case.of(Panels.builder(1, Edges.defaults()).thickness(100).build(), load)
                        .run()
                        .warnings())
                .singleElement()
                .asString()
                .contains("thin plate");
        assertThat(Case.of(
                                Panels.builder(1, Edges.defaults())
                                        .material(Material.of(2.06e11, 0.3))
                                        .build(),
                                load)
                        .run()
                        .warnings())
                .singleElement()
                .asString()
                .contains("GPa");
        assertThat(Panels.run(1, Edges.defaults().withFlangesInPlane(InPlane.STRAIGHT), Load.bending(10))
                        .warnings())
                .singleElement()
                .asString()
                .contains("beam theory");
    }

    @Test
    void aVeryStiffFlangeClamps() {
        DoubleUnaryOperator weld = chi -> Panels.top(Panels.run(
                0.5, Edges.defaults().withFlanges(new Support(chi)), Load.bending(44), Panels.sine(1, 1, 0.5)));
        assertThat(weld.applyAsDouble(1e12))
                .isCloseTo(weld.applyAsDouble(Double.POSITIVE_INFINITY), withinPercentage(1e-4));
    }
}
