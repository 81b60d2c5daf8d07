package org.webpanel.mesh.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/** A sparse matrix on a tensor-product space, summed from products of one-dimensional matrices. */
public final class KroneckerSum {
    /** One product, with the rows of the non-zeros in each column of its two factors. */
    private record Term(
            int firstRow,
            int firstColumn,
            double factor,
            double[][] alongX,
            double[][] alongY,
            int[][] rowsX,
            int[][] rowsY) {}

    private final int size;
    private final List<Term> terms = new ArrayList<>();

    public KroneckerSum(int size) {
        this.size = size;
    }

    public KroneckerSum add(double factor, double[][] alongX, double[][] alongY) {
        return add(0, 0, factor, alongX, alongY);
    }

    /** Adds factor · alongX[i][k] · alongY[j][l] at row (i, j) and column (k, l) of the block that starts here. */
    public KroneckerSum add(int firstRow, int firstColumn, double factor, double[][] alongX, double[][] alongY) {
        terms.add(new Term(firstRow, firstColumn, factor, alongX, alongY, nonZeroRows(alongX), nonZeroRows(alongY)));
        return this;
    }

    /** Sums all the terms column by column, which is several times as quick as adding whole matrices. */
    public DMatrixSparseCSC matrix() {
        int most = terms.stream()
                .mapToInt(term -> count(term.rowsX) * count(term.rowsY))
                .sum();
        DMatrixSparseCSC sum = new DMatrixSparseCSC(size, size, most);
        // A row's entry belongs to the present column if it lies at or after that column's start.
        int[] entryOf = new int[size];
        Arrays.fill(entryOf, -1);
        for (int column = 0; column < size; column++) {
            for (Term term : terms) {
                addColumn(term, column, entryOf, sum);
            }
            sum.col_idx[column + 1] = sum.nz_length;
        }
        return sum;
    }

    private static void addColumn(Term term, int column, int[] entryOf, DMatrixSparseCSC sum) {
        int local = column - term.firstColumn;
        if (local < 0 || local >= term.rowsX.length * term.rowsY.length) {
            return;
        }
        int k = local % term.rowsX.length;
        int l = local / term.rowsX.length;
        for (int j : term.rowsY[l]) {
            for (int i : term.rowsX[k]) {
                int row = term.firstRow + j * term.alongX.length + i;
                if (entryOf[row] < sum.col_idx[column]) {
                    entryOf[row] = sum.nz_length;
                    sum.nz_rows[sum.nz_length++] = row;
                }
                sum.nz_values[entryOf[row]] += term.factor * term.alongX[i][k] * term.alongY[j][l];
            }
        }
    }

    private static int[][] nonZeroRows(double[][] matrix) {
        // The rows of zeros often share one array, which is then examined only once.
        IdentityHashMap<double[], Boolean> filled = new IdentityHashMap<>();
        int[] used = IntStream.range(0, matrix.length)
                .filter(r -> filled.computeIfAbsent(matrix[r], row -> Vectors.largest(row) > 0))
                .toArray();
        int[][] rows = new int[matrix[0].length][];
        Arrays.setAll(
                rows, c -> Arrays.stream(used).filter(r -> matrix[r][c] != 0).toArray());
        return rows;
    }

    private static int count(int[][] rows) {
        return Arrays.stream(rows).mapToInt(column -> column.length).sum();
    }
}
