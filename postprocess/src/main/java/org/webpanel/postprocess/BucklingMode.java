package org.webpanel.postprocess;

/** A buckling mode of the flat panel. */
public interface BucklingMode {
    /** The multiple of the load at which it buckles. */
    double factor();

    /** Scaled to a height of 1, and signed as {@link org.webpanel.solver.Imperfection.Eigenmode} describes. */
    Field shape();
}
