package org.webpanel.solver.internal.element;

import org.webpanel.mesh.internal.Quadrature;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.mesh.internal.algebra.EnergyCoordinates;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.state.PlateState;

/** A kind of element together with its mesh. This is all that a {@link Discretisation} needs to know of them. */
public interface ElementFormulation {
    /** The unknowns of {@link #bendingStiffness} may span only a part of this space. */
    TensorSpace deflectionSpace(Plate plate);

    EnergyCoordinates bendingStiffness(Plate plate, TensorSpace space);

    TensorSpace membraneSpace(Plate plate);

    Quadrature quadratureX();

    Quadrature quadratureY();

    /** Counts the deflection unknowns. */
    int unknowns(Plate plate);

    String describe();

    /** Returns the unloaded shape as the element represents it. */
    default Surface initialShape(Surface exact) {
        return exact;
    }

    /** Returns a state as the element reports it. */
    default PlateState reported(PlateState exact) {
        return exact;
    }
}
