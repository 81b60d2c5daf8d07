package org.webpanel.analysis.internal.warnings;

import org.webpanel.postprocess.Result;
import org.webpanel.solver.Status;

/** Says whether a result met its tolerance. */
public final class Accuracy {
    private Accuracy() {}

    /** This is stricter than the status, which on a fixed mesh does not look at the tolerance. */
    public static boolean isWithinTolerance(Result result) {
        return result.status() == Status.CONVERGED
                && result.errorEstimate().orElse(Double.POSITIVE_INFINITY)
                        <= result.analysis().tolerance();
    }
}
