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

    /** Lays surfaces side by side between ascending stations along x. Each part's x runs from its own left end. */
    static Surface joinedAlongX(double[] stations, List<Surface> parts) {
        Partition bays = new Partition(stations, new int[parts.size()]);
        return (grid, dx, dy) -> {
            double[] x = grid.x();
            double[] values = new double[grid.size()];
            for (int first = 0, end = 0; first < x.length; first = end) {
                int bay = bays.elementAt(x[first]);
                while (end < x.length && bays.elementAt(x[end]) == bay) {
                    end++;
                }
                double[] local = Arrays.stream(x, first, end)
                        .map(point -> point - stations[bay])
                        .toArray();
                double[] part = parts.get(bay).on(new Grid(local, grid.y()), dx, dy);
                for (int j = 0; j < grid.y().length; j++) {
                    System.arraycopy(part, j * local.length, values, j * x.length + first, local.length);
                }
            }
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
