package org.webpanel.solver.internal.plate;

/** The derivative of order (dx, dy) of one displacement. */
public record Derivative(Displacement of, int dx, int dy) {
    /** The displacements along x, y and z. */
    public enum Displacement {
        U,
        V,
        W
    }

    public int order(Axis axis) {
        return axis == Axis.X ? dx : dy;
    }
}
