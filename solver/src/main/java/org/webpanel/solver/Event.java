package org.webpanel.solver;

/**
 * Something that happens on the way to the full load.
 *
 * @param factor the fraction of the load at which it happens
 */
public record Event(Kind kind, double factor) {
    /** The kinds of event. */
    public enum Kind {
        /** The path branches, and the panel leaves the branch that it was on. */
        BIFURCATION,
        /** No stable state lies nearby, and the panel jumps to another shape. */
        SNAP,
        /** The von Mises stress on a face reaches the yield stress. */
        FIRST_YIELD
    }
}
