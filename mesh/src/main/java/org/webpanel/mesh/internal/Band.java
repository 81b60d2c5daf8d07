package org.webpanel.mesh.internal;

import java.util.Arrays;

/** A small matrix, row by row, that knows where its zeros are: a basis's functions reach only their own elements. */
public final class Band {
    final int rows;
    final int columns;
    final double[] entries;

    /** For each row, the columns from the first to before the second hold all that is not zero. Both only rise. */
    final int[][] rowReach;

    /** Likewise the rows, for each column. */
    final int[][] columnReach;

    private Band(double[][] matrix, boolean transposed) {
        rows = transposed ? matrix[0].length : matrix.length;
        columns = transposed ? matrix.length : matrix[0].length;
        entries = new double[rows * columns];
        rowReach = new int[2][rows];
        columnReach = new int[2][columns];
        Arrays.fill(rowReach[0], columns);
        Arrays.fill(columnReach[0], rows);
        for (int r = 0; r < rows; r++) {
            for (int c = 0; c < columns; c++) {
                entries[r * columns + c] = transposed ? matrix[c][r] : matrix[r][c];
                if (entries[r * columns + c] != 0) {
                    rowReach[0][r] = Math.min(rowReach[0][r], c);
                    rowReach[1][r] = c + 1;
                    columnReach[0][c] = Math.min(columnReach[0][c], r);
                    columnReach[1][c] = r + 1;
                }
            }
        }
        makeRising(rowReach);
        makeRising(columnReach);
    }

    public static Band of(double[][] matrix) {
        return new Band(matrix, false);
    }

    public static Band transposeOf(double[][] matrix) {
        return new Band(matrix, true);
    }

    /** So that a run of rows reaches from its first one's start to its last one's end. */
    private static void makeRising(int[][] reach) {
        int last = reach[0].length - 1;
        for (int k = 1; k <= last; k++) {
            reach[0][last - k] = Math.min(reach[0][last - k], reach[0][last - k + 1]);
            reach[1][k] = Math.max(reach[1][k], reach[1][k - 1]);
        }
    }

    /** The product of this and a matrix that is so many columns wide. */
    public Product times(double[] right, int offset, int width) {
        return new Product(entries, 0, right, offset, rows, columns, width, rowReach, true);
    }

    /** The product of a matrix that is so many rows high and this. */
    public Product after(double[] left, int offset, int height) {
        return new Product(left, offset, entries, 0, height, rows, columns, columnReach, false);
    }
}
