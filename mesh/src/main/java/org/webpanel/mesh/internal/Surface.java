package org.webpanel.mesh.internal;

import java.util.Arrays;
import java.util.List;

/** A smooth function of x and y. */
@FunctionalInterface
public interface Surface {
    /** Evaluates the derivative of order (dx, dy) on a grid, into a new array. */
    double[] on(Grid grid, int dx, int dy);

    default double[] on(Grid grid) {
        return on(grid, 0, 0);
    }

    default Surface times(double factor) {
        return (grid, dx, dy) -> {
            double[] values = on(grid, dx, dy);
            Arrays.setAll(values, k -> factor * values[k]);
            return values;
        };
    }

    static Surface sum(List<Surface> parts) {
        return (grid, dx, dy) -> {
            double[] total = new double[grid.size()];
            for (Surface part : parts) {
                double[] values = part.on(grid, dx, dy);
                Arrays.setAll(total, k -> total[k] + values[k]);
            }
            return total;
        };
    }
}
