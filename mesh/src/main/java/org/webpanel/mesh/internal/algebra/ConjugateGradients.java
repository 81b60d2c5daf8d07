package org.webpanel.mesh.internal.algebra;

import static org.webpanel.mesh.internal.algebra.Vectors.addTo;
import static org.webpanel.mesh.internal.algebra.Vectors.dot;

/** Minimises g·s + s·As / 2 by conjugate gradients, within a radius if there is one (Steihaug's truncation). */
public final class ConjugateGradients {
    private static final int MOST_ITERATIONS = 1000;

    /**
     * The outcome of a solve.
     *
     * @param decrease how far the quadratic fell
     */
    public record Step(double[] vector, Termination termination, int iterations, double decrease) {
        /** Whether As = -g was met within the radius, and every direction had positive curvature. */
        public boolean solved() {
            return termination == Termination.CONVERGED;
        }
    }

    private ConjugateGradients() {}

    public static Step solve(Operator matrix, double[] gradient, double tolerance) {
        return solve(matrix, gradient, tolerance, Double.POSITIVE_INFINITY);
    }

    /** Stops when the residual has fallen to {@code tolerance} times its first value. */
    public static Step solve(Operator matrix, double[] gradient, double tolerance, double radius) {
        double[] step = new double[gradient.length];
        double[] residual = Vectors.times(-1, gradient);
        double[] direction = residual.clone();
        double squared = dot(residual, residual);
        double goal = tolerance * tolerance * squared;
        double decrease = 0;
        int i = 0;
        for (; i < MOST_ITERATIONS && squared > goal; i++) {
            double[] image = matrix.times(direction);
            double curvature = dot(direction, image);
            double length = squared / curvature;
            double room = Double.isFinite(radius) ? roomAlong(step, direction, radius) : radius;
            if (!(curvature > 0) || length > room) {
                if (Double.isFinite(room)) {
                    addTo(step, room, direction);
                    decrease += room * (squared - room * curvature / 2);
                }
                return new Step(
                        step,
                        curvature > 0 ? Termination.STEP_TOO_LONG : Termination.NOT_POSITIVE_DEFINITE,
                        i + 1,
                        decrease);
            }
            addTo(step, length, direction);
            addTo(residual, -length, image);
            decrease += length * squared / 2;
            double previous = squared;
            squared = dot(residual, residual);
            direction = Vectors.plus(residual, squared / previous, direction);
        }
        Termination termination = !Double.isFinite(squared)
                ? Termination.NOT_FINITE
                : squared <= goal ? Termination.CONVERGED : Termination.ITERATION_LIMIT;
        return new Step(step, termination, i, decrease);
    }

    /** Returns the positive root of |step + root · direction| = radius. */
    private static double roomAlong(double[] step, double[] direction, double radius) {
        double a = dot(direction, direction);
        double b = dot(step, direction);
        return (Math.sqrt(b * b + a * (radius * radius - dot(step, step))) - b) / a;
    }
}
