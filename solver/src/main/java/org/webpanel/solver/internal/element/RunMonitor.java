package org.webpanel.solver.internal.element;

import java.util.concurrent.CancellationException;
import org.webpanel.solver.ProgressMonitor;

/**
 * Connects an analysis to its caller's monitor until the analysis returns. States that a result solves for later
 * neither report progress nor can be cancelled.
 */
public final class RunMonitor implements AutoCloseable {
    private volatile ProgressMonitor monitor;

    public RunMonitor(ProgressMonitor monitor) {
        this.monitor = monitor;
    }

    public void stepTaken(int unknowns, double factor) {
        monitor.stepTaken(unknowns, factor);
    }

    public void checkCancelled() {
        if (monitor.isCancelled()) {
            throw new CancellationException("the analysis was cancelled");
        }
    }

    @Override
    public void close() {
        monitor = ProgressMonitor.NONE;
    }
}
