package org.webpanel.postprocess.internal.export;

import java.util.ArrayList;
import java.util.List;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.postprocess.internal.Descriptions;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Flange;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Stiffener;

/**
 * A flange or stiffener as a flat plate, square to the web and joined to it along one line.
 *
 * @param from the z of one free edge, measured from the web; zero for a plate on one side
 */
record Strip(String name, double y, double from, double to, double thickness, boolean isFlange) {
    /** Shells across each side. */
    private static final int ELEMENTS = 2;

    static List<Strip> of(Panel panel) {
        List<Strip> strips = new ArrayList<>();
        for (Edge edge : Descriptions.platedEdges(panel)) {
            Flange flange = panel.flange(edge).orElseThrow();
            strips.add(new Strip(
                    edge + "FLANGE",
                    edge == Edge.TOP ? panel.depth() : 0,
                    -flange.width() / 2,
                    flange.width() / 2,
                    flange.thickness(),
                    true));
        }
        for (int k = 0; k < panel.stiffeners().size(); k++) {
            strips.add(of(panel, k));
        }
        return strips;
    }

    /** A stiffener given by ratios becomes the bar on both sides that has its area and its bending stiffness. */
    private static Strip of(Panel panel, int index) {
        String name = "STIFFENER" + (index + 1);
        double t = panel.thickness();
        if (panel.stiffeners().get(index) instanceof Stiffener.Flat flat) {
            double reach = flat.width() + t / 2;
            return new Strip(name, flat.y(), flat.sides() == 2 ? -reach : 0, reach, flat.thickness(), false);
        }
        Stiffener.Ratios ratios = (Stiffener.Ratios) panel.stiffeners().get(index);
        double nu = panel.material().poissonRatio();
        double width = t * Math.sqrt(ratios.gamma() / ratios.delta() / (1 - nu * nu));
        double thickness = ratios.delta() * panel.depth() * t / width;
        if (!(width >= 2 * thickness && width <= 100 * thickness)) {
            throw new InvalidInputException(
                    "stiffener." + (index + 1),
                    "has ratios that no flat bar has, so it cannot be exported as a"
                            + " plate; give its width, thickness and sides");
        }
        return new Strip(name, ratios.y(), -width / 2, width / 2, thickness, false);
    }

    /** The corner and midside positions across it, among them zero. */
    double[] across() {
        return Grid.evenly(from, to, (from == 0 ? 2 : 4) * ELEMENTS);
    }

    /** The place in {@link #across} of the joint with the web. */
    int joint() {
        return from == 0 ? 0 : 2 * ELEMENTS;
    }
}
