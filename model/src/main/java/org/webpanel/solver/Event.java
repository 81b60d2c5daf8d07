package org.webpanel.solver;

/**
 * An event marks a change in the panel's behaviour on the way to the full load.
 *
 * @param factor the fraction of the load at which the event happens
 */
public record Event(Kind kind, double factor) {
    /** The kind says what has changed. */
    public enum Kind {
        /** The path branches, and the panel leaves the branch that it was on. */
        BIFURCATION,
        /** No stable state lies nearby, and the panel jumps to another shape. */
        SNAP,
        /** The von Mises stress on a face reaches the yield stress. */
        FIRST_YIELD
    }
}
