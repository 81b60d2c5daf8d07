package org.webpanel.solver.internal.plate;

import org.webpanel.mesh.internal.Grid;

/**
 * A straight line across the whole plate.
 *
 * @param axis the axis that it runs along
 * @param position its coordinate on the other axis
 */
public record Line(Axis axis, double position) {
    /** Returns the points at these positions along the line. */
    public Grid at(double[] positions) {
        double[] across = {position};
        return axis == Axis.X ? new Grid(positions, across) : new Grid(across, positions);
    }
}
