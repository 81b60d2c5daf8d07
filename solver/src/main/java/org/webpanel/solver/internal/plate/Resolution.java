package org.webpanel.solver.internal.plate;

import org.webpanel.mesh.internal.Basis;
import org.webpanel.mesh.internal.Continuity;
import org.webpanel.mesh.internal.Partition;
import org.webpanel.mesh.internal.Quadrature;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;

/** A mesh, with the degree of the deflection in each element. */
public record Resolution(Partition x, Partition y) {
    /** The squared slopes are richer than w. Two more degrees keep the membrane from locking; more changed no result. */
    private static int membraneDegree(int degree) {
        return degree + 2;
    }

    TensorSpace deflectionSpace(Edges edges) {
        return new TensorSpace(
                new Basis(x, Continuity.C1, edges.support(Edge.LEFT).isClamped() ? 2 : 1),
                new Basis(y, Continuity.C1, edges.support(Edge.TOP).isClamped() ? 2 : 1));
    }

    TensorSpace membraneSpace() {
        return new TensorSpace(
                new Basis(x.withDegrees(Resolution::membraneDegree), Continuity.C0, 0),
                new Basis(y.withDegrees(Resolution::membraneDegree), Continuity.C0, 0));
    }

    /** One point more than the membrane stiffness needs to be exact. */
    Quadrature quadratureX() {
        return Quadrature.gauss(x.withDegrees(Resolution::membraneDegree), 2);
    }

    Quadrature quadratureY() {
        return Quadrature.gauss(y.withDegrees(Resolution::membraneDegree), 2);
    }

    /** The number of deflection unknowns. */
    public int unknowns(Edges edges) {
        return deflectionSpace(edges).size();
    }
}
