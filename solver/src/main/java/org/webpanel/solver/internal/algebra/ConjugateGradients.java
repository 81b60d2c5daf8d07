package org.webpanel.solver.internal.algebra;

import static org.webpanel.solver.internal.algebra.Vectors.addTo;
import static org.webpanel.solver.internal.algebra.Vectors.dot;

/** Minimises g·s + s·As / 2 by conjugate gradients, within a radius if there is one (Steihaug's truncation). */
public final class ConjugateGradients {
    private static final int MOST_ITERATIONS = 1000;

    /**
     * The outcome of a solve.
     *
     * @param solved whether As = -g was met, with only positive curvature seen and within the radius
     * @param decrease how far the quadratic fell
     */
    public record Step(double[] vector, boolean solved, double decrease) {}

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
        for (int i = 0; i < MOST_ITERATIONS && squared > goal; i++) {
            double[] image = matrix.times(direction);
            double curvature = dot(direction, image);
            double length = squared / curvature;
            double room = Double.isFinite(radius) ? roomAlong(step, direction, radius) : radius;
            if (!(curvature > 0) || length > room) {
                if (Double.isFinite(room)) {
                    addTo(step, room, direction);
                    decrease += room * (squared - room * curvature / 2);
                }
                return new Step(step, false, decrease);
            }
            addTo(step, length, direction);
            addTo(residual, -length, image);
            decrease += length * squared / 2;
            double previous = squared;
            squared = dot(residual, residual);
            direction = Vectors.plus(residual, squared / previous, direction);
        }
        return new Step(step, Double.isFinite(squared) && squared <= goal, decrease);
    }

    /** The positive root of |step + root · direction| = radius. */
    private static double roomAlong(double[] step, double[] direction, double radius) {
        double a = dot(direction, direction);
        double b = dot(step, direction);
        return (Math.sqrt(b * b + a * (radius * radius - dot(step, step))) - b) / a;
    }
}
