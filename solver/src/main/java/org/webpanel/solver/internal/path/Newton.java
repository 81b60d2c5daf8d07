package org.webpanel.solver.internal.path;

import static org.webpanel.solver.internal.algebra.Vectors.norm;
import static org.webpanel.solver.internal.algebra.Vectors.plus;

import java.util.Optional;
import org.webpanel.solver.internal.algebra.ConjugateGradients;

/** Newton-Raphson iteration at a fixed load, with each linear system solved by conjugate gradients. */
final class Newton {
    static final double LINEAR_TOLERANCE = 1e-3;
    /** Relative to z, a correction this small is near rounding. */
    static final double FINEST = 1e-10;

    private static final int MOST_ITERATIONS = 12;
    private static final double CONTRACTION = 0.6;

    private Newton() {}

    /**
     * Finds the equilibrium next to a guess. It gives up on negative curvature, or when the corrections fail to shrink:
     * whatever it then converged to might lie on another branch.
     *
     * @param reach the longest first correction
     * @param tolerance the length of a correction that ends the iteration
     */
    static Optional<Potential.Point> correct(
            Potential potential, Potential.Point guess, double reach, double tolerance, double linearTolerance) {
        Potential.Point point = guess;
        double allowed = reach;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            ConjugateGradients.Step step = ConjugateGradients.solve(point.tangent(), point.gradient(), linearTolerance);
            double length = norm(step.vector());
            if (!step.solved() || length > Math.max(allowed, tolerance)) {
                break;
            }
            point = potential.at(plus(point.z(), 1, step.vector()), point.factor());
            if (length <= tolerance) {
                return Optional.of(point);
            }
            allowed = CONTRACTION * length;
        }
        return Optional.empty();
    }

    /** Takes a state that is near equilibrium down to a relative error, for as long as the corrections shrink. */
    static double[] polish(Potential potential, double[] start, double factor, double reach, double error) {
        double[] z = start;
        double allowed = reach;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            Potential.Point point = potential.at(z, factor);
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
