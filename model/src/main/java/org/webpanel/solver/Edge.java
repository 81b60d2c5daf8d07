package org.webpanel.solver;

/** The panel has four edges, and each of them is a weld. */
public enum Edge {
    /** The top flange lies at y = b. */
    TOP,
    /** The bottom flange lies at y = 0. */
    BOTTOM,
    /** The left end lies at x = 0. */
    LEFT,
    /** The right end lies at x = a. */
    RIGHT;

    public boolean isFlange() {
        return this == TOP || this == BOTTOM;
    }
}
