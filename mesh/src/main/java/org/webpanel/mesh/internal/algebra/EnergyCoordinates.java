package org.webpanel.mesh.internal.algebra;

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
    private final BlockedCholeskyFactor lower;
    private final int coefficients;

    // Each entry of T has a coefficient (its row), an unknown in the factor's order (its column) and a value.
    private final int[] coefficientOf;
    private final int[] unknownOf;
    private final double[] values;

    public EnergyCoordinates(DMatrixSparseCSC stiffness, ConstraintMatrix allowed) {
        DMatrixSparseCSC constraints = allowed.matrix();
        CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();
        if (!cholesky.decompose(CommonOps_DSCC.mult(
                CommonOps_DSCC.transpose(constraints, null, null),
                CommonOps_DSCC.mult(stiffness, constraints, null),
                null))) {
            throw new IllegalStateException("the stiffness matrix is not positive definite");
        }
        lower = new BlockedCholeskyFactor(cholesky.getL());
        coefficients = constraints.numRows;
        coefficientOf = Arrays.copyOf(constraints.nz_rows, constraints.nz_length);
        values = Arrays.copyOf(constraints.nz_values, constraints.nz_length);
        unknownOf = new int[constraints.nz_length];
        for (int unknown = 0; unknown < constraints.numCols; unknown++) {
            Arrays.fill(
                    unknownOf, constraints.col_idx[unknown], constraints.col_idx[unknown + 1], lower.place[unknown]);
        }
    }

    public int size() {
        return lower.place.length;
    }

    /** Returns a work array for the methods that take one. */
    public double[] newScratch() {
        return new double[lower.paddedSize()];
    }

    /** Returns the coefficients T L⁻ᵀ z. */
    public double[] coefficients(double[] z) {
        double[] result = new double[coefficients];
        coefficients(z, result, newScratch());
        return result;
    }

    /** Writes the coefficients into an existing array. */
    public void coefficients(double[] z, double[] result, double[] scratch) {
        System.arraycopy(z, 0, scratch, 0, size());
        lower.solveTransposed(scratch);
        Arrays.fill(result, 0);
        for (int k = 0; k < values.length; k++) {
            result[coefficientOf[k]] += values[k] * scratch[unknownOf[k]];
        }
    }

    /** Inverts {@link #coefficients}. It applies only where each unknown is a single coefficient. */
    public double[] at(double[] given) {
        double[] free = newScratch();
        gather(given, free);
        return lower.timesTransposed(free);
    }

    private void gather(double[] onCoefficients, double[] free) {
        Arrays.fill(free, 0);
        for (int k = 0; k < values.length; k++) {
            free[unknownOf[k]] += values[k] * onCoefficients[coefficientOf[k]];
        }
    }

    /** Returns the forces on z that do the same work as these forces on the coefficients. */
    public double[] forces(double[] onCoefficients) {
        double[] scratch = newScratch();
        forces(onCoefficients, scratch);
        return Arrays.copyOf(scratch, size());
    }

    /** Writes those forces at the start of a work array. */
    public void forces(double[] onCoefficients, double[] scratch) {
        gather(onCoefficients, scratch);
        lower.solve(scratch);
    }

    /** Returns the coefficients that are in equilibrium with these forces. */
    public double[] solve(double[] onCoefficients) {
        return coefficients(forces(onCoefficients));
    }
}
