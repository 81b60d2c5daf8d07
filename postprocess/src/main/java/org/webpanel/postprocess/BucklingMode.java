package org.webpanel.postprocess;

/** A buckling mode of the flat panel. */
public interface BucklingMode {
    /** The multiple of the load at which it buckles. */
    double factor();

    /** Scaled to a peak of +1. */
    Field shape();
}
