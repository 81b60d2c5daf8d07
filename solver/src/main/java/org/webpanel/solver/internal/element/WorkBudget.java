package org.webpanel.solver.internal.element;

import org.webpanel.solver.Analysis;

/**
 * Counts the arithmetic of one analysis, so that a hopeless one ends at the same point on every machine. Every costly
 * step passes through here, which also makes it the place to notice a cancellation.
 */
public final class WorkBudget {
    /** The unit is one pass over an integration point. The reference panel takes about a million. */
    private static final double USUAL_BUDGET = 2e8;

    private final double budget;
    private final RunMonitor monitor;

    // Later queries of a finished result may add to this from several threads, but nothing reads it then.
    private long spent;

    /** Whoever asks for a tight tolerance, many steps or many panels expects to wait longer. */
    public WorkBudget(Analysis analysis, int panels, RunMonitor monitor) {
        this.monitor = monitor;
        budget = USUAL_BUDGET * panels * (analysis.tolerance() <= 1e-3 ? 3 : 1) * Math.max(1, analysis.steps() / 50.0);
    }

    void spend(int points) {
        monitor.checkCancelled();
        spent += points;
    }

    RunMonitor monitor() {
        return monitor;
    }

    public boolean isExhausted() {
        return spent > budget;
    }
}
