package org.webpanel.solver.internal.plate;

import org.webpanel.solver.Analysis;

/** Counts the arithmetic of one analysis, so that a hopeless one ends at the same point on every machine. */
public final class Effort {
    /** In passes over a quadrature point; the reference panel takes about a million. */
    private static final double USUAL_BUDGET = 2e8;

    private final double budget;

    // Later queries of a finished result may add to this from several threads; nothing reads it then.
    private long spent;

    /** Whoever asks for a tight tolerance or many steps expects to wait longer. */
    public Effort(Analysis analysis) {
        budget = USUAL_BUDGET * (analysis.tolerance() <= 1e-3 ? 3 : 1) * Math.max(1, analysis.steps() / 50.0);
    }

    void spend(int points) {
        spent += points;
    }

    public boolean isExhausted() {
        return spent > budget;
    }
}
