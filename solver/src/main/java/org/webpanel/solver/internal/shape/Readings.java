package org.webpanel.solver.internal.shape;

/** Heights z at points (x, y) of a panel, in mm. */
public record Readings(double[] x, double[] y, double[] z) {
    public int size() {
        return z.length;
    }

    Readings transposed() {
        return new Readings(y, x, z);
    }
}
