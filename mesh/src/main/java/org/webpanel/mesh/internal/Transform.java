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

    /** From coefficients to values on a grid. Each matrix holds its functions (columns) at its points (rows). */
    public static Transform evaluation(double[][] alongX, double[][] alongY) {
        return new Transform(new Contraction(alongX), new Contraction(alongY), alongY[0].length);
    }

    /** The transpose of {@link #evaluation}. */
    public static Transform integration(double[][] alongX, double[][] alongY) {
        return new Transform(Contraction.transposeOf(alongX), Contraction.transposeOf(alongY), alongY.length);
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
