package org.webpanel.model.internal.survey;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/**
 * A bicubic B-spline surface that minimises Σ (z − w)² + λ ∫ (w_xx² + 2 w_xy² + w_yy²) dA, with the derivatives taken
 * as differences of its coefficients (Eilers and Marx 1996). Unlike a sine series it is local: it follows a dent, and
 * it runs on as a plane where it has no points.
 */
final class SmoothingSpline {
    private final CellGrid knots;

    /** The coefficients are numbered along the shorter side first, which keeps the matrix's band narrow. */
    private final int strideX;

    private final int strideY;

    /** Entry [i][d] is that of the normal equations in row i and column i − d. */
    private final double[][] band;

    private final double[] rightSide;
    private final double[] coefficients;

    // These describe the last point that was located: its 16 basis functions and their values.
    private final int[] indices = new int[16];
    private final double[] values = new double[16];
    private final double[] alongX = new double[4];
    private final double[] alongY = new double[4];

    SmoothingSpline(CellGrid knots, double lambda) {
        this.knots = knots;
        int width = knots.columns() + 3;
        int height = knots.rows() + 3;
        strideX = width <= height ? 1 : height;
        strideY = width <= height ? width : 1;
        band = new double[width * height][3 * (strideX + strideY) + 1];
        rightSide = new double[width * height];
        coefficients = new double[width * height];
        double hx = knots.length() / knots.columns();
        double hy = knots.depth() / knots.rows();
        double[] second = {1, -2, 1};
        for (int j = 0; j < height; j++) {
            for (int i = 0; i < width; i++) {
                int k = i * strideX + j * strideY;
                if (i + 2 < width) {
                    addSquare(new int[] {k, k + strideX, k + 2 * strideX}, second, lambda * hy / (hx * hx * hx));
                }
                if (j + 2 < height) {
                    addSquare(new int[] {k, k + strideY, k + 2 * strideY}, second, lambda * hx / (hy * hy * hy));
                }
                if (i + 1 < width && j + 1 < height) {
                    addSquare(
                            new int[] {k, k + strideX, k + strideY, k + strideX + strideY},
                            new double[] {1, -1, -1, 1},
                            2 * lambda / (hx * hy));
                }
                // Points on one line would leave the tilt across it free.
                band[k][0] += 1e-9;
            }
        }
    }

    /** Adds weight × (Σ factor × coefficient)² to the quantity that is minimised. */
    private void addSquare(int[] at, double[] factors, double weight) {
        for (int a = 0; a < at.length; a++) {
            for (int b = 0; b < at.length; b++) {
                if (at[b] <= at[a]) {
                    band[at[a]][at[a] - at[b]] += weight * factors[a] * factors[b];
                }
            }
        }
    }

    /** Writes the four cubic B-splines that are not zero at a position, and returns the number of the first. */
    private static int basis(double share, int intervals, double[] result) {
        int first = Math.min(intervals - 1, (int) (share * intervals));
        double t = share * intervals - first;
        double s = 1 - t;
        result[0] = s * s * s / 6;
        result[1] = 2 / 3.0 - t * t * (1 - t / 2);
        result[2] = 2 / 3.0 - s * s * (1 - s / 2);
        result[3] = t * t * t / 6;
        return first;
    }

    private void locate(double x, double y) {
        int first = strideX * basis(x / knots.length(), knots.columns(), alongX)
                + strideY * basis(y / knots.depth(), knots.rows(), alongY);
        for (int k = 0; k < 16; k++) {
            indices[k] = first + (k & 3) * strideX + (k >> 2) * strideY;
            values[k] = alongX[k & 3] * alongY[k >> 2];
        }
    }

    /** Adds a point with the weight 1, or takes it out again with −1. */
    void add(double x, double y, double z, double weight) {
        locate(x, y);
        addSquare(indices, values, weight);
        for (int k = 0; k < 16; k++) {
            rightSide[indices[k]] += weight * values[k] * z;
        }
    }

    /** Fits the points that have been added. */
    void solve() {
        int size = coefficients.length;
        DMatrixSparseCSC upper = new DMatrixSparseCSC(size, size, size * band[0].length);
        for (int column = 0; column < size; column++) {
            for (int offset = band[column].length - 1; offset >= 0; offset--) {
                if (band[column][offset] != 0) {
                    upper.nz_rows[upper.nz_length] = column - offset;
                    upper.nz_values[upper.nz_length++] = band[column][offset];
                }
            }
            upper.col_idx[column + 1] = upper.nz_length;
        }
        LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> cholesky =
                LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
        if (!cholesky.setA(upper)) {
            throw new IllegalStateException("the smoothing spline's matrix is not positive definite");
        }
        cholesky.solve(DMatrixRMaj.wrap(size, 1, rightSide), DMatrixRMaj.wrap(size, 1, coefficients));
    }

    double height(double x, double y) {
        int first = strideX * basis(x / knots.length(), knots.columns(), alongX)
                + strideY * basis(y / knots.depth(), knots.rows(), alongY);
        double sum = 0;
        for (int j = 0; j < 4; j++, first += strideY) {
            sum += alongY[j]
                    * (alongX[0] * coefficients[first]
                            + alongX[1] * coefficients[first + strideX]
                            + alongX[2] * coefficients[first + 2 * strideX]
                            + alongX[3] * coefficients[first + 3 * strideX]);
        }
        return sum;
    }
}
