package org.webpanel.solver.internal.plate;

import org.webpanel.mesh.internal.Basis;
import org.webpanel.mesh.internal.Continuity;
import org.webpanel.mesh.internal.Partition;
import org.webpanel.mesh.internal.Quadrature;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;

/** A mesh, with the degree of the deflection along each axis. */
public record Resolution(Partition x, int degreeX, Partition y, int degreeY) {
    /** The squared slopes are richer than w. With less degree than this, u and v cannot follow and the membrane locks. */
    private static int membraneDegree(int degree) {
        return degree + 1 + (degree + 3) / 4;
    }

    TensorSpace deflectionSpace(Edges edges) {
        return new TensorSpace(
                new Basis(x, Continuity.C1, degreeX, edges.support(Edge.LEFT).isClamped() ? 2 : 1),
                new Basis(y, Continuity.C1, degreeY, edges.support(Edge.TOP).isClamped() ? 2 : 1));
    }

    TensorSpace membraneSpace() {
        return new TensorSpace(
                new Basis(x, Continuity.C0, membraneDegree(degreeX), 0),
                new Basis(y, Continuity.C0, membraneDegree(degreeY), 0));
    }

    /** One point more than the membrane stiffness needs to be exact. */
    Quadrature quadratureX() {
        return Quadrature.gauss(x, membraneDegree(degreeX) + 2);
    }

    Quadrature quadratureY() {
        return Quadrature.gauss(y, membraneDegree(degreeY) + 2);
    }

    /** The number of deflection unknowns. */
    public int unknowns(Edges edges) {
        return deflectionSpace(edges).size();
    }
}
