package org.webpanel.solver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.model.internal.member.PanelRow;
import org.webpanel.model.internal.shape.InitialShape;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.element.RunMonitor;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.state.BucklingModes;

/**
 * The unloaded shape of a girder, panel by panel. An eigenmode in a panel's shape is that of the panel alone, under
 * the stresses at its own mid-length. So it vanishes at the stiffeners, and does not depend on the other panels.
 */
final class GirderShape {
    /** The modes converge this closely, so that their error is negligible beside any tolerance on the girder. */
    private static final double MODE_TOLERANCE = 1e-3;

    private GirderShape() {}

    static Surface of(Problem problem, FactorisationCache cache, RunMonitor monitor, List<String> warnings) {
        Panel panel = problem.panel();
        PanelRow row = PanelRow.of(panel);
        List<Surface> shapes = new ArrayList<>();
        for (int k = 0; k < row.bays().size(); k++) {
            Panel alone = row.bays().get(k).alone();
            List<BucklingModes.Mode> modes = new ArrayList<>();
            if (InitialShape.highestEigenmode(alone) > 0) {
                Problem lone = new Problem(alone, problem.loadOf(row.bays().get(k)), Analysis.defaults());
                AdaptiveRefinement<Void> refinement =
                        new AdaptiveRefinement<>(lone, Optional.empty(), cache, monitor, Optional.empty());
                BucklingEstimate buckling = refinement.buckling(MODE_TOLERANCE);
                EigenmodeChecks.requireModes(
                        alone, buckling.modes().size(), !buckling.complete(), keyOf(k - row.own()));
                warnings.addAll(EigenmodeChecks.coincidences(
                        alone, refinement.level(buckling.level()).buckling().modes()));
                modes.addAll(buckling.modes());
            }
            shapes.add(InitialShape.of(alone, number -> modes.get(number - 1).shape()));
        }
        return Surface.joinedAlongX(Plate.of(panel).stations(), shapes);
    }

    private static String keyOf(int place) {
        return place == 0 ? "imperfection" : place < 0 ? "neighbours.left." + -place : "neighbours.right." + place;
    }
}
