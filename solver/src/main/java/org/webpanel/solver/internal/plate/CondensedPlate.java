package org.webpanel.solver.internal.plate;

import java.util.Arrays;
import java.util.Optional;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.solver.internal.algebra.Operator;
import org.webpanel.solver.internal.algebra.Vectors;
import org.webpanel.solver.internal.path.Potential;

/**
 * The plate's total potential with u and v eliminated. With e the stretch that w causes, N1 the flat plate's forces
 * under the full load and N2 the forces that e locks in, it is
 *
 * <pre>
 * z·z / 2 + ∫ (factor N1 + N2 / 2)·e dA
 * </pre>
 *
 * The tangent is never formed. Each product is four transforms and a pair of sparse solves.
 */
public final class CondensedPlate implements Potential {
    /** At 45 degrees nothing is left of a shallow plate. */
    private static final double STEEPEST_SLOPE = 1;

    private final Discretisation model;
    private final Prestress prestress;
    private final Surface initialShape;
    private final Slopes w0;
    private final double slenderness;
    private final Effort effort;

    /** Takes the unloaded shape, and b / t, which turns its slopes into true ones. */
    public CondensedPlate(Prestress prestress, Surface initialShape, double slenderness, Effort effort) {
        this.prestress = prestress;

        this.slenderness = slenderness;
        this.effort = effort;
        model = prestress.model;
        this.initialShape = model.scheme.initialShape(initialShape);
        w0 = Slopes.of(this.initialShape, model.points);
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
        return model.push(0.137 * Math.min(1, model.plate.aspect()), 0.773);
    }

    @Override
    public Optional<String> reasonToStop(Point point) {
        double steepest = Arrays.stream(w0.plus(1, model.slopes(point.z())).magnitudes())
                .max()
                .orElseThrow();
        if (steepest > STEEPEST_SLOPE * slenderness) {
            return Optional.of("the web's slope passed 45 degrees, where plate theory means nothing");
        }
        return effort.isExhausted() ? Optional.of("the limit on computing effort was reached") : Optional.empty();
    }

    public PlateState state(double[] z, double factor) {
        return model.scheme.reported(new ElementState(prestress, initialShape, w0, z, factor));
    }

    private Tensor lockedForces(Tensor stretch) {
        effort.spend(model.areas.length);
        return model.membrane.lockedForces(stretch, model.areas);
    }

    private final class Loaded implements Point {
        private final double[] z;
        private final double factor;
        private final Slopes total;
        private final Tensor forces;
        private final double energy;

        Loaded(double[] z, double factor) {
            this.z = z;
            this.factor = factor;
            Slopes w = model.slopes(z);
            Tensor stretch = Marguerre.stretch(w0, w);
            Tensor locked = lockedForces(stretch);
            total = w0.plus(1, w);
            forces = locked.plus(factor, prestress.forces);
            energy = Vectors.dot(z, z) / 2 + factor * prestress.forces.dot(stretch) + locked.dot(stretch) / 2;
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
            return Vectors.plus(z, 1, model.work(Marguerre.transverseForces(forces, total)));
        }

        @Override
        public double[] loadRate() {
            return model.work(Marguerre.transverseForces(prestress.forces, total));
        }

        @Override
        public Operator tangent() {
            return dz -> {
                Slopes dw = model.slopes(dz);
                Tensor dN = lockedForces(Marguerre.stretchRate(total, dw));
                Slopes change = Marguerre.transverseForces(forces, dw).plus(1, Marguerre.transverseForces(dN, total));
                return Vectors.plus(dz, 1, model.work(change));
            };
        }
    }
}
