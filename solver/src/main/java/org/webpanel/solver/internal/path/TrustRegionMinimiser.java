package org.webpanel.solver.internal.path;

import static org.webpanel.mesh.internal.algebra.Vectors.norm;
import static org.webpanel.mesh.internal.algebra.Vectors.plus;

import org.webpanel.mesh.internal.algebra.ConjugateGradients;
import org.webpanel.mesh.internal.algebra.Termination;

/** Minimises the energy at a fixed load, by Newton's method in a trust region. */
final class TrustRegionMinimiser {
    /** Steps are this short, relative to the {@link #extent}, so that they reach the nearest minimum. */
    private static final double LONGEST_STEP = 0.05;

    private static final double PERTURBATION = 2e-3;
    private static final double TOLERANCE = 1e-8;
    private static final int MOST_ITERATIONS = 1000;
    private static final int MOST_SADDLES = 8;

    private final Potential potential;

    TrustRegionMinimiser(Potential potential) {
        this.potential = potential;
    }

    private double extent(double[] z) {
        return norm(z) + potential.scale().displacement();
    }

    /**
     * Perturbs a state along a unit vector and minimises from there. At a saddle it does so again along the unstable
     * mode.
     *
     * @param risk the accepted chance of overlooking an unstable mode
     */
    Iteration findStableState(double[] start, double[] load, double[] direction, Stability stability, double risk) {
        Iteration minimum = minimise(plus(start, PERTURBATION * extent(start), direction), load);
        for (int saddles = 1;
                minimum.converged()
                        && stability.stiffness(minimum.point(), risk).isEmpty();
                saddles++) {
            if (saddles == MOST_SADDLES) {
                return new Iteration(minimum.point(), Termination.NOT_POSITIVE_DEFINITE, minimum.steps());
            }
            double[] z = minimum.point().z();
            minimum = minimise(plus(z, PERTURBATION * extent(z), stability.criticalMode(minimum.point())), load);
        }
        return minimum;
    }

    /** Finds an equilibrium of lower energy than the start. Symmetry may hold it on a saddle. */
    Iteration minimise(double[] start, double[] load) {
        Potential.Point point = potential.at(start, load);
        double radius = PERTURBATION * extent(start);
        for (int steps = 0; steps < MOST_ITERATIONS; steps++) {
            double extent = extent(point.z());
            ConjugateGradients.Step step =
                    ConjugateGradients.solve(point.tangent(), point.gradient(), Newton.LINEAR_TOLERANCE, radius);
            double length = norm(step.vector());
            if (!Double.isFinite(length)) {
                return new Iteration(point, Termination.NOT_FINITE, steps);
            }
            Potential.Point trial = potential.at(plus(point.z(), 1, step.vector()), load);
            if (step.solved() && length <= TOLERANCE * extent) {
                return new Iteration(trial, Termination.CONVERGED, steps + 1);
            }
            // Near the minimum the fall in energy is lost in rounding, and the quadratic model is the better judge.
            double rounding = 1e-13 * (Math.abs(point.energy()) + extent * extent);
            double gain = (point.energy() - trial.energy() + rounding) / (step.decrease() + rounding);
            if (gain > 0.1) {
                point = trial;
            }
            if (!(gain > 0.25)) {
                radius = length / 3;
            } else if (gain > 0.75 && !step.solved()) {
                radius = Math.min(2 * radius, LONGEST_STEP * extent);
            }
        }
        return new Iteration(point, Termination.ITERATION_LIMIT, MOST_ITERATIONS);
    }
}
