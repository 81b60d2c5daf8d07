package org.webpanel.postprocess;

/** The stresses normal to one weld. Positions are x along a flange or stiffener, and y along an end. */
public interface Weld {
    /** The bending stress on the +z face; that on the -z face is its negative. Zero on a simple support. */
    double[] bending(double... positions);

    /** The mid-plane stress, which adds to the bending stress on both faces. */
    double[] membrane(double... positions);

    /** The largest bending stress. Where its value is positive, the +z face is the one in tension. */
    Peak peakBending();
}
