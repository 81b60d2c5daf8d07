package org.webpanel.solver.internal.algebra;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.webpanel.mesh.internal.Substitution;

/**
 * A sparse Cholesky factor L, laid out for solving eight unknowns at a time: once by rows for L, and once by columns
 * for its transpose. Each block on the diagonal is inverted into its panel, so that a step is one short dense
 * product.
 */
final class PanelledFactor {
    private static final int WIDTH = Substitution.WIDTH;

    /** The place of each column in an order that puts those with one pattern side by side. */
    final int[] place;

    private final Substitution forward;
    private final Substitution backward;

    PanelledFactor(DMatrixSparseCSC lower) {
        place = postorder(lower);
        backward = substitution(lower, false);
        forward = substitution(CommonOps_DSCC.transpose(lower, null, null), true);
    }

    /** Takes a matrix whose columns are the equations. */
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
            double[] panel = new double[WIDTH * index.length];
            double[] block = new double[WIDTH * WIDTH];
            for (int k = first; k < end; k++) {
                panel[(WIDTH + 1) * (k - first)] = 1;
                for (int entry = equations.col_idx[columnAt[k]]; entry < equations.col_idx[columnAt[k] + 1]; entry++) {
                    int term = slot[place[equations.nz_rows[entry]]];
                    (term < WIDTH ? block : panel)[WIDTH * term + k - first] =
                            term < WIDTH ? equations.nz_values[entry] : -equations.nz_values[entry];
                }
            }
            for (int at = 0; at < panel.length; at += WIDTH) {
                solveBlock(block, end - first, ascending, panel, at);
            }
            steps.places()[step] = first;
            steps.indices()[step] = index;
            steps.panels()[step] = panel;
        }
        return steps;
    }

    /** In place, for a triangle that is stored column by column. */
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

    /** The length of the vectors that it works on, in the new order and padded with zeros. */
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

    /** The product Lᵀ x, without the padding: each step of that solve, undone. */
    double[] timesTransposed(double[] x) {
        double[] product = x.clone();
        for (int step = 0; step < backward.places().length; step++) {
            int first = backward.places()[step];
            int[] index = backward.indices()[step];
            double[] panel = backward.panels()[step];
            for (int k = WIDTH; k < index.length; k++) {
                for (int row = 0; row < WIDTH; row++) {
                    product[first + row] -= panel[WIDTH * k + row] * x[index[k]];
                }
            }
            solveBlock(panel, Math.min(WIDTH, place.length - first), false, product, first);
        }
        return Arrays.copyOf(product, place.length);
    }
}
