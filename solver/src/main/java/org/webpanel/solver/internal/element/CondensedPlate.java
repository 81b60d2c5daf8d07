package org.webpanel.solver.internal.element;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.algebra.ConjugateGradients;
import org.webpanel.mesh.internal.algebra.Operator;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.internal.path.LoadSegment;
import org.webpanel.solver.internal.path.Potential;
import org.webpanel.solver.internal.plate.Marguerre;
import org.webpanel.solver.internal.plate.ResidualStress;
import org.webpanel.solver.internal.plate.Slopes;
import org.webpanel.solver.internal.plate.Tensor;
import org.webpanel.solver.internal.state.PlateState;

/**
 * The plate's total potential energy with u and v condensed out. Let e be the nonlinear strain of w, and N(e) the
 * forces that it leaves once u and v are in equilibrium. If load pattern k has the amplitude λk and gives the flat
 * plate the forces Nk, the energy is
 *
 * <pre>
 * z·z / 2 + ∫ (Σ λk Nk + N(e) / 2)·e dA + ∫ Nr w,x² / 2 dA
 * </pre>
 *
 * The first term is the bending energy. The residual force Nr has no term that is linear in w, since the unloaded
 * shape is already in equilibrium with it.
 */
public final class CondensedPlate implements Potential {
    /** At 45 degrees nothing is left of a shallow plate. */
    private static final double STEEPEST_SLOPE = 1;

    final Discretisation model;
    final Surface initialShape;
    final Slopes w0;
    private final List<LoadPattern> patterns;
    private final double strongest;
    private final double[] residualForces;
    private final TangentOperator tangent;
    private final double slenderness;
    private final WorkBudget budget;

    /**
     * Proportional loading has a single pattern, which is the full load.
     *
     * @param slenderness b / t, which turns dimensionless slopes into true ones
     */
    public CondensedPlate(
            List<LoadPattern> patterns,
            Surface initialShape,
            ResidualStress residual,
            double slenderness,
            WorkBudget budget) {
        this.patterns = patterns;
        this.slenderness = slenderness;
        this.budget = budget;
        model = patterns.get(0).model;
        strongest = patterns.stream()
                .mapToDouble(pattern -> pattern.intensity)
                .max()
                .orElseThrow();
        this.initialShape = model.formulation.initialShape(initialShape);
        w0 = Slopes.of(this.initialShape, model.points.grid);
        residualForces = model.residualForces(residual);
        tangent = new TangentOperator(model);
    }

    public Discretisation model() {
        return model;
    }

    @Override
    public int size() {
        return model.size();
    }

    /** A bulge one thickness high has a z of 10 or more, and nothing buckles below sigma_e. */
    @Override
    public Scale scale() {
        return new Scale(10, Math.PI * Math.PI / strongest);
    }

    @Override
    public double magnitude(double[] load) {
        double sum = 0;
        for (int k = 0; k < load.length; k++) {
            sum += Math.abs(load[k]) * (strongest == 0 ? 1 : patterns.get(k).intensity / strongest);
        }
        return sum;
    }

    @Override
    public Point at(double[] z, double[] load) {
        return new Deformed(z, load);
    }

    /** The force acts towards +z near the top left corner, at a point where no low mode has a node. */
    @Override
    public double[] perturbation() {
        return model.work(Grid.point(0.137 * Math.min(1, model.plate.aspect()), 0.773), 0, 0, new double[] {1});
    }

    @Override
    public Optional<String> reasonToStop(Point point) {
        double steepest = Vectors.largest(w0.plus(1, model.slopes(point.z())).magnitudes());
        if (steepest > STEEPEST_SLOPE * slenderness) {
            return Optional.of("the web's slope passed 45 degrees, where plate theory means nothing");
        }
        return budget.isExhausted() ? Optional.of("the limit on computing effort was reached") : Optional.empty();
    }

    @Override
    public void stepTaken(double factor) {
        budget.monitor().stepTaken(size(), factor);
    }

    /** Returns the fields at one point of a load segment. The coordinates are solved for only if a field is read. */
    public PlateState state(Supplier<double[]> z, LoadSegment segment, double factor) {
        return model.formulation.reported(new ElementState(this, z, segment.loadAt(factor), factor));
    }

    /** Returns the coefficients of u and v at a deflection and a load. */
    double[] displacement(double[] z, double[] load) {
        double[] displacement = new double[2 * model.membrane.space.size()];
        for (int k = 0; k < load.length; k++) {
            Vectors.addTo(displacement, load[k], patterns.get(k).displacement);
        }
        return Vectors.plus(
                displacement, -1, model.membrane.condensedDisplacement(Marguerre.nonlinearStrain(w0, model.slopes(z))));
    }

    /** Returns what works on the slopes: the membrane forces on w0 + w, and the residual force on w alone. */
    Slopes transverseForces(Tensor forces, Slopes total, Slopes w) {
        Slopes transverse = Marguerre.transverseForces(forces, total);
        Vectors.addTo(transverse.x(), 1, Vectors.product(residualForces, w.x()));
        return transverse;
    }

    /**
     * Differentiates J = linear·z + (the work of the transverse forces on a test slope) by the slopes of w0, at an
     * equilibrium. With the adjoint a from K a = dJ/dz, this is the derivative at fixed z of the same work on the test
     * slope less that of a. The result is empty if the adjoint could not be solved for.
     */
    Optional<Slopes> shapeDerivative(double[] z, double[] load, double[] linear, Slopes test) {
        Deformed point = new Deformed(z, load);
        double[] byZ = Vectors.plus(linear, 1, tangent.forceRate(test, point.total, point.geometricForces()));
        ConjugateGradients.Step adjoint = ConjugateGradients.solve(point.tangent(), byZ, 1e-5);
        Slopes both = test.plus(1, model.slopes(adjoint.vector()));
        Tensor forces = condensedForces(Marguerre.strainRate(point.total, both, Tensor.zero(residualForces.length)));
        return Optional.of(Marguerre.transverseForces(point.forces, both)
                        .plus(1, Marguerre.transverseForces(forces, point.w)))
                .filter(weights -> adjoint.solved());
    }

    private Tensor condensedForces(Tensor nonlinearStrain) {
        budget.spend(residualForces.length);
        return model.membrane.condensedForces(nonlinearStrain);
    }

    private final class Deformed implements Point {
        private final double[] z;
        private final double[] load;
        private final Slopes w;
        private final Slopes total;
        private final Tensor forces;
        private final double energy;

        Deformed(double[] z, double[] load) {
            this.z = z;
            this.load = load;
            w = model.slopes(z);
            total = w0.plus(1, w);
            Tensor strain = Marguerre.nonlinearStrain(w0, w);
            Tensor condensed = condensedForces(strain);
            Tensor sum = condensed;
            double ofLoad = 0;
            for (int k = 0; k < load.length; k++) {
                sum = sum.plus(load[k], patterns.get(k).forces);
                ofLoad += load[k] * patterns.get(k).forces.dot(strain);
            }
            forces = sum;
            energy = Vectors.dot(z, z) / 2
                    + ofLoad
                    + condensed.dot(strain) / 2
                    + Vectors.dot(Vectors.product(residualForces, w.x()), w.x()) / 2;
        }

        @Override
        public double[] z() {
            return z;
        }

        @Override
        public double[] load() {
            return load;
        }

        @Override
        public double energy() {
            return energy;
        }

        @Override
        public double[] gradient() {
            return Vectors.plus(z, 1, model.work(transverseForces(forces, total, w)));
        }

        @Override
        public double[] loadRate(double[] change) {
            double[] rate = new double[z.length];
            for (int k = 0; k < change.length; k++) {
                Vectors.addTo(rate, change[k], model.work(Marguerre.transverseForces(patterns.get(k).forces, total)));
            }
            return rate;
        }

        /** These forces give the geometric stiffness, so they include the residual force. */
        Tensor geometricForces() {
            return new Tensor(Vectors.plus(forces.xx(), 1, residualForces), forces.yy(), forces.xy());
        }

        @Override
        public Operator tangent() {
            Tensor geometric = geometricForces();
            return dz -> {
                budget.spend(residualForces.length);
                return tangent.times(dz, total, geometric);
            };
        }
    }
}
