package org.webpanel.solver.internal.plate;

import org.webpanel.mesh.internal.Quadrature;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.solver.Edges;
import org.webpanel.solver.internal.algebra.EnergyCoordinates;

/** An element and its mesh: all that a {@link Discretisation} needs to know of them. */
public interface Scheme {
    /** A space that holds the deflection. The freedoms of {@link #bendingStiffness} may span only part of it. */
    TensorSpace deflectionSpace(Edges edges);

    EnergyCoordinates bendingStiffness(Plate plate, TensorSpace space);

    TensorSpace membraneSpace();

    Quadrature quadratureX();

    Quadrature quadratureY();

    /** The number of deflection unknowns. */
    int unknowns(Edges edges);

    /** The mesh, in words. */
    String describe();

    /** The unloaded shape as the element represents it. */
    default Surface initialShape(Surface exact) {
        return exact;
    }

    /** The state as the element reports it. */
    default PlateState reported(PlateState exact) {
        return exact;
    }
}
