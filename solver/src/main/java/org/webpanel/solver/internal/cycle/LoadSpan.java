package org.webpanel.solver.internal.cycle;

/** The least and greatest multiples of the load that a cycle or a history reaches. */
public record LoadSpan(double lowest, double highest) {
    /** Where loading from zero first enters it. */
    double entry() {
        return Math.max(lowest, Math.min(highest, 0));
    }

    /** Widened to take in no load, and so every smaller multiple of the cycle. */
    public LoadSpan fromZero() {
        return new LoadSpan(Math.min(0, lowest), Math.max(0, highest));
    }

    public double reach() {
        return Math.max(Math.abs(lowest), Math.abs(highest));
    }
}
