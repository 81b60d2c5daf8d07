package org.webpanel.postprocess.internal.stress;

import java.util.List;
import java.util.stream.IntStream;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.model.internal.shape.SineSurface;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.plate.Plate;

/** A sine mode of the analysed panel's shape, as a surface over the whole model. */
public final class PanelMode {
    private PanelMode() {}

    /** The mode is zero in the neighbours, into which the sine itself would run on. */
    public static Surface of(Panel panel, Imperfection.Sine sine) {
        if (panel.transverse().isEmpty()) {
            return SineSurface.of(panel, List.of(sine));
        }
        double[] stations = Plate.of(panel).stations();
        int own = panel.neighbours(Edge.LEFT).size();
        return Surface.joinedAlongX(
                stations,
                IntStream.range(0, stations.length - 1)
                        .mapToObj(bay -> SineSurface.of(panel, bay == own ? List.of(sine) : List.of()))
                        .toList());
    }
}
