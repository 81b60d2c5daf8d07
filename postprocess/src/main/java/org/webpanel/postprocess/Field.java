package org.webpanel.postprocess;

/** A field gives one quantity over the panel. A point outside the panel causes an IllegalArgumentException. */
public interface Field {
    /** Returns the value at each point (x[i], y[j]) as entry [j][i]. This is far faster than single points. */
    double[][] on(double[] x, double[] y);

    default double at(double x, double y) {
        return on(new double[] {x}, new double[] {y})[0][0];
    }

    /** Returns the value of largest magnitude, and its position. */
    Peak peak();
}
