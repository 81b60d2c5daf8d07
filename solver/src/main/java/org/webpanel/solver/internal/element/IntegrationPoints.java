package org.webpanel.solver.internal.element;

import java.util.Arrays;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Quadrature;
import org.webpanel.solver.internal.plate.Axis;
import org.webpanel.solver.internal.plate.Line;
import org.webpanel.solver.internal.plate.Plate;

/**
 * The quadrature points of the web and of the members that stretch with it. Each such member is one more row or column
 * of the grid, on which the web has no weight, so the same transforms serve both.
 */
final class IntegrationPoints {
    final Grid grid;

    /** Each point has this much of the web's area. */
    final double[] areas;

    private final Quadrature alongX;
    private final Quadrature alongY;

    IntegrationPoints(Plate plate, Quadrature x, Quadrature y) {
        alongX = x.withZeroWeightPoints(linesAlong(Axis.Y, plate));
        alongY = y.withZeroWeightPoints(linesAlong(Axis.X, plate));
        grid = new Grid(alongX.points(), alongY.points());
        areas = product(alongX.weights(), alongY.weights());
    }

    static double[] linesAlong(Axis axis, Plate plate) {
        return plate.members().stream()
                .filter(member -> member.line().axis() == axis && member.delta() > 0)
                .mapToDouble(member -> member.line().position())
                .toArray();
    }

    private static double[] product(double[] alongX, double[] alongY) {
        return new Grid(alongX, alongY).map((x, y) -> x * y);
    }

    Quadrature along(Axis axis) {
        return axis == Axis.X ? alongX : alongY;
    }

    /** Returns the weights, on the whole grid, of the integral along one of its lines. */
    double[] lengths(Line line) {
        double[] across = Arrays.stream(along(line.axis().other()).points())
                .map(point -> point == line.position() ? 1 : 0)
                .toArray();
        return line.axis() == Axis.X ? product(alongX.weights(), across) : product(across, alongY.weights());
    }
}
