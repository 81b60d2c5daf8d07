package org.webpanel.solver.internal.algebra;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;
import org.ejml.sparse.csc.mult.MatrixVectorMult_DSCC;

/**
 * Coordinates z in which a stiffness K is the identity: with TᵀKT = LLᵀ, the coefficients are T L⁻ᵀ z and their energy
 * is z·z / 2. Plain conjugate gradients in z are those preconditioned by K, and lengths in z do not depend on the mesh.
 */
public final class EnergyCoordinates {
    private final DMatrixSparseCSC freedoms;
    private final DMatrixSparseCSC transposed;
    private final DMatrixSparseCSC lower;

    public EnergyCoordinates(DMatrixSparseCSC stiffness, Freedoms allowed) {
        freedoms = allowed.matrix();
        transposed = CommonOps_DSCC.transpose(freedoms, null, null);
        CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();
        if (!cholesky.decompose(
                CommonOps_DSCC.mult(transposed, CommonOps_DSCC.mult(stiffness, freedoms, null), null))) {
            throw new IllegalStateException("the stiffness matrix is not positive definite");
        }
        lower = cholesky.getL();
    }

    public int size() {
        return freedoms.numCols;
    }

    /** The coefficients at z. */
    public double[] coefficients(double[] z) {
        double[] free = z.clone();
        TriangularSolver_DSCC.solveTranL(lower, free);
        double[] coefficients = new double[freedoms.numRows];
        MatrixVectorMult_DSCC.mult(freedoms, free, 0, coefficients, 0);
        return coefficients;
    }

    /** The forces on z that do the same work as these forces on the coefficients. */
    public double[] forces(double[] onCoefficients) {
        double[] forces = new double[size()];
        MatrixVectorMult_DSCC.mult(transposed, onCoefficients, 0, forces, 0);
        TriangularSolver_DSCC.solveL(lower, forces);
        return forces;
    }

    /** The coefficients in equilibrium with these forces. */
    public double[] solve(double[] onCoefficients) {
        return coefficients(forces(onCoefficients));
    }
}
