package org.webpanel.solver.internal.path;

import static org.webpanel.mesh.internal.algebra.Vectors.norm;
import static org.webpanel.mesh.internal.algebra.Vectors.plus;

import org.webpanel.mesh.internal.algebra.ConjugateGradients;
import org.webpanel.mesh.internal.algebra.Termination;

/** Newton-Raphson iteration at a fixed load, with each linear system solved by conjugate gradients. */
final class Newton {
    static final double LINEAR_TOLERANCE = 1e-3;

    /** A correction of this size, relative to z, is near rounding. */
    static final double FINEST = 1e-10;

    private static final int MOST_ITERATIONS = 12;
    private static final double CONTRACTION = 0.6;

    private Newton() {}

    /**
     * Finds the equilibrium next to a prediction. It gives up on negative curvature, or when the corrections fail to
     * shrink, because it might then converge to another branch.
     *
     * @param longest the longest first correction that is allowed
     * @param tolerance the length of a correction that ends the iteration
     */
    static Iteration correct(
            Potential potential, Potential.Point prediction, double longest, double tolerance, double linearTolerance) {
        Potential.Point point = prediction;
        double allowed = longest;
        for (int steps = 0; steps < MOST_ITERATIONS; steps++) {
            ConjugateGradients.Step step = ConjugateGradients.solve(point.tangent(), point.gradient(), linearTolerance);
            double length = norm(step.vector());
            if (!step.solved() || length > Math.max(allowed, tolerance)) {
                return new Iteration(point, step.solved() ? Termination.STEP_TOO_LONG : step.termination(), steps);
            }
            point = potential.at(plus(point.z(), 1, step.vector()), point.load());
            if (length <= tolerance) {
                return new Iteration(point, Termination.CONVERGED, steps + 1);
            }
            allowed = CONTRACTION * length;
        }
        return new Iteration(point, Termination.ITERATION_LIMIT, MOST_ITERATIONS);
    }

    /**
     * Adds digits to a state that is already accepted, until it has this relative error or the corrections stop
     * shrinking. It cannot fail, since it returns the best state that it has seen.
     */
    static double[] improve(Potential potential, double[] start, double[] load, double longest, double error) {
        double[] z = start;
        double allowed = longest;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            Potential.Point point = potential.at(z, load);
            ConjugateGradients.Step step =
                    ConjugateGradients.solve(point.tangent(), point.gradient(), LINEAR_TOLERANCE);
            double length = norm(step.vector());
            if (!step.solved() || length > allowed) {
                break;
            }
            z = plus(z, 1, step.vector());
            if (length * LINEAR_TOLERANCE <= error * norm(z)) {
                break;
            }
            allowed = length;
        }
        return z;
    }
}
