package org.webpanel.mesh.internal;

import java.util.Arrays;

/** Equal cells on a rectangle, and surfaces through values given at their corners. */
public final class NodalGrid {
    private final Grid nodes;
    private final boolean smooth;
    private final TensorSpace space;

    /** A smooth grid interpolates by C1 cubics. Otherwise it is bilinear, and every peak lies on a node. */
    public NodalGrid(double length, int cellsX, double height, int cellsY, boolean smooth) {
        this.smooth = smooth;
        nodes = new Grid(Grid.evenly(0, length, cellsX), Grid.evenly(0, height, cellsY));
        Continuity continuity = smooth ? Continuity.C1 : Continuity.C0;
        int degree = smooth ? 3 : 1;
        space = new TensorSpace(
                new Basis(Partition.uniform(length, cellsX, degree), continuity, 0),
                new Basis(Partition.uniform(height, cellsY, degree), continuity, 0));
    }

    public Grid nodes() {
        return nodes;
    }

    public Surface through(double[] values) {
        if (!smooth) {
            return space.surface(values);
        }
        return space.surface(Transform.evaluation(withSlopes(nodes.x()), withSlopes(nodes.y()))
                .apply(values));
    }

    /** Maps values to Hermite coefficients. Each slope is that of the parabola through the three nearest nodes. */
    private static double[][] withSlopes(double[] points) {
        int count = points.length;
        double[][] matrix = new double[2 * count][count];
        for (int i = 0; i < count; i++) {
            int middle = Math.max(1, Math.min(count - 2, i));
            matrix[2 * i][i] = 1;
            matrix[2 * i + 1][middle - 1] = (i - middle - 0.5) / points[1];
            matrix[2 * i + 1][middle] = -2 * (i - middle) / points[1];
            matrix[2 * i + 1][middle + 1] = (i - middle + 0.5) / points[1];
        }
        return matrix;
    }

    /** Returns the points just inside each corner of each cell, for a function that jumps between cells. */
    public Grid cellCorners() {
        return new Grid(justInside(nodes.x()), justInside(nodes.y()));
    }

    private static double[] justInside(double[] points) {
        double[] inside = new double[2 * (points.length - 1)];
        Arrays.setAll(inside, k -> points[(k + 1) / 2] + (k % 2 == 0 ? 1e-9 : -1e-9) * points[1]);
        return inside;
    }

    /** Averages the values at the {@link #cellCorners} that meet at each node. */
    public double[] averaged(double[] atCorners) {
        int width = 2 * (nodes.x().length - 1);
        double[] sums = new double[nodes.size()];
        int[] counts = new int[nodes.size()];
        for (int k = 0; k < atCorners.length; k++) {
            int node = (k / width + 1) / 2 * nodes.x().length + (k % width + 1) / 2;
            sums[node] += atCorners[k];
            counts[node]++;
        }
        Arrays.setAll(sums, node -> sums[node] / counts[node]);
        return sums;
    }
}
