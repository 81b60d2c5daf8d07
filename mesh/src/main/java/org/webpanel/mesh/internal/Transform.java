package org.webpanel.mesh.internal;

/** The linear map from the coefficients of a {@link TensorSpace} to one derivative on a grid, or its transpose. */
public final class Transform {
    /** With x running fastest, the image of an array is alongY · array · alongX. */
    private final BandMatrix alongX;

    private final BandMatrix alongY;

    /** The order of the two products follows the count of operations, which for a line of points differs tenfold. */
    private final boolean xFirst;

    Transform(BandMatrix alongX, BandMatrix alongY) {
        this.alongX = alongX;
        this.alongY = alongY;
        xFirst = (long) alongY.columns * alongX.columns * (alongX.rows + alongY.rows)
                <= (long) alongY.rows * alongX.rows * (alongY.columns + alongX.columns);
    }

    /** Maps coefficients to values on a grid. Each matrix holds its functions (columns) at its points (rows). */
    public static Transform evaluation(double[][] alongX, double[][] alongY) {
        return new Transform(BandMatrix.transposeOf(alongX), BandMatrix.of(alongY));
    }

    /** This is the transpose of {@link #evaluation}. */
    public static Transform integration(double[][] alongX, double[][] alongY) {
        return new Transform(BandMatrix.of(alongX), BandMatrix.transposeOf(alongY));
    }

    /** Returns the length of the work array that {@link #into} needs. */
    public int scratchSize() {
        return xFirst ? alongY.columns * alongX.columns : alongY.rows * alongX.rows;
    }

    /** Overwrites {@code out} with the image of the array that starts at {@code inOffset}. */
    public void into(double[] out, double[] in, int inOffset, double[] scratch) {
        if (xFirst) {
            Kernels.multiply(alongX.after(in, inOffset, alongY.columns), scratch, 0);
            Kernels.multiply(alongY.times(scratch, 0, alongX.columns), out, 0);
        } else {
            Kernels.multiply(alongY.times(in, inOffset, alongX.rows), scratch, 0);
            Kernels.multiply(alongX.after(scratch, 0, alongY.rows), out, 0);
        }
    }

    /** Adds that image to the array that starts at {@code outOffset}. */
    public void addTo(double[] out, int outOffset, double[] in, int inOffset) {
        double[] image = new double[alongX.columns * alongY.rows];
        into(image, in, inOffset, new double[scratchSize()]);
        for (int k = 0; k < image.length; k++) {
            out[outOffset + k] += image[k];
        }
    }

    public double[] apply(double[] in) {
        double[] out = new double[alongX.columns * alongY.rows];
        into(out, in, 0, new double[scratchSize()]);
        return out;
    }
}
