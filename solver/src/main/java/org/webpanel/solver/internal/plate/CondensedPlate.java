package org.webpanel.solver.internal.plate;

import java.util.Optional;
import java.util.function.Supplier;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.solver.internal.algebra.ConjugateGradients;
import org.webpanel.solver.internal.algebra.Operator;
import org.webpanel.solver.internal.algebra.Vectors;
import org.webpanel.solver.internal.path.Potential;

/**
 * The plate's total potential with u and v eliminated. With e the stretch that w causes, N1 the flat plate's forces
 * under the full load and N2 the forces that e locks in, it is
 *
 * <pre>
 * z·z / 2 + ∫ (factor N1 + N2 / 2)·e dA + ∫ Nr w,x² / 2 dA
 * </pre>
 *
 * The residual force Nr has no term that is linear in w, since the unloaded shape is already in equilibrium with it.
 * The tangent is never formed. Each product is four transforms and a pair of sparse solves.
 */
public final class CondensedPlate implements Potential {
    /** At 45 degrees nothing is left of a shallow plate. */
    private static final double STEEPEST_SLOPE = 1;

    final Prestress prestress;
    final Surface initialShape;
    final Slopes w0;

    private final Discretisation model;

    /** Nr at each quadrature point, weighted by area. */
    private final double[] residual;

    private final TangentProduct product;
    private final double slenderness;
    private final Effort effort;

    /** Takes the unloaded shape, and b / t, which turns its slopes into true ones. */
    public CondensedPlate(
            Prestress prestress, Surface initialShape, ResidualStress residual, double slenderness, Effort effort) {
        this.prestress = prestress;
        this.initialShape = prestress.model.scheme.initialShape(initialShape);
        this.residual = residual.forces(prestress.model);
        this.slenderness = slenderness;
        this.effort = effort;
        model = prestress.model;
        product = new TangentProduct(model);
        w0 = Slopes.of(this.initialShape, model.section.points);
    }

    /**
     * At an equilibrium, the derivative by the slopes of w0 of J = linear·z + the work of the transverse forces on a
     * test slope. With K a = dJ/dz, it is that of the same work on the test slope less a's, at fixed z.
     */
    Optional<Slopes> shapeGradient(double[] z, double factor, double[] linear, Slopes test) {
        Loaded point = new Loaded(z, factor);
        ConjugateGradients.Step adjoint = ConjugateGradients.solve(
                point.tangent(), Vectors.plus(linear, 1, model.work(point.forceRate(test))), 1e-5);
        Slopes both = test.plus(1, model.slopes(adjoint.vector()));
        Tensor locked = lockedForces(Marguerre.stretchRate(point.total, both));
        return Optional.of(Marguerre.transverseForces(point.forces, both)
                        .plus(1, Marguerre.transverseForces(locked, point.w)))
                .filter(weights -> adjoint.solved());
    }

    /** Adds to transverse forces those of the residual stress on an added slope, and returns them. */
    Slopes withResidualStress(Slopes forces, Slopes w) {
        double[] alongX = forces.x();
        for (int q = 0; q < alongX.length; q++) {
            alongX[q] += residual[q] * w.x()[q];
        }
        return forces;
    }

    @Override
    public int size() {
        return model.size();
    }

    /** A bulge one thickness high has a z of 10 or more, and nothing buckles below sigma_e. */
    @Override
    public Scale scale() {
        return new Scale(10, Math.PI * Math.PI / prestress.intensity);
    }

    @Override
    public Point at(double[] z, double factor) {
        return new Loaded(z, factor);
    }

    /** A push towards +z near the top left corner, at fractions that no low mode has for a node. */
    @Override
    public double[] bias() {
        return model.work(Grid.point(0.137 * Math.min(1, model.plate.aspect()), 0.773), 0, 0, new double[] {1});
    }

    @Override
    public Optional<String> reasonToStop(Point point) {
        double steepest = Vectors.largest(w0.plus(1, model.slopes(point.z())).magnitudes());
        if (steepest > STEEPEST_SLOPE * slenderness) {
            return Optional.of("the web's slope passed 45 degrees, where plate theory means nothing");
        }
        return effort.isExhausted() ? Optional.of("the limit on computing effort was reached") : Optional.empty();
    }

    public PlateState state(double[] z, double factor) {
        return state(() -> z, factor);
    }

    /** One whose coordinates are sought only if it is read. */
    public PlateState state(Supplier<double[]> z, double factor) {
        return model.scheme.reported(new ElementState(this, z, factor));
    }

    public Discretisation model() {
        return model;
    }

    private Tensor lockedForces(Tensor stretch) {
        effort.spend(residual.length);
        return model.membrane.lockedForces(stretch);
    }

    private final class Loaded implements Point {
        private final double[] z;
        private final double factor;
        private final Slopes w;
        private final Slopes total;
        private final Tensor forces;
        private final double energy;

        Loaded(double[] z, double factor) {
            this.z = z;
            this.factor = factor;
            w = model.slopes(z);
            Tensor stretch = Marguerre.stretch(w0, w);
            Tensor locked = lockedForces(stretch);
            total = w0.plus(1, w);
            forces = locked.plus(factor, prestress.forces);
            energy = Vectors.dot(z, z) / 2
                    + factor * prestress.forces.dot(stretch)
                    + locked.dot(stretch) / 2
                    + Vectors.dot(Vectors.product(residual, w.x()), w.x()) / 2;
        }

        @Override
        public double[] z() {
            return z;
        }

        @Override
        public double factor() {
            return factor;
        }

        @Override
        public double energy() {
            return energy;
        }

        @Override
        public double[] gradient() {
            return Vectors.plus(z, 1, model.work(withResidualStress(Marguerre.transverseForces(forces, total), w)));
        }

        @Override
        public double[] loadRate() {
            return model.work(Marguerre.transverseForces(prestress.forces, total));
        }

        @Override
        public Operator tangent() {
            double[] alongX = Vectors.plus(forces.xx(), 1, residual);
            return dz -> {
                effort.spend(residual.length);
                return product.times(dz, total, forces, alongX);
            };
        }

        /** The change in the transverse forces for a small change dw. */
        Slopes forceRate(Slopes dw) {
            Tensor dN = lockedForces(Marguerre.stretchRate(total, dw));
            return withResidualStress(
                    Marguerre.transverseForces(forces, dw).plus(1, Marguerre.transverseForces(dN, total)), dw);
        }
    }
}
