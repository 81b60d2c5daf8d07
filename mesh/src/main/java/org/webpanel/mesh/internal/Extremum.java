package org.webpanel.mesh.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The value of largest magnitude of a function, with its sign, and where it is. */
public record Extremum(double value, double x, double y) {
    /** Peaks this close in height count as equal, so that rounding never chooses between mirror images. */
    private static final double TIE = 1e-6;
    /** On a grid that resolves the function, a peak sampled below this part of the best cannot be the highest. */
    private static final double CANDIDATE = 0.9;

    private static final int MOST_PEAKS = 48;
    private static final int ZOOMS = 9;
    private static final int ZOOM_INTERVALS = 8;

    public double magnitude() {
        return Math.abs(value);
    }

    /**
     * Searches the rectangle (or line) that a grid spans, between its points too. Of equal peaks it gives the one
     * with the least x, and then the greatest y.
     *
     * @param function gives the values on any grid
     */
    public static Extremum of(Function<Grid, double[]> function, Grid grid) {
        return of(function, grid, TIE);
    }

    /** Here peaks count as equal if their relative difference is below {@code tie}, which may be up to 0.05. */
    public static Extremum of(Function<Grid, double[]> function, Grid grid, double tie) {
        double[] values = function.apply(grid);
        double highest = Math.abs(values[indexOfLargest(values)]);
        if (!(highest > 0)) {
            return new Extremum(highest, grid.x()[0], grid.y()[grid.y().length - 1]);
        }
        List<Extremum> peaks = IntStream.range(0, values.length)
                .filter(k -> Math.abs(values[k]) >= CANDIDATE * highest && isLocalPeak(values, grid, k))
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.abs(values[k])))
                .limit(MOST_PEAKS)
                .map(k -> refine(function, grid, k))
                .toList();
        double top = peaks.stream().mapToDouble(Extremum::magnitude).max().orElseThrow();
        double sameX = 1e-3 * (grid.x()[grid.x().length - 1] - grid.x()[0]);
        return peaks.stream()
                .filter(peak -> peak.magnitude() >= (1 - tie) * top)
                .reduce((a, b) -> (Math.abs(a.x - b.x) > sameX ? a.x < b.x : a.y >= b.y) ? a : b)
                .orElseThrow();
    }

    private static boolean isLocalPeak(double[] values, Grid grid, int k) {
        int width = grid.x().length;
        for (int j = Math.max(0, k / width - 1); j <= Math.min(grid.y().length - 1, k / width + 1); j++) {
            for (int i = Math.max(0, k % width - 1); i <= Math.min(width - 1, k % width + 1); i++) {
                if (Math.abs(values[j * width + i]) > Math.abs(values[k])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Resamples ever closer around the best point. It needs no derivatives, and edges need no special care. */
    private static Extremum refine(Function<Grid, double[]> function, Grid whole, int start) {
        double[] xs = whole.x();
        double[] ys = whole.y();
        double x = xs[start % xs.length];
        double y = ys[start / xs.length];
        double reachX = 2 * spacing(xs, start % xs.length);
        double reachY = 2 * spacing(ys, start / xs.length);
        double value = 0;
        for (int zoom = 0; zoom < ZOOMS; zoom++) {
            Grid window = new Grid(around(x, reachX, xs), around(y, reachY, ys));
            double[] values = function.apply(window);
            int best = indexOfLargest(values);
            value = values[best];
            x = window.x()[best % window.x().length];
            y = window.y()[best / window.x().length];
            // The next window reaches one and a half intervals, since an oblique ridge may peak beyond the next point.
            reachX *= 3.0 / ZOOM_INTERVALS;
            reachY *= 3.0 / ZOOM_INTERVALS;
        }
        return new Extremum(value, x, y);
    }

    private static double spacing(double[] points, int i) {
        return Math.max(points[i] - points[Math.max(0, i - 1)], points[Math.min(points.length - 1, i + 1)] - points[i]);
    }

    private static double[] around(double centre, double reach, double[] bounds) {
        return reach == 0
                ? new double[] {centre}
                : Grid.evenly(
                        Math.max(bounds[0], centre - reach),
                        Math.min(bounds[bounds.length - 1], centre + reach),
                        ZOOM_INTERVALS);
    }

    private static int indexOfLargest(double[] values) {
        int best = 0;
        for (int k = 1; k < values.length; k++) {
            if (Math.abs(values[k]) > Math.abs(values[best])) {
                best = k;
            }
        }
        return best;
    }
}
