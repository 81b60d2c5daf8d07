package org.webpanel.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.analysis.internal.run.PanelResult;
import org.webpanel.analysis.internal.warnings.DoubtfulPass;
import org.webpanel.model.internal.member.BeamSection;
import org.webpanel.postprocess.Fatigue;
import org.webpanel.postprocess.Field;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.postprocess.Weld;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Flange;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Load;
import org.webpanel.solver.Material;
import org.webpanel.solver.Neighbour;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;
import org.webpanel.solver.Stiffener;
import org.webpanel.solver.Support;
import org.webpanel.solver.TransverseStiffener;
import org.webpanel.study.Case;

/** What must hold for any panel in its girder. */
class RowPropertiesTest {
    private static final List<Imperfection> FIRST =
            List.of(new Imperfection.Sine(1, 1, 3), new Imperfection.Sine(2, 1, -2));
    private static final List<Imperfection> SECOND =
            List.of(new Imperfection.Sine(1, 2, 2), new Imperfection.Sine(2, 1, 1));

    private static Panel.Builder girder(double length, int sides, List<Imperfection> shape) {
        Panel.Builder builder = Panel.builder()
                .length(length)
                .depth(1500)
                .thickness(6)
                .flange(Edge.TOP, Flange.of(300, 14))
                .flange(Edge.BOTTOM, Flange.of(450, 24))
                .transverse(new TransverseStiffener(110, 10, sides))
                .neighbours(Edge.LEFT, List.of())
                .neighbours(Edge.RIGHT, List.of());
        shape.forEach(builder::imperfection);
        return builder;
    }

    private static State solve(Panel.Builder panel, Load load) {
        Result result = Case.of(panel.build(), load).run();
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        return result.last();
    }

    private static double weld(State state, Edge edge) {
        return state.weld(edge).peakBending().value();
    }

    /**
     * By hand: A = 24,000 mm², the neutral axis is 543.75 mm up, and I = 9.1043e9 mm⁴. With nu = 0 the stiffeners
     * take no part, and the panel is long enough for the effect of its plane ends to have died away.
     */
    @Test
    void aFlatGirderHasTheStressesOfBeamTheory() {
        Panel panel = girder(9000, 2, List.of())
                .material(Material.of(206_000, 0))
                .neighbours(Edge.RIGHT, List.of(Neighbour.flat(2000)))
                .build();
        double inertia = 9.1043e9;
        State state =
                Case.of(panel, BeamSection.loadOf(panel, 200e6, 60e3)).run().last();
        for (double x : new double[] {4000, 4500, 5000}) {
            double moment = 200e6 + 60e3 * (x - 4500);
            assertThat(state.field(Quantity.MEMBRANE_X).at(x, 1500))
                    .isCloseTo(-moment * 956.25 / inertia, withinPercentage(0.05));
            assertThat(state.field(Quantity.MEMBRANE_X).at(x, 0))
                    .isCloseTo(moment * 543.75 / inertia, withinPercentage(0.05));
        }
        double firstMoment = 10_800 * 543.75 + 6 * 543.75 * 543.75 / 2;
        assertThat(state.field(Quantity.MEMBRANE_XY).at(4500, 543.75))
                .isCloseTo(-60e3 * firstMoment / (inertia * 6), withinPercentage(0.05));
        assertThat(state.deflection().magnitude()).isZero();
    }

    /** The two analyses have different meshes and loads, so they agree only within the tolerance. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void itDoesNotMatterWhichPanelIsCalledTheNeighbour(int sides) {
        Panel left = girder(1200, sides, FIRST)
                .neighbours(Edge.RIGHT, List.of(new Neighbour(900, SECOND)))
                .build();
        Panel right = girder(900, sides, SECOND)
                .neighbours(Edge.LEFT, List.of(new Neighbour(1200, FIRST)))
                .build();
        State one = Case.of(left, BeamSection.loadOf(left, 700e6, 250e3).withPressure(0.002))
                .run()
                .last();
        State other = Case.of(
                        right,
                        BeamSection.loadOf(right, 700e6 + 250e3 * 1050, 250e3).withPressure(0.002))
                .run()
                .last();
        for (double x = 0; x <= 2100; x += 150) {
            assertThat(other.field(Quantity.DEFLECTION).at(x - 1200, 1000))
                    .isCloseTo(
                            one.field(Quantity.DEFLECTION).at(x, 1000),
                            within(0.005 * one.deflection().magnitude()));
        }
    }

    @Test
    void aGirderTurnedEndForEndHasItsWeldsExchanged() {
        Stiffener bar = new Stiffener.Flat(1150, 70, 7, 1);
        State original = solve(
                girder(900, 1, FIRST).stiffener(bar).neighbours(Edge.RIGHT, List.of(Neighbour.flat(600))),
                new Load(90, -0.6, 25));
        List<Imperfection> mirrored = List.of(new Imperfection.Sine(1, 1, 3), new Imperfection.Sine(2, 1, 2));
        State turned = solve(
                girder(900, 1, mirrored).stiffener(bar).neighbours(Edge.LEFT, List.of(Neighbour.flat(600))),
                new Load(90, -0.6, -25));
        assertThat(weld(turned, Edge.LEFT)).isCloseTo(weld(original, Edge.RIGHT), withinPercentage(1e-3));
        assertThat(weld(turned, Edge.RIGHT)).isCloseTo(weld(original, Edge.LEFT), withinPercentage(1e-3));
        assertThat(weld(turned, Edge.TOP)).isCloseTo(weld(original, Edge.TOP), withinPercentage(1e-3));
    }

    /** A clamped square plate has w = 0.001265 p a⁴ / D and M = 0.05133 p a² (Timoshenko and Woinowsky-Krieger). */
    @Test
    void heavyMembersClampThePanel() {
        Panel.Builder panel = girder(1500, 2, List.of())
                .flange(Edge.TOP, Flange.of(1000, 150))
                .flange(Edge.BOTTOM, Flange.of(1000, 150))
                .transverse(new TransverseStiffener(500, 150, 2));
        double pressure = 1e-5;
        State state = solve(panel, Load.shear(0).withPressure(pressure));
        double rigidity = 206_000 * 216 / (12 * 0.91);
        assertThat(state.deflection().value())
                .isCloseTo(0.001265 * pressure * Math.pow(1500, 4) / rigidity, withinPercentage(0.3));
        for (Edge edge : Edge.values()) {
            assertThat(weld(state, edge)).isCloseTo(-6 * 0.05133 * pressure * 1500 * 1500 / 36, withinPercentage(0.3));
        }
    }

    private static List<String> doubtsOfAPass(Panel.Builder panel, Load load, double ratio) {
        Result result =
                Case.of(panel.build(), load).withFatigue(Fatigue.ofRatio(ratio)).run();
        assertThat(result.life().orElseThrow().isEnough()).isTrue();
        return List.copyOf(
                DoubtfulPass.about(result, PanelResult.of(result).assessment().orElseThrow())
                        .keySet());
    }

    @Test
    void aDoubtfulPassIsNeverSilent() {
        Load bending = Load.bending(60);
        List<Imperfection> inMetres = List.of(new Imperfection.Sine(1, 1, 0.003));
        assertThat(doubtsOfAPass(girder(900, 2, SECOND), bending, 0.8)).isEmpty();
        assertThat(doubtsOfAPass(girder(900, 2, List.of()), bending, 0.8)).containsExactly("flat_web");
        assertThat(doubtsOfAPass(girder(900, 2, inMetres), bending, 0.8)).containsExactly("flat_web");
        assertThat(doubtsOfAPass(girder(900, 2, List.of()), Load.bending(10), 0.8))
                .isEmpty();
        // Two million cycles of 105 MPa are 1.28 times what the shear curve allows, and those of 95 MPa are 0.77 times.
        Panel.Builder stocky = girder(900, 2, List.of()).clearTransverse().thickness(30);
        assertThat(doubtsOfAPass(stocky, Load.shear(105), 0)).containsExactly("fails_in_shear");
        assertThat(doubtsOfAPass(stocky, Load.shear(95), 0)).isEmpty();
        // A negative tau makes the moment grow with x, as it does beside the left support.
        Panel.Builder leftEnd = girder(900, 2, SECOND).neighbours(Edge.RIGHT, List.of(Neighbour.flat(900)));
        assertThat(doubtsOfAPass(leftEnd, new Load(10, -1, -20), 0.8)).isEmpty();
        assertThat(doubtsOfAPass(leftEnd, new Load(10, -1, 20), 0.8)).containsExactly("moment_at_end");
    }

    @Test
    void anEigenmodeIsThatOfThePanelAlone() {
        Panel.Builder panel = girder(1200, 2, List.of(new Imperfection.Eigenmode(1, 2)));
        Load load = new Load(40, -0.6, 15);
        Field inGirder = solve(panel.neighbours(Edge.LEFT, List.of(Neighbour.flat(700))), load)
                .field(Quantity.INITIAL_DEFLECTION);
        Field alone = solve(panel.clearTransverse(), load).field(Quantity.INITIAL_DEFLECTION);
        assertThat(inGirder.at(400, 1000))
                .isCloseTo(alone.at(400, 1000), within(0.01))
                .isNotCloseTo(0, within(0.5));
        assertThat(inGirder.at(-300, 1000)).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void fixedEdgesLeaveTheLoadOnAFlatPanelAndStiffenABowedOne(int which) {
        Edges usual = Edges.defaults();
        Edges fixed = usual.withEndsInPlane(which % 2 == 1 ? InPlane.FIXED : InPlane.STRAIGHT)
                .withFlangesInPlane(which > 1 ? InPlane.FIXED : InPlane.FREE);
        Load load = new Load(12, -0.5, 3);
        State flat = Panels.run(1, fixed, load).last();
        assertThat(flat.field(Quantity.MEMBRANE_X).at(300, 1500))
                .isCloseTo(-12 * Panels.SIGMA_E, withinPercentage(1e-6));
        assertThat(flat.field(Quantity.MEMBRANE_Y).at(300, 700)).isCloseTo(0, within(1e-8));
        assertThat(Panels.run(1, fixed, load, Panels.sine(1, 1, 1))
                        .last()
                        .deflection()
                        .magnitude())
                .isLessThan(0.98
                        * Panels.run(1, usual, load, Panels.sine(1, 1, 1))
                                .last()
                                .deflection()
                                .magnitude());
    }

    /** The stress is smooth on each side of the stiffener, so its second difference over 5 mm is tiny. */
    @Test
    void aClampedEndsStressDoesNotOscillateBesideATwistingStiffener() {
        Panel panel = Panels.builder(
                        0.6, Edges.defaults().withEnds(Support.CLAMPED), Panels.sine(1, 1, 0.5), Panels.sine(2, 2, 0.4))
                .stiffener(new Stiffener.Flat(1250, 60, 9, 1))
                .build();
        Weld end = Case.of(panel, Load.bending(150))
                .withAnalysis(Analysis.defaults().withTolerance(0.1))
                .run()
                .last()
                .weld(Edge.LEFT);
        double[] stress = end.bending(1210, 1215, 1220, 1225, 1230, 1235, 1240);
        for (int k = 1; k + 1 < stress.length; k++) {
            assertThat(stress[k - 1] - 2 * stress[k] + stress[k + 1])
                    .isCloseTo(0, within(0.005 * end.peakBending().magnitude()));
        }
    }
}
