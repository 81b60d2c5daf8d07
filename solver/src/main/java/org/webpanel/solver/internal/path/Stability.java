package org.webpanel.solver.internal.path;

import static org.webpanel.solver.internal.algebra.Vectors.dot;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.webpanel.solver.internal.algebra.BlockLanczos;
import org.webpanel.solver.internal.algebra.Definiteness;
import org.webpanel.solver.internal.algebra.Operator;
import org.webpanel.solver.internal.algebra.Vectors;

/** Judges the equilibria of one path, each from a fresh random start, so that no symmetry can hide a mode. */
final class Stability {
    /** The chance of overlooking an unstable mode at one station. The next station looks again. */
    private static final double RISK = 1e-3;
    /** The last station has no next. */
    private static final double RISK_AT_FULL_LOAD = 1e-7;

    private final Potential potential;
    private final SplittableRandom random = new SplittableRandom(1);

    Stability(Potential potential) {
        this.potential = potential;
    }

    /** The lowest tangent eigenvalue; empty if the point is unstable. */
    OptionalDouble stiffness(Potential.Point point) {
        return stiffness(point, point.factor() == 1);
    }

    /** Takes whether this is the last look at the path. */
    OptionalDouble stiffness(Potential.Point point, boolean last) {
        return Definiteness.lowestIfPositive(
                point.tangent(), Vectors.random(potential.size(), random), last ? RISK_AT_FULL_LOAD : RISK);
    }

    /**
     * The tangent's lowest eigenvector, pointing with the bias. Where that is repeated, the bias chooses among them.
     */
    double[] softestMode(Potential.Point point) {
        double[] bias = Vectors.unit(potential.bias());
        double[] start = Vectors.plus(bias, 0.01, Vectors.random(potential.size(), random));
        Operator softening = v -> Vectors.plus(v, -1, point.tangent().times(v));
        double[] mode =
                BlockLanczos.largest(softening, List.of(start), 1, 1e-7).get(0).vector();
        return Vectors.times(Math.copySign(1, dot(mode, bias)), mode);
    }
}
