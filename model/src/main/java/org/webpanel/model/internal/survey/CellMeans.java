package org.webpanel.model.internal.survey;

import org.webpanel.model.internal.shape.SmoothSeries;

/** Averages a dense survey in some 10,000 cells, by which the third mode loses 0.04% of its amplitude. */
final class CellMeans {
    static final int CELLS = 10_000;

    private final CellGrid grid;

    /** Each cell has the sums of x / a, y / b and z, and the number of its readings. */
    private final double[][] sums;

    /** Readings on one line get a single row of cells. */
    CellMeans(double length, double depth, boolean oneLine) {
        int rows = oneLine ? 1 : (int) Math.sqrt(CELLS * depth / length);
        grid = new CellGrid(length, depth, CELLS / rows, rows);
        sums = new double[grid.size()][4];
    }

    void add(double x, double y, double z) {
        double[] sum = sums[grid.cell(x, y)];
        sum[0] += x / grid.length();
        sum[1] += y / grid.depth();
        sum[2] += z;
        sum[3]++;
    }

    void addTo(SmoothSeries series) {
        for (double[] sum : sums) {
            if (sum[3] > 0) {
                series.add(sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3], sum[3]);
            }
        }
    }
}
