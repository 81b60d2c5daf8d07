package org.webpanel.solver;

/** An edge of the panel, and so one of its welds. */
public enum Edge {
    /** The flange at y = b. */
    TOP,
    /** The flange at y = 0. */
    BOTTOM,
    /** The end at x = 0. */
    LEFT,
    /** The end at x = a. */
    RIGHT;

    public boolean isFlange() {
        return this == TOP || this == BOTTOM;
    }
}
