package org.webpanel.solver;

/** Watches an analysis, and may cancel it. Its methods are called on the thread that runs the analysis. */
@FunctionalInterface
public interface ProgressMonitor {
    /** This monitor ignores the progress and never cancels. */
    ProgressMonitor NONE = (unknowns, factor) -> {};

    /**
     * Reports a load step. An analysis follows the load on several meshes, and along each part of a cycle, so the
     * factor starts again several times.
     *
     * @param unknowns the number of deflection unknowns of the present mesh
     * @param factor how much of the present load path is done, from 0 to 1
     */
    void stepTaken(int unknowns, double factor);

    /**
     * Returns true to end the analysis with a {@link java.util.concurrent.CancellationException}. It is asked thousands
     * of times a second, so it must be quick.
     */
    default boolean isCancelled() {
        return false;
    }
}
