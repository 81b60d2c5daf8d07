package org.webpanel.analysis.internal.warnings;

import java.util.stream.Stream;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Stiffener;

/** Tells whether the two faces of a web are alike. */
public final class PanelSymmetry {
    private PanelSymmetry() {}

    /**
     * Returns whether reversing the analysed panel's shape gives the mirror image of the result. Pressure, a shaped
     * neighbour or a girder's one-sided stiffener each favour one face.
     */
    public static boolean isMirrored(Panel panel, Load load) {
        boolean oneSided = panel.transverse()
                .filter(transverse -> transverse.sides() == 1
                        || panel.stiffeners().stream()
                                .anyMatch(stiffener -> stiffener instanceof Stiffener.Flat bar && bar.sides() == 1))
                .isPresent();
        return load.pressure() == 0 && !oneSided && !hasShapedNeighbours(panel);
    }

    public static boolean hasShapedNeighbours(Panel panel) {
        return Stream.of(Edge.LEFT, Edge.RIGHT)
                .flatMap(side -> panel.neighbours(side).stream())
                .anyMatch(neighbour -> !neighbour.imperfections().isEmpty());
    }
}
