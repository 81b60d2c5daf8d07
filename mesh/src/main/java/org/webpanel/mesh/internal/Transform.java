package org.webpanel.mesh.internal;

/** The linear map from the coefficients of a {@link TensorSpace} to one derivative on a grid, or its transpose. */
public final class Transform {
    private final Contraction alongX;
    private final Contraction alongY;
    private final int lines;

    Transform(Contraction alongX, Contraction alongY, int lines) {
        this.alongX = alongX;
        this.alongY = alongY;
        this.lines = lines;
    }

    /** Adds the image of the array that starts at {@code inOffset} to the one at {@code outOffset}. */
    public void addTo(double[] out, int outOffset, double[] in, int inOffset) {
        double[] half = new double[alongX.rows * lines];
        alongX.addTo(half, 0, in, inOffset, lines);
        alongY.addTo(out, outOffset, half, 0, alongX.rows);
    }

    public double[] apply(double[] in) {
        double[] out = new double[alongX.rows * alongY.rows];
        addTo(out, 0, in, 0);
        return out;
    }
}
