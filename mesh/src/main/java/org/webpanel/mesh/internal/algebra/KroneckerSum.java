package org.webpanel.mesh.internal.algebra;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** A sparse matrix on a tensor-product space, summed from products of one-dimensional matrices. */
public final class KroneckerSum {
    private DMatrixSparseCSC sum;

    public KroneckerSum(int size) {
        sum = new DMatrixSparseCSC(size, size);
    }

    public KroneckerSum add(double factor, double[][] alongX, double[][] alongY) {
        return add(0, 0, factor, alongX, alongY);
    }

    /** Adds factor · alongX[i][k] · alongY[j][l] at row (i, j) and column (k, l) of the block that starts here. */
    public KroneckerSum add(int firstRow, int firstColumn, double factor, double[][] alongX, double[][] alongY) {
        int[][] rowsX = nonZeroRows(alongX);
        int[][] rowsY = nonZeroRows(alongY);
        DMatrixSparseCSC term = new DMatrixSparseCSC(sum.numRows, sum.numCols, count(rowsX) * count(rowsY));
        int column = firstColumn;
        for (int l = 0; l < rowsY.length; l++) {
            for (int k = 0; k < rowsX.length; k++) {
                for (int j : rowsY[l]) {
                    for (int i : rowsX[k]) {
                        term.nz_rows[term.nz_length] = firstRow + j * alongX.length + i;
                        term.nz_values[term.nz_length++] = factor * alongX[i][k] * alongY[j][l];
                    }
                }
                term.col_idx[++column] = term.nz_length;
            }
        }
        Arrays.fill(term.col_idx, column, term.col_idx.length, term.nz_length);
        sum = CommonOps_DSCC.add(1, sum, 1, term, null, null, null);
        return this;
    }

    public DMatrixSparseCSC matrix() {
        return sum;
    }

    private static int[][] nonZeroRows(double[][] matrix) {
        int[][] rows = new int[matrix[0].length][];
        Arrays.setAll(
                rows,
                c -> IntStream.range(0, matrix.length)
                        .filter(r -> matrix[r][c] != 0)
                        .toArray());
        return rows;
    }

    private static int count(int[][] rows) {
        return Arrays.stream(rows).mapToInt(column -> column.length).sum();
    }
}
