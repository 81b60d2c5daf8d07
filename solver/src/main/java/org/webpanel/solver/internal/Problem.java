package org.webpanel.solver.internal;

import org.webpanel.model.internal.shape.InitialShape;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;

/** What is to be solved, and how closely. */
public record Problem(Panel panel, Load load, Analysis analysis) {
    private static final int LEAST_MODES = 3;

    int modesToReport() {
        return Math.max(LEAST_MODES, InitialShape.highestEigenmode(panel));
    }

    /** One mode beyond any in the imperfection is found, to see whether the two coincide. */
    int modesToFind() {
        return Math.max(LEAST_MODES, InitialShape.highestEigenmode(panel) + 1);
    }

    /**
     * Whoever asks for more than the usual steps wants each of them taken, and checked, on the mesh that is reported.
     */
    boolean allowsCoarsePredictor() {
        return analysis.steps() <= Analysis.defaults().steps();
    }

    /** Refuses the parts of a girder that a method of the 1981 paper lacks. */
    void requireBareWeb(String methodLacks, boolean refuseFlanges) {
        boolean flanges =
                panel.flange(Edge.TOP).isPresent() || panel.flange(Edge.BOTTOM).isPresent();
        String key = !panel.stiffeners().isEmpty()
                ? "stiffener"
                : panel.residualCompression() > 0 ? "residual" : flanges && refuseFlanges ? "flange" : "";
        if (!key.isEmpty()) {
            throw new InvalidInputException(key, methodLacks + "; remove it, or use method = \"finite-element\"");
        }
    }
}
