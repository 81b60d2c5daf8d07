package org.webpanel.io.internal.calculix;

import java.util.ArrayList;
import java.util.List;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.model.internal.text.Names;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Flange;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Stiffener;

/**
 * A flange or stiffener is exported as a flat plate, perpendicular to the web and joined to it along one line.
 *
 * @param from the z of one free edge, measured from the web; zero for a plate on one side
 */
record MemberPlate(String name, double y, double from, double to, double thickness, boolean isFlange) {
    /** The plate has this many shells on each side of the web. */
    private static final int ELEMENTS = 2;

    static List<MemberPlate> of(Panel panel) {
        List<MemberPlate> plates = new ArrayList<>();
        for (Edge edge : Names.platedEdges(panel)) {
            Flange flange = panel.flange(edge).orElseThrow();
            plates.add(new MemberPlate(
                    edge + "FLANGE",
                    edge == Edge.TOP ? panel.depth() : 0,
                    -flange.width() / 2,
                    flange.width() / 2,
                    flange.thickness(),
                    true));
        }
        for (int k = 0; k < panel.stiffeners().size(); k++) {
            plates.add(of(panel, k));
        }
        return plates;
    }

    /** A stiffener given by ratios becomes the bar on both sides that has its area and its bending stiffness. */
    private static MemberPlate of(Panel panel, int index) {
        String name = "STIFFENER" + (index + 1);
        double t = panel.thickness();
        if (panel.stiffeners().get(index) instanceof Stiffener.Flat flat) {
            double reach = flat.width() + t / 2;
            return new MemberPlate(name, flat.y(), flat.sides() == 2 ? -reach : 0, reach, flat.thickness(), false);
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
        return new MemberPlate(name, ratios.y(), -width / 2, width / 2, thickness, false);
    }

    /** The corner and midside positions across the plate include zero. */
    double[] across() {
        return Grid.evenly(from, to, (from == 0 ? 2 : 4) * ELEMENTS);
    }

    /** The joint with the web has this index in {@link #across}. */
    int joint() {
        return from == 0 ? 0 : 2 * ELEMENTS;
    }
}
