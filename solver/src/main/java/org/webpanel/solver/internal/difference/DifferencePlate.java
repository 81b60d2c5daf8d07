package org.webpanel.solver.internal.difference;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.NodalGrid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.algebra.ConjugateGradients;
import org.webpanel.mesh.internal.algebra.ConstraintMatrix;
import org.webpanel.mesh.internal.algebra.EnergyCoordinates;
import org.webpanel.mesh.internal.algebra.KroneckerSum;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Load;
import org.webpanel.solver.internal.element.Buckling;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.Tensor;
import org.webpanel.solver.internal.state.NodalState;
import org.webpanel.solver.internal.state.PlateState;
import org.webpanel.solver.internal.state.UnsolvableLoadException;

/**
 * Maeda and Okura (1981), equation 2, on one grid and for any stress ratio:
 *
 * <pre>
 * ∇⁴w = factor Nx(y) (w + w0),xx
 * </pre>
 *
 * The 13-point operator is factored once, as a band. Conjugate gradients on it then solve for any load below buckling.
 */
public final class DifferencePlate {
    private final Plate plate;
    private final Stencils x;
    private final Stencils y;
    private final NodalGrid mesh;
    private final Grid interior;
    private final EnergyCoordinates bending;
    private final DoubleUnaryOperator force;
    /** These are the values of Nx at the interior nodes. */
    private final double[] forces;

    public DifferencePlate(Plate plate, Load load, double eulerStress, int cellsX, int cellsY) {
        this.plate = plate;
        x = new Stencils(
                cellsX,
                plate.aspect() / cellsX,
                plate.edges().support(Edge.LEFT).isClamped());
        y = new Stencils(cellsY, 1.0 / cellsY, plate.edges().support(Edge.TOP).isClamped());
        mesh = new NodalGrid(plate.aspect(), cellsX, 1, cellsY, true);
        interior = new Grid(
                Arrays.copyOfRange(mesh.nodes().x(), 1, cellsX),
                Arrays.copyOfRange(mesh.nodes().y(), 1, cellsY));
        force = height -> Math.PI * Math.PI * load.stressAt(height) / eulerStress;
        forces = interior.map((along, height) -> force.applyAsDouble(height));

        KroneckerSum biharmonic = new KroneckerSum(interior.size())
                .add(1, x.fourth(), y.identity())
                .add(2, x.second(), y.second())
                .add(1, x.identity(), y.fourth());
        // The axis with fewer nodes runs fastest, for the narrower band.
        ConstraintMatrix order = new ConstraintMatrix(interior.size());
        for (int k = 0; k < interior.size(); k++) {
            order.add(cellsX <= cellsY ? k : k % y.interior() * x.interior() + k / y.interior());
        }
        bending = new EnergyCoordinates(biharmonic.matrix(), order);
    }

    private double[] softening(double[] z) {
        return geometricForces(bending.coefficients(z));
    }

    /** Returns Nx w,xx in energy coordinates. The operator is symmetric, since Nx does not vary along x. */
    private double[] geometricForces(double[] w) {
        double[] product = new double[w.length];
        int width = x.interior();
        for (int k = 0; k < w.length; k++) {
            double beside = (k % width > 0 ? w[k - 1] : 0) + (k % width < width - 1 ? w[k + 1] : 0);
            product[k] = forces[k] * (beside - 2 * w[k]) / (x.step() * x.step());
        }
        return bending.forces(product);
    }

    public Buckling buckling(int wanted) {
        if (force.applyAsDouble(0) >= 0 && force.applyAsDouble(1) >= 0) {
            return Buckling.NONE;
        }
        double intensity = Math.max(Math.abs(force.applyAsDouble(0)), Math.abs(force.applyAsDouble(1)));
        return Buckling.of(
                this::softening,
                bending.size(),
                intensity,
                wanted,
                z -> mesh.through(atNodes(bending.coefficients(z), Nodes::at)),
                mesh.nodes());
    }

    /** Returns a function that gives the state at any load factor below buckling. */
    public DoubleFunction<PlateState> response(Surface initialShape) {
        // The shape is differenced like w, since an interpolated shape's own second derivative is of first order only.
        double[] initialForces = geometricForces(initialShape.on(interior));
        return factor -> {
            ConjugateGradients.Step step = ConjugateGradients.solve(
                    z -> Vectors.plus(z, -factor, softening(z)), Vectors.times(-factor, initialForces), 1e-9);
            if (!step.solved()) {
                throw new UnsolvableLoadException(
                        "too large for the finite differences to solve; use method = \"finite-element\"", false);
            }
            return state(factor, initialShape, bending.coefficients(step.vector()));
        };
    }

    private PlateState state(double factor, Surface initialShape, double[] w) {
        double hx = x.step();
        double hy = y.step();
        Tensor derivatives = new Tensor(
                atNodes(w, (node, i, j) -> (node.at(i - 1, j) - 2 * node.at(i, j) + node.at(i + 1, j)) / (hx * hx)),
                atNodes(w, (node, i, j) -> (node.at(i, j - 1) - 2 * node.at(i, j) + node.at(i, j + 1)) / (hy * hy)),
                atNodes(
                        w,
                        (node, i, j) -> (node.at(i + 1, j + 1)
                                        - node.at(i + 1, j - 1)
                                        - node.at(i - 1, j + 1)
                                        + node.at(i - 1, j - 1))
                                / (4 * hx * hy)));
        return new NodalState(
                factor,
                plate,
                mesh,
                initialShape,
                atNodes(w, Nodes::at),
                derivatives,
                grid -> new Tensor(
                        grid.map((along, height) -> factor * force.applyAsDouble(height)),
                        new double[grid.size()],
                        new double[grid.size()]));
    }

    /** The deflection at node (i, j), on the edges and one node beyond them too. */
    private interface Nodes {
        double at(int i, int j);
    }

    private interface Stencil {
        double apply(Nodes w, int i, int j);
    }

    private double[] atNodes(double[] w, Stencil stencil) {
        Nodes extended = (i, j) -> x.sign(i) * y.sign(j) * w[y.source(j) * x.interior() + x.source(i)];
        double[] values = new double[mesh.nodes().size()];
        Arrays.setAll(values, k -> stencil.apply(extended, k % (x.cells() + 1), k / (x.cells() + 1)));
        return values;
    }
}
