package org.webpanel.solver.internal.path;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.webpanel.mesh.internal.algebra.BlockLanczos;
import org.webpanel.mesh.internal.algebra.Definiteness;
import org.webpanel.mesh.internal.algebra.Operator;
import org.webpanel.mesh.internal.algebra.Vectors;

/** Examines the stability of equilibria, each from a new random start, so that no symmetry can hide a mode. */
public final class Stability {
    /** This chance of overlooking an unstable mode is accepted on the way, since the next step looks again. */
    static final double RISK_ON_PATH = 1e-3;

    static final double RISK_AT_END = 1e-7;

    private final Potential potential;
    private final SplittableRandom random = new SplittableRandom(1);

    Stability(Potential potential) {
        this.potential = potential;
    }

    /** Whether the structure is stable at z = 0, at the start of a segment. */
    public static boolean isStableAtRest(LoadSegment segment) {
        return new Stability(segment.potential())
                .stiffness(segment.at(new double[segment.potential().size()], 0), RISK_ON_PATH)
                .isPresent();
    }

    static double riskAt(double factor) {
        return factor == 1 ? RISK_AT_END : RISK_ON_PATH;
    }

    /** Returns the lowest eigenvalue of the tangent, or nothing if the point is unstable. */
    OptionalDouble stiffness(Potential.Point point, double risk) {
        return Definiteness.lowestIfPositive(point.tangent(), Vectors.random(potential.size(), random), risk);
    }

    /** Returns the tangent's lowest eigenvector. The perturbation gives it its sign, and chooses among equal modes. */
    double[] criticalMode(Potential.Point point) {
        double[] perturbation = Vectors.unit(potential.perturbation());
        double[] start = Vectors.plus(perturbation, 0.01, Vectors.random(potential.size(), random));
        Operator softening = v -> Vectors.plus(v, -1, point.tangent().times(v));
        double[] mode =
                BlockLanczos.largest(softening, List.of(start), 1, 1e-7).get(0).vector();
        return Vectors.times(Math.copySign(1, Vectors.dot(mode, perturbation)), mode);
    }
}
