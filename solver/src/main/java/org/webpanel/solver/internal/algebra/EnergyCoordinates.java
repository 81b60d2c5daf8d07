package org.webpanel.solver.internal.algebra;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;

/**
 * Coordinates z in which a stiffness K is the identity: with TᵀKT = LLᵀ, the coefficients are T L⁻ᵀ z and their
 * energy is z·z / 2. Plain conjugate gradients in z are those preconditioned by K, and lengths in z do not depend on
 * the mesh.
 */
public final class EnergyCoordinates {
    private final PanelledFactor lower;
    private final int coefficients;

    // The entries of T: each one's coefficient, its freedom in the factor's order, and its value.
    private final int[] coefficientOf;
    private final int[] freedomOf;
    private final double[] shares;

    public EnergyCoordinates(DMatrixSparseCSC stiffness, Freedoms allowed) {
        DMatrixSparseCSC freedoms = allowed.matrix();
        CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();
        if (!cholesky.decompose(CommonOps_DSCC.mult(
                CommonOps_DSCC.transpose(freedoms, null, null),
                CommonOps_DSCC.mult(stiffness, freedoms, null),
                null))) {
            throw new IllegalStateException("the stiffness matrix is not positive definite");
        }
        lower = new PanelledFactor(cholesky.getL());
        coefficients = freedoms.numRows;
        coefficientOf = Arrays.copyOf(freedoms.nz_rows, freedoms.nz_length);
        shares = Arrays.copyOf(freedoms.nz_values, freedoms.nz_length);
        freedomOf = new int[freedoms.nz_length];
        for (int freedom = 0; freedom < freedoms.numCols; freedom++) {
            Arrays.fill(freedomOf, freedoms.col_idx[freedom], freedoms.col_idx[freedom + 1], lower.place[freedom]);
        }
    }

    public int size() {
        return lower.place.length;
    }

    /** An array for the methods that take a scratch. */
    public double[] newScratch() {
        return new double[lower.paddedSize()];
    }

    /** The coefficients at z. */
    public double[] coefficients(double[] z) {
        double[] result = new double[coefficients];
        coefficients(z, result, newScratch());
        return result;
    }

    /** The same, overwriting an array. */
    public void coefficients(double[] z, double[] result, double[] scratch) {
        System.arraycopy(z, 0, scratch, 0, size());
        lower.solveTransposed(scratch);
        Arrays.fill(result, 0);
        for (int k = 0; k < shares.length; k++) {
            result[coefficientOf[k]] += shares[k] * scratch[freedomOf[k]];
        }
    }

    /** The inverse of {@link #coefficients}, where each freedom is one coefficient. */
    public double[] at(double[] given) {
        double[] free = newScratch();
        gather(given, free);
        return lower.timesTransposed(free);
    }

    private void gather(double[] onCoefficients, double[] free) {
        Arrays.fill(free, 0);
        for (int k = 0; k < shares.length; k++) {
            free[freedomOf[k]] += shares[k] * onCoefficients[coefficientOf[k]];
        }
    }

    /** The forces on z that do the same work as these forces on the coefficients. */
    public double[] forces(double[] onCoefficients) {
        double[] scratch = newScratch();
        forces(onCoefficients, scratch);
        return Arrays.copyOf(scratch, size());
    }

    /** The same, at the start of a scratch. */
    public void forces(double[] onCoefficients, double[] scratch) {
        gather(onCoefficients, scratch);
        lower.solve(scratch);
    }

    /** The coefficients in equilibrium with these forces. */
    public double[] solve(double[] onCoefficients) {
        return coefficients(forces(onCoefficients));
    }
}
