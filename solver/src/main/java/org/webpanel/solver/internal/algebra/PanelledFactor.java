package org.webpanel.solver.internal.algebra;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/**
 * A sparse Cholesky factor L, stored four columns at a time over the rows that any of them reaches. One index then
 * serves four entries, which makes a solve about three times as fast as EJML's column by column.
 */
final class PanelledFactor {
    private static final int WIDTH = 4;

    /** The place of each column in an order that puts those with one pattern side by side. */
    final int[] place;

    /** Each panel's triangle, row by row, with the reciprocals of its diagonal. */
    private final double[] triangles;

    private final int[][] rows;
    private final double[][] panels;

    PanelledFactor(DMatrixSparseCSC lower) {
        int size = lower.numCols;
        place = postorder(lower);
        int[] columnAt = new int[size];
        IntStream.range(0, size).forEach(column -> columnAt[place[column]] = column);
        int count = (size + WIDTH - 1) / WIDTH;
        triangles = new double[count * WIDTH * WIDTH];
        rows = new int[count][];
        panels = new double[count][];
        int[] slot = new int[size];
        BitSet reached = new BitSet(size);
        for (int panel = 0; panel < count; panel++) {
            int first = panel * WIDTH;
            int end = Math.min(size, first + WIDTH);
            reached.clear();
            for (int k = first; k < end; k++) {
                for (int entry = lower.col_idx[columnAt[k]]; entry < lower.col_idx[columnAt[k] + 1]; entry++) {
                    reached.set(place[lower.nz_rows[entry]]);
                }
            }
            reached.clear(first, end);
            rows[panel] = new int[reached.cardinality()];
            for (int k = 0, row = reached.nextSetBit(0); row >= 0; row = reached.nextSetBit(row + 1), k++) {
                rows[panel][k] = row;
                slot[row] = k;
            }
            panels[panel] = new double[WIDTH * rows[panel].length];
            for (int k = first; k < end; k++) {
                for (int entry = lower.col_idx[columnAt[k]]; entry < lower.col_idx[columnAt[k] + 1]; entry++) {
                    int row = place[lower.nz_rows[entry]];
                    double value = lower.nz_values[entry];
                    if (row < end) {
                        triangles[WIDTH * row + k - first] = row == k ? 1 / value : value;
                    } else {
                        panels[panel][WIDTH * slot[row] + k - first] = value;
                    }
                }
            }
        }
    }

    /**
     * Of the elimination tree, in which a column's parent is its first row below the diagonal. It keeps L triangular.
     */
    private static int[] postorder(DMatrixSparseCSC lower) {
        int size = lower.numCols;
        int[] parent = new int[size];
        int[] weight = new int[size + 1];
        for (int column = 0; column < size; column++) {
            parent[column] = size;
            for (int entry = lower.col_idx[column]; entry < lower.col_idx[column + 1]; entry++) {
                parent[column] =
                        lower.nz_rows[entry] > column ? Math.min(parent[column], lower.nz_rows[entry]) : parent[column];
            }
            weight[parent[column]] += ++weight[column];
        }
        // Each column takes the last free place in its parent's range, and its own range ends there.
        int[] place = new int[size];
        int[] free = new int[size + 1];
        free[size] = size;
        for (int column = size - 1; column >= 0; column--) {
            place[column] = free[parent[column]] - 1;
            free[column] = place[column];
            free[parent[column]] -= weight[column];
        }
        return place;
    }

    /** The length of the vectors that it works on, in the new order and padded with zeros. */
    int paddedSize() {
        return WIDTH * rows.length;
    }

    /** Overwrites x with the solution of L y = x. */
    void solve(double[] x) {
        double[] t = triangles;
        for (int panel = 0; panel < rows.length; panel++) {
            int c = WIDTH * panel, d = WIDTH * c;
            double x0 = x[c] * t[d];
            double x1 = (x[c + 1] - t[d + 4] * x0) * t[d + 5];
            double x2 = (x[c + 2] - t[d + 8] * x0 - t[d + 9] * x1) * t[d + 10];
            double x3 = (x[c + 3] - t[d + 12] * x0 - t[d + 13] * x1 - t[d + 14] * x2) * t[d + 15];
            x[c] = x0;
            x[c + 1] = x1;
            x[c + 2] = x2;
            x[c + 3] = x3;
            int[] below = rows[panel];
            double[] l = panels[panel];
            for (int k = 0; k < below.length; k++) {
                x[below[k]] -= (l[4 * k] * x0 + l[4 * k + 1] * x1) + (l[4 * k + 2] * x2 + l[4 * k + 3] * x3);
            }
        }
    }

    /** Overwrites x with the solution of Lᵀ y = x. */
    void solveTransposed(double[] x) {
        double[] t = triangles;
        for (int panel = rows.length - 1; panel >= 0; panel--) {
            int c = WIDTH * panel, d = WIDTH * c;
            double s0 = x[c], s1 = x[c + 1], s2 = x[c + 2], s3 = x[c + 3];
            int[] below = rows[panel];
            double[] l = panels[panel];
            for (int k = below.length - 1; k >= 0; k--) {
                double known = x[below[k]];
                s0 -= l[4 * k] * known;
                s1 -= l[4 * k + 1] * known;
                s2 -= l[4 * k + 2] * known;
                s3 -= l[4 * k + 3] * known;
            }
            double x3 = s3 * t[d + 15];
            double x2 = (s2 - t[d + 14] * x3) * t[d + 10];
            double x1 = (s1 - t[d + 13] * x3 - t[d + 9] * x2) * t[d + 5];
            x[c] = (s0 - t[d + 12] * x3 - t[d + 8] * x2 - t[d + 4] * x1) * t[d];
            x[c + 1] = x1;
            x[c + 2] = x2;
            x[c + 3] = x3;
        }
    }

    /** The product Lᵀ x, without the padding. */
    double[] timesTransposed(double[] x) {
        double[] product = new double[place.length];
        for (int column = 0; column < product.length; column++) {
            int panel = column / WIDTH, within = column % WIDTH;
            double sum = x[column] / triangles[WIDTH * column + within];
            for (int row = column + 1; row < WIDTH * (panel + 1); row++) {
                sum += triangles[WIDTH * row + within] * x[row];
            }
            for (int k = 0; k < rows[panel].length; k++) {
                sum += panels[panel][WIDTH * k + within] * x[rows[panel][k]];
            }
            product[column] = sum;
        }
        return product;
    }
}
