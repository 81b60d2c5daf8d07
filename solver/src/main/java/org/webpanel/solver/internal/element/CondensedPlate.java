package org.webpanel.solver.internal.element;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
 * z·z / 2 + ∫ (Σ λk Nk + N(e) / 2)·e dA + ∫ Nr w,x² / 2 dA - Σ λk fk·z
 * </pre>
 *
 * The first term is the bending energy, and the last is the work of the lateral forces fk. The residual force Nr has no
 * term that is linear in w, since the unloaded shape is already in equilibrium with it.
 */
public final class CondensedPlate implements Potential {
    /** At 45 degrees nothing is left of a shallow plate. */
    private static final double STEEPEST_SLOPE = 1;

    final Discretisation model;
    final Surface initialShape;
    private final Kinematics w0;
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
        w0 = model.outstands.with(Slopes.of(this.initialShape, model.points.grid));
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

    /** A force acts towards +z near the top left corner of each panel, at a point where no low mode has a node. */
    @Override
    public double[] perturbation() {
        double[] stations = model.plate.stations();
        double[] x = new double[stations.length - 1];
        Arrays.setAll(x, k -> stations[k] + 0.137 * Math.min(1, stations[k + 1] - stations[k]));
        Grid points = new Grid(x, new double[] {0.773});
        return model.work(points, 0, 0, points.map((along, up) -> 1));
    }

    @Override
    public Optional<String> reasonToStop(Point point) {
        double steepest =
                Vectors.largest(w0.plus(1, model.kinematics(point.z())).slopes().magnitudes());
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
                displacement,
                -1,
                model.membrane.condensedDisplacement(model.outstands.nonlinearStrain(w0, model.kinematics(z))));
    }

    /** The membrane forces act on w0 + w, and the residual force on w alone. */
    private Kinematics internalForces(Tensor forces, Kinematics total, Kinematics w) {
        Kinematics internal = model.outstands.internalForces(forces, total, Slopes.zero(residualForces.length));
        Vectors.addTo(
                internal.slopes().x(),
                1,
                Vectors.product(residualForces, w.slopes().x()));
        return internal;
    }

    /** Returns the whole weak form of the web at a state whose u and v are known. */
    WeakForm weakForm(double[] z, double[] displacement, double[] load) {
        Kinematics w = model.kinematics(z);
        Tensor strain = model.outstands.nonlinearStrain(w0, w).plus(1, model.membrane.strain(displacement));
        Slopes transverse =
                internalForces(model.membrane.forces(strain), w0.plus(1, w), w).slopes();
        double pressure = IntStream.range(0, load.length)
                .mapToDouble(k -> load[k] * patterns.get(k).pressure)
                .sum();
        Grid points = model.points.grid;
        WeakForm form = WeakForm.ofBending(model.plate, model.points, model.deflection(z))
                .plus(points, 1, 0, transverse.x())
                .plus(points, 0, 1, transverse.y());
        return pressure == 0 ? form : form.plus(points, 0, 0, Vectors.times(-pressure, model.points.areas));
    }

    /**
     * Differentiates J = linear·z + (the work of the transverse forces on a test slope) by the slopes of w0, at an
     * equilibrium. With the adjoint a from K a = dJ/dz, this is the derivative at fixed z of the same work on the test
     * slope less that of a. The result is empty if the adjoint could not be solved for.
     */
    Optional<Slopes> shapeDerivative(double[] z, double[] load, double[] linear, Slopes testSlopes) {
        Kinematics test = model.outstands.with(testSlopes);
        Deformed point = new Deformed(z, load);
        double[] byZ = Vectors.plus(linear, 1, tangent.forceRate(test, point.total, point.geometricForces()));
        ConjugateGradients.Step adjoint = ConjugateGradients.solve(point.tangent(), byZ, 1e-5);
        Kinematics both = test.plus(1, model.kinematics(adjoint.vector()));
        Tensor forces =
                condensedForces(model.outstands.strainRate(point.total, both, Tensor.zero(residualForces.length)));
        return Optional.of(Marguerre.transverseForces(point.forces, both.slopes())
                        .plus(1, Marguerre.transverseForces(forces, point.w.slopes())))
                .filter(weights -> adjoint.solved());
    }

    private Tensor condensedForces(Tensor nonlinearStrain) {
        budget.spend(residualForces.length);
        return model.membrane.condensedForces(nonlinearStrain);
    }

    private final class Deformed implements Point {
        private final double[] z;
        private final double[] load;
        private final Kinematics w;
        private final Kinematics total;
        private final Tensor forces;
        private final double energy;

        Deformed(double[] z, double[] load) {
            this.z = z;
            this.load = load;
            w = model.kinematics(z);
            total = w0.plus(1, w);
            Tensor strain = model.outstands.nonlinearStrain(w0, w);
            Tensor condensed = condensedForces(strain);
            Tensor sum = condensed;
            double ofLoad = 0;
            for (int k = 0; k < load.length; k++) {
                sum = sum.plus(load[k], patterns.get(k).forces);
                ofLoad += load[k] * (patterns.get(k).forces.dot(strain) - Vectors.dot(patterns.get(k).lateral, z));
            }
            forces = sum;
            energy = Vectors.dot(z, z) / 2
                    + ofLoad
                    + condensed.dot(strain) / 2
                    + Vectors.dot(
                                    Vectors.product(residualForces, w.slopes().x()),
                                    w.slopes().x())
                            / 2;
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
            double[] gradient = Vectors.plus(z, 1, model.work(internalForces(forces, total, w)));
            for (int k = 0; k < load.length; k++) {
                Vectors.addTo(gradient, -load[k], patterns.get(k).lateral);
            }
            return gradient;
        }

        @Override
        public double[] loadRate(double[] change) {
            double[] rate = new double[z.length];
            for (int k = 0; k < change.length; k++) {
                LoadPattern pattern = patterns.get(k);
                double[] internal = model.work(
                        model.outstands.internalForces(pattern.forces, total, Slopes.zero(residualForces.length)));
                Vectors.addTo(rate, change[k], Vectors.plus(internal, -1, pattern.lateral));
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
