package org.webpanel.mesh.internal.algebra;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.webpanel.mesh.internal.Substitution;

/**
 * A sparse Cholesky factor L, laid out for solving eight unknowns at a time: once by rows for L, and once by columns
 * for its transpose. The inverse of each diagonal block is multiplied into its block row, so that a step is one short
 * dense product.
 */
final class BlockedCholeskyFactor {
    private static final int WIDTH = Substitution.WIDTH;

    /** Each column has a place in a new order, which puts columns with the same sparsity pattern side by side. */
    final int[] place;

    private final Substitution forward;
    private final Substitution backward;

    BlockedCholeskyFactor(DMatrixSparseCSC lower) {
        place = postorder(lower);
        backward = substitution(lower, false);
        forward = substitution(CommonOps_DSCC.transpose(lower, null, null), true);
    }

    /** Builds the substitution for a triangular matrix whose columns hold the equations. */
    private Substitution substitution(DMatrixSparseCSC equations, boolean ascending) {
        int[] columnAt = new int[place.length];
        IntStream.range(0, place.length).forEach(column -> columnAt[place[column]] = column);
        int count = (place.length + WIDTH - 1) / WIDTH;
        Substitution steps = new Substitution(new int[count], new int[count][], new double[count][]);
        int[] slot = new int[count * WIDTH];
        int[] seenAt = new int[slot.length];
        int[] found = new int[slot.length];
        for (int step = 0; step < count; step++) {
            int first = WIDTH * (ascending ? step : count - 1 - step);
            int end = Math.min(place.length, first + WIDTH);
            int known = 0;
            for (int k = first; k < end; k++) {
                for (int entry = equations.col_idx[columnAt[k]]; entry < equations.col_idx[columnAt[k] + 1]; entry++) {
                    int other = place[equations.nz_rows[entry]];
                    if ((other < first || other >= end) && seenAt[other] != step + 1) {
                        seenAt[other] = step + 1;
                        found[known++] = other;
                    }
                }
            }
            // The block's own right-hand sides come first, and the unknowns that were found last come last.
            Arrays.sort(found, 0, known);
            int[] index = new int[WIDTH + known];
            for (int k = 0; k < index.length; k++) {
                index[k] = k < WIDTH ? first + k : found[ascending ? k - WIDTH : index.length - 1 - k];
                slot[index[k]] = k;
            }
            double[] blockRow = new double[WIDTH * index.length];
            double[] block = new double[WIDTH * WIDTH];
            for (int k = first; k < end; k++) {
                blockRow[(WIDTH + 1) * (k - first)] = 1;
                for (int entry = equations.col_idx[columnAt[k]]; entry < equations.col_idx[columnAt[k] + 1]; entry++) {
                    int term = slot[place[equations.nz_rows[entry]]];
                    (term < WIDTH ? block : blockRow)[WIDTH * term + k - first] =
                            term < WIDTH ? equations.nz_values[entry] : -equations.nz_values[entry];
                }
            }
            for (int at = 0; at < blockRow.length; at += WIDTH) {
                solveBlock(block, end - first, ascending, blockRow, at);
            }
            steps.places()[step] = first;
            steps.indices()[step] = index;
            steps.blockRows()[step] = blockRow;
        }
        return steps;
    }

    /** Solves in place with a triangular block that is stored column by column. */
    private static void solveBlock(double[] block, int size, boolean ascending, double[] values, int at) {
        for (int k = 0; k < size; k++) {
            int pivot = ascending ? k : size - 1 - k;
            values[at + pivot] /= block[(WIDTH + 1) * pivot];
            for (int row = ascending ? pivot + 1 : 0; row < (ascending ? size : pivot); row++) {
                values[at + row] -= block[WIDTH * pivot + row] * values[at + pivot];
            }
        }
    }

    /**
     * Returns a postorder of the elimination tree, which keeps L triangular. A column's parent is its first row below
     * the diagonal.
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
            weight[column]++;
            weight[parent[column]] += weight[column];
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

    /** The solves work on vectors of this length, which are in the new order and padded with zeros. */
    int paddedSize() {
        return WIDTH * forward.places().length;
    }

    /** Overwrites x with the solution of L y = x. */
    void solve(double[] x) {
        forward.applyTo(x);
    }

    /** Overwrites x with the solution of Lᵀ y = x. */
    void solveTransposed(double[] x) {
        backward.applyTo(x);
    }

    /** Returns Lᵀ x without the padding, by undoing each step of the backward substitution. */
    double[] timesTransposed(double[] x) {
        double[] product = x.clone();
        for (int step = 0; step < backward.places().length; step++) {
            int first = backward.places()[step];
            int[] index = backward.indices()[step];
            double[] blockRow = backward.blockRows()[step];
            for (int k = WIDTH; k < index.length; k++) {
                for (int row = 0; row < WIDTH; row++) {
                    product[first + row] -= blockRow[WIDTH * k + row] * x[index[k]];
                }
            }
            solveBlock(blockRow, Math.min(WIDTH, place.length - first), false, product, first);
        }
        return Arrays.copyOf(product, place.length);
    }
}
