package org.webpanel.girder.internal.box;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.webpanel.girder.internal.numerics.ScalarSearch;

/**
 * The analogous beam of equation (6) has equal spans on springs, and rigid simple supports at its ends. Its span and
 * its bending stiffness are 1. The moments over the springs make the complementary energy least, which is exact.
 */
public final class SpringBeam {
    /** A span's moment and deflection have at most two humps, so these samples find every peak. */
    private static final int SAMPLES_PER_PANEL = 8;

    private final int panels;
    private final double flexibility;
    private final DecompositionSolver fiveMoments;

    /** The beam needs at least two panels. The springs' stiffness r may be infinite. */
    public SpringBeam(int panels, double stiffnessRatio) {
        this.panels = panels;
        flexibility = 1 / stiffnessRatio;
        RealMatrix spans = tridiagonal(panels - 1, 2 / 3.0, 1 / 6.0);
        RealMatrix reactions = tridiagonal(panels - 1, -2, 1);
        fiveMoments =
                new LUDecomposition(spans.add(reactions.multiply(reactions).scalarMultiply(flexibility))).getSolver();
    }

    private static RealMatrix tridiagonal(int size, double diagonal, double beside) {
        RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(diagonal);
        for (int i = 1; i < size; i++) {
            matrix.setEntry(i, i - 1, beside);
            matrix.setEntry(i - 1, i, beside);
        }
        return matrix;
    }

    /** The uniform load covers the whole length, and the position of the point load is measured from one end. */
    public Response under(double uniform, double point, double position) {
        return new Response(uniform, point, position);
    }

    /** The point load is moved to the position that makes a measure of the response largest. */
    ScalarSearch.Maximum worst(double uniform, double point, ToDoubleFunction<Response> measure) {
        DoubleUnaryOperator at = position -> measure.applyAsDouble(under(uniform, point, position));
        // The beam is symmetric, so half of it is enough.
        return point == 0
                ? new ScalarSearch.Maximum(0, at.applyAsDouble(0))
                : ScalarSearch.peak(at, 0, panels / 2.0, SAMPLES_PER_PANEL * panels / 2);
    }

    /** A sagging moment is positive, and so is a deflection in the direction of the load. */
    public final class Response {
        private final double uniform;
        private final double point;
        private final double position;
        /** Both arrays have an entry for each support, ends included. The rigid ends' reactions are left at zero. */
        private final double[] moments = new double[panels + 1];

        private final double[] reactions = new double[panels + 1];

        private Response(double uniform, double point, double position) {
            this.uniform = uniform;
            this.point = point;
            this.position = position;
            RealVector kinks = new ArrayRealVector(panels - 1);
            for (int i = 1; i < panels; i++) {
                // The reactions start as if every span were simply supported.
                double lever = Math.max(0, 1 - Math.abs(position - i));
                reactions[i] = uniform + point * lever;
                kinks.setEntry(i - 1, uniform / 12 + point * lever * (1 - lever * lever) / 6);
            }
            for (int i = 1; i < panels; i++) {
                kinks.addToEntry(i - 1, flexibility * secondDifference(reactions, i));
            }
            System.arraycopy(fiveMoments.solve(kinks.mapMultiply(-1)).toArray(), 0, moments, 1, panels - 1);
            for (int i = 1; i < panels; i++) {
                reactions[i] += secondDifference(moments, i);
            }
        }

        private static double secondDifference(double[] values, int i) {
            return values[i - 1] - 2 * values[i] + values[i + 1];
        }

        private int panelOf(double x) {
            return Math.min(panels - 1, (int) x);
        }

        public double moment(double x) {
            int panel = panelOf(x);
            double s = x - panel;
            double load = position - panel;
            double fromPoint = panel == panelOf(position) ? Math.min(s, load) * (1 - Math.max(s, load)) : 0;
            return moments[panel] * (1 - s) + moments[panel + 1] * s + uniform * s * (1 - s) / 2 + point * fromPoint;
        }

        public double deflection(double x) {
            int panel = panelOf(x);
            double s = x - panel;
            double near = Math.min(s, position - panel);
            double far = 1 - Math.max(s, position - panel);
            double fromPoint = panel == panelOf(position) ? near * far * (1 - near * near - far * far) / 6 : 0;
            return flexibility * (reactions[panel] * (1 - s) + reactions[panel + 1] * s)
                    + s
                            * (1 - s)
                            * ((moments[panel] * (2 - s) + moments[panel + 1] * (1 + s)) / 6
                                    + uniform * (1 + s - s * s) / 24)
                    + point * fromPoint;
        }

        double largestReaction() {
            return Arrays.stream(reactions).map(Math::abs).max().orElseThrow();
        }

        double largestMoment() {
            return largest(this::moment);
        }

        double largestDeflection() {
            return largest(this::deflection);
        }

        private double largest(DoubleUnaryOperator quantity) {
            DoubleUnaryOperator size = quantity.andThen(Math::abs);
            return Math.max(
                    size.applyAsDouble(position),
                    ScalarSearch.peak(size, 0, panels, SAMPLES_PER_PANEL * panels)
                            .value());
        }
    }
}
