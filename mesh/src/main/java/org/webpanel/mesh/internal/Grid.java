package org.webpanel.mesh.internal;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** The points (x[i], y[j]), each list ascending. Values on it are stored at {@code j * x.length + i}. */
public record Grid(double[] x, double[] y) {
    public static Grid point(double x, double y) {
        return new Grid(new double[] {x}, new double[] {y});
    }

    /** Returns equally spaced points that hit both ends exactly. */
    public static double[] evenly(double from, double to, int intervals) {
        double[] points = new double[intervals + 1];
        for (int i = 0; i < intervals; i++) {
            points[i] = from + (to - from) * i / intervals;
        }
        points[intervals] = to;
        return points;
    }

    public int size() {
        return x.length * y.length;
    }

    /** Moves any point that lies outside into the rectangle between two corners. */
    public Grid clampedTo(double fromX, double fromY, double toX, double toY) {
        return new Grid(clamp(x, fromX, toX), clamp(y, fromY, toY));
    }

    /** Does what {@link #clampedTo} does, and drops the points that then coincide. */
    public Grid within(double fromX, double fromY, double toX, double toY) {
        Grid clamped = clampedTo(fromX, fromY, toX, toY);
        return new Grid(
                Arrays.stream(clamped.x).distinct().toArray(),
                Arrays.stream(clamped.y).distinct().toArray());
    }

    private static double[] clamp(double[] points, double from, double to) {
        return Arrays.stream(points)
                .map(point -> Math.max(from, Math.min(to, point)))
                .toArray();
    }

    /** Evaluates a function of x and y at every point. */
    public double[] map(DoubleBinaryOperator function) {
        double[] values = new double[size()];
        Arrays.setAll(values, k -> function.applyAsDouble(x[k % x.length], y[k / x.length]));
        return values;
    }
}
