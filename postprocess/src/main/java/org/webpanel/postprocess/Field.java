package org.webpanel.postprocess;

/** One quantity over the whole panel. A point outside the panel is an {@link IllegalArgumentException}. */
public interface Field {
    /** The values at all points (x[i], y[j]), at [j][i]. Far faster than asking point by point. */
    double[][] on(double[] x, double[] y);

    default double at(double x, double y) {
        return on(new double[] {x}, new double[] {y})[0][0];
    }

    /** The value of largest magnitude. */
    Peak peak();
}
