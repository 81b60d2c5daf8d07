package org.webpanel.mesh.internal;

/**
 * The product of an m by k matrix a and a k by n matrix b, both stored row by row from an offset.
 *
 * @param reach the terms that are not zero, for each row of the result if {@code byRows} and otherwise for each column
 */
public record Product(
        double[] a, int aOffset, double[] b, int bOffset, int m, int k, int n, int[][] reach, boolean byRows) {
    /** Returns the first non-zero term of a tile that starts at this row and column. */
    int from(int row, int column) {
        return reach[0][byRows ? row : column];
    }

    /** Returns the end of the non-zero terms of a tile that ends at this row and column. */
    int to(int row, int column) {
        return reach[1][byRows ? row : column];
    }
}
