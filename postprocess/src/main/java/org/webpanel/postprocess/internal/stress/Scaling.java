package org.webpanel.postprocess.internal.stress;

import java.util.Arrays;
import org.webpanel.mesh.internal.Extremum;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.model.internal.Numbers;
import org.webpanel.postprocess.Peak;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Neighbour;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.plate.Plate;

/** Converts between the solver's dimensionless form and mm and MPa. */
public record Scaling(Panel panel) {
    /** Returns the stress that a dimensionless membrane force of 1 stands for, which is D / (b² t). */
    public double membraneStress() {
        return panel.eulerStress() / (Math.PI * Math.PI);
    }

    /** Returns the surface stress 6 M / t² that a dimensionless moment of 1 stands for. */
    double bendingStress() {
        return 6 * membraneStress();
    }

    Grid grid(double[] x, double[] y) {
        double start = 0 - lengthOf(Edge.LEFT);
        double end = panel.length() + lengthOf(Edge.RIGHT);
        double[] along = inDepths("x", x, start, end);
        if (panel.transverse().isPresent()) {
            // The stresses jump at a stiffener, and a point on one belongs to the analysed panel.
            double aspect = panel.length() / panel.depth();
            Arrays.setAll(
                    along,
                    k -> Math.abs(along[k] - aspect) < 1e-9
                            ? aspect - Plate.BESIDE
                            : Math.abs(along[k]) < 1e-9 ? 0 : along[k]);
        }
        return new Grid(along, inDepths("y", y, 0, panel.depth()));
    }

    private double lengthOf(Edge side) {
        return panel.neighbours(side).stream().mapToDouble(Neighbour::length).sum();
    }

    private double[] inDepths(String axis, double[] positions, double from, double to) {
        if (positions.length == 0) {
            throw new IllegalArgumentException("give at least one " + axis);
        }
        double margin = 1e-9 * (to - from);
        for (double position : positions) {
            if (!(position >= from - margin && position <= to + margin)) {
                throw new IllegalArgumentException(axis + " = " + position + " is outside the "
                        + (panel.transverse().isPresent() ? "girder" : "panel") + ", which runs from "
                        + Numbers.exact(from) + " to " + to + " mm");
            }
        }
        return Arrays.stream(positions)
                .map(position -> position / panel.depth())
                .toArray();
    }

    /** Converts a dimensionless extremum, whose value is multiplied by the unit. */
    Peak peak(Extremum extremum, double unit) {
        return new Peak(
                unit * extremum.value(),
                Math.min(panel.length(), panel.depth() * extremum.x()),
                panel.depth() * extremum.y());
    }
}
