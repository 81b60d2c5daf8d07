package org.webpanel.postprocess;

/** A buckling mode is a shape in which the flat panel buckles, at some multiple of its load. */
public interface BucklingMode {
    /** Returns the multiple of the load at which the panel buckles in this mode. */
    double factor();

    /** Returns the shape at a height of 1, with the sign of {@link org.webpanel.solver.Imperfection.Eigenmode}. */
    Field shape();
}
