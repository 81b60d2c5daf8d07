package org.webpanel.solver.internal.cycle;

/** The least and greatest multiples of the load that a cycle or a history reaches. */
public record LoadSpan(double lowest, double highest) {
    /** Where loading from zero first enters it. */
    public double entry() {
        return Math.max(lowest, Math.min(highest, 0));
    }

    double reach() {
        return Math.max(Math.abs(lowest), Math.abs(highest));
    }
}
