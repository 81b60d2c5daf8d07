package org.webpanel.verification.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.webpanel.model.internal.Numbers;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Support;
import org.webpanel.study.Case;

/** This suite compares buckling coefficients, the flat plate past buckling, and results in closed form. */
final class ClassicalPlates extends VerificationSuite {
    private static final Comparison.Source TEXTBOOK =
            new Comparison.Source(Comparison.SourceKind.PUBLISHED, "classical value, recalled");
    private static final Comparison.Source CASTRO =
            new Comparison.Source(Comparison.SourceKind.PUBLISHED, "Castro, differential quadrature");
    private static final Comparison.Source RECOMPUTED =
            new Comparison.Source(Comparison.SourceKind.INDEPENDENTLY_COMPUTED, "converged recomputation");
    private static final Comparison.Source NAVIER =
            new Comparison.Source(Comparison.SourceKind.CLOSED_FORM, "double sine series");
    private static final Edges SIMPLE = Edges.defaults().withFlanges(Support.SIMPLE);

    /** S. Castro's online text on buckling gives P / Pcr at w / t = 0.1 + 1.9 i / 14, for Yamaki's edge cases. */
    private static final double[] STRAIGHT = {
        1.0034, 1.0190, 1.0472, 1.0880, 1.1416, 1.2081, 1.2876, 1.3802, 1.4859, 1.6049
    };

    private static final double[] FREE = {
        1.0024, 1.0131, 1.0324, 1.0603, 1.0966, 1.1411, 1.1938, 1.2543, 1.3226, 1.3983, 1.4812, 1.5710, 1.6675, 1.7702,
        1.8790
    };
    /** Two separate recomputations agree on these last five values for straight edges. Castro's last is 2.4024. */
    private static final double[] STRAIGHT_RECOMPUTED = {1.7398, 1.8882, 2.0515, 2.2304, 2.4259};

    ClassicalPlates() {
        super("Classical plates");
    }

    private Result plate(double aspect, Edges edges, Load inSigmaE, double bow) {
        Panel panel = Panel.builder()
                .length(1000 * aspect)
                .depth(1000)
                .thickness(4)
                .edges(edges)
                .imperfection(new Imperfection.Sine(1, 1, 4 * bow))
                .build();
        return solve(Case.of(panel, inSigmaE.times(panel.eulerStress())));
    }

    @Override
    void compareAll() {
        Edges clamped = Edges.defaults();
        coefficient("compression, flanges clamped", clamped, Load.compression(1), 0.66, 6.97, 7.691);
        coefficient("bending, simple edges", SIMPLE, Load.bending(1), 2 / 3.0, 23.9, 25.53);
        coefficient("bending, flanges clamped", clamped, Load.bending(1), 0.47, 39.6, 39.67);
        coefficient("shear, simple edges", SIMPLE, Load.shear(1), 1, 9.33, 9.325);
        coefficient("shear, all clamped", clamped.withEnds(Support.CLAMPED), Load.shear(1), 1, 14.6, 14.64);

        Result linear = plate(1, SIMPLE, Load.compression(3), 1e-5);
        checks.add(NAVIER.check(
                "k, compression, simple edges, a/b = 1",
                4,
                linear.bucklingModes().get(0).factor() * 3,
                1e-4));
        checks.add(NAVIER.check(
                "growth of a small bow at 3/4 of buckling, w / w0",
                3,
                NormalisedPath.of(linear).deflection(linear.last()) / 1e-5,
                1e-4));
        checks.add(NAVIER.check(
                "second of two equal k at a/b = sqrt 2",
                4.5,
                plate(Math.sqrt(2), SIMPLE, Load.compression(1), 0)
                        .bucklingModes()
                        .get(1)
                        .factor(),
                1e-4));
        flatPlate();
    }

    /** The classical values have three digits and the recomputed ones four, which sets the tolerances. */
    private void coefficient(String name, Edges edges, Load load, double aspect, double classical, double square) {
        DoubleUnaryOperator k =
                ratio -> plate(ratio, edges, load, 0).bucklingModes().get(0).factor();
        checks.add(TEXTBOOK.check(
                "k, " + name + ", a/b = " + Numbers.rounded(aspect, 2), classical, k.applyAsDouble(aspect), 0.004));
        checks.add(RECOMPUTED.check("k, " + name + ", a/b = 1", square, k.applyAsDouble(1), 5e-4));
    }

    private void flatPlate() {
        DeferredPlot plot = newPlot(
                "flat-plate",
                "The flat square plate past buckling",
                "By how the unloaded edges may move",
                "Deflection at the centre w / t",
                "Load / buckling load");
        double[] straight = loadsOf(InPlane.STRAIGHT, 2.48, plot);
        double[] free = loadsOf(InPlane.FREE, 1.92, plot);
        series(CASTRO, "flat plate, straight edges: P / Pcr", STRAIGHT, straight, 0);
        series(CASTRO, "flat plate, free edges: P / Pcr", FREE, free, 0);
        series(RECOMPUTED, "flat plate, straight edges: P / Pcr", STRAIGHT_RECOMPUTED, straight, STRAIGHT.length);
        checks.add(CASTRO.disagreement(
                "flat plate, straight edges: P / Pcr at w = 2 t",
                2.4024,
                straight[14],
                "Castro's last five values are up to 1% below two separate"
                        + " recomputations, which we match; why they are low is unknown."));
        plot.points(
                "Castro",
                IntStream.range(0, 25).mapToDouble(i -> deflection(i % 15)).toArray(),
                DoubleStream.concat(Arrays.stream(FREE), Arrays.stream(STRAIGHT))
                        .toArray());
    }

    private static double deflection(int row) {
        return 0.1 + 1.9 * row / 14;
    }

    /** The result is P / Pcr at each tabulated deflection. */
    private double[] loadsOf(InPlane unloadedEdges, double highest, DeferredPlot plot) {
        NormalisedPath curve =
                NormalisedPath.of(plate(1, SIMPLE.withFlangesInPlane(unloadedEdges), Load.compression(4 * highest), 0));
        plot.curve(
                unloadedEdges == InPlane.FREE ? "Free" : "Straight",
                curve.deflections(),
                curve.values(state -> curve.load(state) / 4));
        return IntStream.range(0, 15)
                .mapToDouble(i -> new BrentSolver(1e-6)
                        .solve(
                                100,
                                ratio -> curve.deflection(curve.state(4 * ratio), 0.5, 0.5) - deflection(i),
                                0.9,
                                highest))
                .toArray();
    }

    /** The published table agrees with its recomputation within 0.1%. */
    private void series(Comparison.Source source, String name, double[] expected, double[] computed, int firstRow) {
        addWorstOf(expected.length, i -> source.check(name, expected[i], computed[firstRow + i], 1e-3));
    }
}
