package org.webpanel.postprocess;

/** A weld gives the stresses normal to its line. A position is x along a flange or stiffener, and y along an end. */
public interface Weld {
    /** Returns the bending stress on the +z face. The -z face has its negative, and a simple support has none. */
    double[] bending(double... positions);

    /** Returns the mid-plane stress, which adds to the bending stress on both faces. */
    double[] membrane(double... positions);

    /** Returns the largest bending stress. Where its value is positive, the +z face is the one in tension. */
    Peak peakBending();
}
