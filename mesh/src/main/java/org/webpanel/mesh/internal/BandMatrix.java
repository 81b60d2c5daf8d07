package org.webpanel.mesh.internal;

import java.util.Arrays;

/** A small matrix that is stored row by row. It is banded, since a basis function reaches only its own elements. */
public final class BandMatrix {
    final int rows;
    final int columns;
    final double[] entries;

    /** The non-zeros of row r lie in columns rowReach[0][r] to rowReach[1][r] - 1. Neither bound falls as r rises. */
    final int[][] rowReach;

    /** These are the same bounds on the rows of each column. */
    final int[][] columnReach;

    private BandMatrix(double[][] matrix, boolean transposed) {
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

    public static BandMatrix of(double[][] matrix) {
        return new BandMatrix(matrix, false);
    }

    public static BandMatrix transposeOf(double[][] matrix) {
        return new BandMatrix(matrix, true);
    }

    /** Widens the bounds so that several rows together reach from the start of the first to the end of the last. */
    private static void makeRising(int[][] reach) {
        int last = reach[0].length - 1;
        for (int k = 1; k <= last; k++) {
            reach[0][last - k] = Math.min(reach[0][last - k], reach[0][last - k + 1]);
            reach[1][k] = Math.max(reach[1][k], reach[1][k - 1]);
        }
    }

    /** Describes the product of this matrix and one that has {@code width} columns. */
    public Product times(double[] right, int offset, int width) {
        return new Product(entries, 0, right, offset, rows, columns, width, rowReach, true);
    }

    /** Describes the product of a matrix that has {@code height} rows and this one. */
    public Product after(double[] left, int offset, int height) {
        return new Product(left, offset, entries, 0, height, rows, columns, columnReach, false);
    }
}
