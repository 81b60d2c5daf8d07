package org.webpanel.verification.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Event;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Load;
import org.webpanel.solver.Material;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Support;
import org.webpanel.study.Case;

/** This suite loads square plates with fixed edges by pressure. A pressure is given as p a⁴ / E t⁴. */
final class PressedPlates extends VerificationSuite {
    private static final double SIDE = 1000;
    private static final double THICKNESS = 5;
    private static final double MODULUS = 200_000;
    private static final double POISSON = 0.316;
    private static final double STRESS_UNIT = MODULUS * (THICKNESS / SIDE) * (THICKNESS / SIDE);

    /**
     * The pressures and deflections are those of S. Levy, NACA Report 740 (1942), Table 5. His stresses, which are
     * σ a² / E t² on the surface, were recalled and not checked against the print.
     */
    private static final double[] PRESSURES = {17.79, 38.3, 63.4, 95.0, 134.9, 184, 245, 318, 402};

    private static final double[] DEFLECTIONS = {0.237, 0.471, 0.695, 0.912, 1.121, 1.323, 1.521, 1.714, 1.902};
    private static final double[] AT_CENTRE = {2.6, 5.2, 8.0, 11.1, 13.3, 15.9, 19.2, 21.9, 25.1};
    private static final double[] AT_EDGE = {5.48, 11.52, 18.03, 25.32, 33.5, 42.4, 52.8, 63.9, 75.8};

    /** Levy's series is short, and converged solutions differ from it by up to 2% in deflection and 4% in stress. */
    private static final double LEVY_DEFLECTION = 0.03;

    private static final double LEVY_STRESS = 0.05;

    /** A bow of this many thicknesses is high enough to snap, and low enough to stay symmetric while it does. */
    private static final double RISE = 1.3;

    /** The series solves the same equations as we do, so only our default tolerance is allowed. */
    private static final double SERIES = 0.01;

    PressedPlates() {
        super("Plates under pressure");
    }

    static Panel.Builder plate(Support support) {
        return Panel.builder()
                .length(SIDE)
                .depth(SIDE)
                .thickness(THICKNESS)
                .material(Material.of(MODULUS, POISSON))
                .edges(Edges.defaults()
                        .withFlanges(support)
                        .withEnds(support)
                        .withFlangesInPlane(InPlane.FIXED)
                        .withEndsInPlane(InPlane.FIXED));
    }

    static Load pressure(double relative) {
        return new Load(0, -1, 0, relative * STRESS_UNIT * STRESS_UNIT / MODULUS);
    }

    @Override
    void compareAll() {
        clampedPlate();
        bow();
    }

    private void clampedPlate() {
        Comparison.Source levy = new Comparison.Source(Comparison.SourceKind.PUBLISHED, "Levy 1942, Table 5");
        Comparison.Source recalled = new Comparison.Source(Comparison.SourceKind.PUBLISHED, "Levy 1942, recalled");
        double largest = PRESSURES[PRESSURES.length - 1];
        Result result = solve(Case.of(plate(Support.CLAMPED).build(), pressure(largest)));
        List<State> states = DoubleStream.of(PRESSURES)
                .mapToObj(p -> result.stateAt(p / largest))
                .toList();
        String name = "clamped plate under pressure: ";
        addWorstOf(
                states.size(),
                k -> levy.check(
                        name + "w / t",
                        DEFLECTIONS[k],
                        atCentre(states.get(k), Quantity.DEFLECTION) / THICKNESS,
                        LEVY_DEFLECTION));
        // The pressure stretches the +z face at the centre, and the -z face at the edge.
        addWorstOf(states.size(), k -> {
            double stress = atCentre(states.get(k), Quantity.MEMBRANE_Y) + atCentre(states.get(k), Quantity.BENDING_Y);
            return recalled.check(name + "stress at the centre", AT_CENTRE[k], stress / STRESS_UNIT, LEVY_STRESS);
        });
        addWorstOf(states.size(), k -> {
            double stress = states.get(k).weld(Edge.TOP).membrane(SIDE / 2)[0]
                    - states.get(k).weld(Edge.TOP).bending(SIDE / 2)[0];
            return recalled.check(name + "stress at mid-edge", AT_EDGE[k], stress / STRESS_UNIT, LEVY_STRESS);
        });
    }

    private static double atCentre(State state, Quantity quantity) {
        return state.field(quantity).at(SIDE / 2, SIDE / 2);
    }

    private void bow() {
        Comparison.Source source =
                new Comparison.Source(Comparison.SourceKind.INDEPENDENTLY_COMPUTED, "double Fourier series");
        BowSeries series = new BowSeries(RISE, POISSON);
        double limit = series.limitPressure();
        // Just after the snap the bow is nearly its own mirror image, which would not test the membrane forces.
        double applied = 3 * limit;
        Result result = solve(Case.of(
                plate(Support.SIMPLE)
                        .imperfection(new Imperfection.Sine(1, 1, RISE * THICKNESS))
                        .build(),
                pressure(applied)));
        double snap = result.events().stream()
                .filter(event -> event.kind() == Event.Kind.SNAP)
                .mapToDouble(Event::factor)
                .findFirst()
                .orElse(Double.NaN);
        checks.add(source.check("bow under pressure: pressure at the snap", limit, snap * applied, SERIES));
        checks.add(source.check(
                "bow under pressure: w / t at 3 times that pressure",
                series.deflectionAfterSnap(applied),
                atCentre(result.last(), Quantity.DEFLECTION) / THICKNESS,
                SERIES));
    }
}
