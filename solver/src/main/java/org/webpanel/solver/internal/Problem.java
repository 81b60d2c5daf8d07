package org.webpanel.solver.internal;

import org.webpanel.model.internal.member.BeamSection;
import org.webpanel.model.internal.member.PanelRow;
import org.webpanel.model.internal.shape.InitialShape;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;

/** What is to be solved, and how closely. */
public record Problem(Panel panel, Load load, Analysis analysis) {
    private static final int LEAST_MODES = 3;

    /** A girder's eigenmodes are those of its panels alone, so only a lone panel draws on the problem's own modes. */
    int highestEigenmode() {
        return panel.transverse().isPresent() ? 0 : InitialShape.highestEigenmode(panel);
    }

    int panels() {
        return 1
                + panel.neighbours(Edge.LEFT).size()
                + panel.neighbours(Edge.RIGHT).size();
    }

    /** Returns the stresses at the middle of one panel of the row. */
    Load loadOf(PanelRow.Bay bay) {
        double distance = (bay.start() + bay.end() - panel.length()) / 2 / panel.depth();
        return distance == 0 ? load : BeamSection.of(panel).loadAt(load, distance);
    }

    int modesToReport() {
        return Math.max(LEAST_MODES, highestEigenmode());
    }

    /** One mode beyond any in the imperfection is found, to see whether the two coincide. */
    int modesToFind() {
        return Math.max(LEAST_MODES, highestEigenmode() + 1);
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
        String key = panel.transverse().isPresent()
                ? "transverse"
                : !panel.stiffeners().isEmpty()
                        ? "stiffener"
                        : panel.residualCompression() > 0 ? "residual" : flanges && refuseFlanges ? "flange" : "";
        if (!key.isEmpty()) {
            throw new InvalidInputException(key, methodLacks + "; remove it, or use method = \"finite-element\"");
        }
    }
}
