package org.webpanel.postprocess.internal.stress;

import java.util.Arrays;
import org.webpanel.mesh.internal.Extremum;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.postprocess.Peak;
import org.webpanel.solver.Panel;

/** Converts between the solver's dimensionless form and mm and MPa. */
public record Scaling(Panel panel) {
    /** The membrane stress of a unit force, D / (b² t). */
    public double membraneStress() {
        return panel.eulerStress() / (Math.PI * Math.PI);
    }

    /** The surface stress 6 M / t² of a unit moment. */
    double bendingStress() {
        return 6 * membraneStress();
    }

    Grid grid(double[] x, double[] y) {
        return new Grid(inDepths("x", x, panel.length()), inDepths("y", y, panel.depth()));
    }

    private double[] inDepths(String axis, double[] positions, double end) {
        if (positions.length == 0) {
            throw new IllegalArgumentException("give at least one " + axis);
        }
        for (double position : positions) {
            if (!(position >= -1e-9 * end && position <= (1 + 1e-9) * end)) {
                throw new IllegalArgumentException(
                        axis + " = " + position + " is outside the panel, which runs from 0 to " + end + " mm");
            }
        }
        return Arrays.stream(positions)
                .map(position -> position / panel.depth())
                .toArray();
    }

    /** Takes a dimensionless extremum and the size of its unit. */
    Peak peak(Extremum extremum, double unit) {
        return new Peak(
                unit * extremum.value(),
                Math.min(panel.length(), panel.depth() * extremum.x()),
                panel.depth() * extremum.y());
    }
}
