package org.webpanel.solver.internal.path;

import org.webpanel.mesh.internal.algebra.ConjugateGradients;
import org.webpanel.mesh.internal.algebra.Vectors;

/** A straight line between two loads of one structure. Its load factor runs from 0 at the start to 1 at the end. */
public record LoadSegment(Potential potential, double[] start, double[] change) {
    public static LoadSegment between(Potential potential, double[] from, double[] to) {
        return new LoadSegment(potential, from, Vectors.plus(to, -1, from));
    }

    /** Under proportional loading the structure has one pattern, so each load is a single number. */
    public static LoadSegment proportional(Potential potential, double from, double to) {
        return between(potential, new double[] {from}, new double[] {to});
    }

    public double[] loadAt(double factor) {
        return Vectors.plus(start, factor, change);
    }

    Potential.Point at(double[] z, double factor) {
        return potential.at(z, loadAt(factor));
    }

    /** Returns the load factor that the shortest and the first steps are scaled by. */
    double factorScale() {
        return Math.max(potential.scale().load(), potential.magnitude(start)) / potential.magnitude(change);
    }

    /** Solves K dz/dfactor = -dR/dfactor for the direction of the path at an equilibrium. */
    double[] rate(Potential.Point point, double tolerance) {
        return ConjugateGradients.solve(point.tangent(), point.loadRate(change), tolerance)
                .vector();
    }

    /** Describes an equilibrium whose stability is not examined. */
    EquilibriumPoint unexamined(double[] z, double factor) {
        return new EquilibriumPoint(factor, z, rate(at(z, factor), Newton.LINEAR_TOLERANCE), Double.NaN, false);
    }
}
