package org.webpanel.solver.internal.state;

import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.internal.plate.Slopes;

/**
 * How a weld's moment at one point changes with the initial shape, at a fixed load. One adjoint solve serves all
 * modes.
 */
public record ShapeGradient(Grid points, Slopes weights) {
    /** Returns the moment's rate of change as this shape is added to w0. */
    public double along(Surface shape) {
        Slopes slopes = Slopes.of(shape, points);
        return Vectors.dot(weights.x(), slopes.x()) + Vectors.dot(weights.y(), slopes.y());
    }
}
