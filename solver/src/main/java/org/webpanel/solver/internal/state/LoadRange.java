package org.webpanel.solver.internal.state;

/** The least and greatest multiples of the load that a cycle or a history reaches. */
public record LoadRange(double lowest, double highest) {
    /** Returns the load at which loading from zero first enters the range. */
    public double entry() {
        return Math.max(lowest, Math.min(highest, 0));
    }

    /** Widens the range to take in zero, and so every smaller multiple of the cycle. */
    public LoadRange fromZero() {
        return new LoadRange(Math.min(0, lowest), Math.max(0, highest));
    }

    public double magnitude() {
        return Math.max(Math.abs(lowest), Math.abs(highest));
    }
}
