package org.webpanel.solver.internal.path;

import static org.webpanel.solver.internal.algebra.Vectors.norm;
import static org.webpanel.solver.internal.algebra.Vectors.plus;

import java.util.Optional;
import org.webpanel.solver.internal.algebra.ConjugateGradients;

/** Slides down the energy at a fixed load, by Newton's method in a trust region. */
final class Descent {
    /** Short steps keep to the valley that the structure starts in. Relative to {@link #extent}. */
    private static final double LONGEST_STEP = 0.05;

    private static final double NUDGE = 2e-3;
    private static final double TOLERANCE = 1e-8;
    private static final int MOST_ITERATIONS = 1000;
    private static final int MOST_SADDLES = 8;

    private final Potential potential;
    private final Stability stability;

    Descent(Potential potential, Stability stability) {
        this.potential = potential;
        this.stability = stability;
    }

    private double extent(double[] z) {
        return norm(z) + potential.scale().displacement();
    }

    /** The stable state below a point that is first nudged along a unit vector, and off any saddle on the way. */
    Optional<Potential.Point> toStableState(double[] start, double factor, double[] direction) {
        double[] z = start;
        double[] nudge = direction;
        for (int saddle = 0; saddle < MOST_SADDLES; saddle++) {
            Optional<Potential.Point> rest = toRest(plus(z, NUDGE * extent(z), nudge), factor);
            if (rest.isEmpty() || stability.stiffness(rest.get()).isPresent()) {
                return rest;
            }
            z = rest.get().z();
            nudge = stability.softestMode(rest.get());
        }
        return Optional.empty();
    }

    /** An equilibrium below the start. Symmetry may hold it on a saddle. */
    Optional<Potential.Point> toRest(double[] start, double factor) {
        Potential.Point point = potential.at(start, factor);
        double radius = NUDGE * extent(start);
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            double extent = extent(point.z());
            ConjugateGradients.Step step =
                    ConjugateGradients.solve(point.tangent(), point.gradient(), Newton.LINEAR_TOLERANCE, radius);
            double length = norm(step.vector());
            if (!Double.isFinite(length)) {
                break;
            }
            Potential.Point trial = potential.at(plus(point.z(), 1, step.vector()), factor);
            if (step.solved() && length <= TOLERANCE * extent) {
                return Optional.of(trial);
            }
            // Near the bottom the fall in energy is lost in rounding, and the quadratic model is the better judge.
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
        return Optional.empty();
    }
}
