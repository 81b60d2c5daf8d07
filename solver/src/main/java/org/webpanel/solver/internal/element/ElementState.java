package org.webpanel.solver.internal.element;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.webpanel.mesh.internal.Extremum;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.Lazy;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.plate.Marguerre;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.Slopes;
import org.webpanel.solver.internal.plate.StrainEnergy;
import org.webpanel.solver.internal.plate.Tensor;
import org.webpanel.solver.internal.state.PlateState;
import org.webpanel.solver.internal.state.ShapeGradient;

/** An equilibrium of the finite elements. Its u and v, and its weld reactions, are found when first needed. */
final class ElementState implements PlateState {
    private final CondensedPlate condensed;
    private final Discretisation model;
    private final Lazy<double[]> z;
    private final double[] load;
    private final double factor;
    private final Surface deflection;
    private final Lazy<double[]> displacement;
    private final Lazy<Map<WeldLine, double[]>> curvatures = new Lazy<>(this::recoverCurvatures);

    // The error estimator and the result both ask for the peaks, so they are kept.
    private final Lazy<Extremum> peakDeflection = new Lazy<>(PlateState.super::peakDeflection);
    private final Map<WeldLine, Extremum> peakMoments = new HashMap<>();

    ElementState(CondensedPlate condensed, Supplier<double[]> coordinates, double[] load, double factor) {
        this.condensed = condensed;
        this.load = load;
        this.factor = factor;
        model = condensed.model;
        Lazy<double[]> solved = new Lazy<>(coordinates);
        Lazy<Surface> shape = new Lazy<>(() -> condensed.model.deflection(solved.get()));
        z = solved;
        deflection = (grid, dx, dy) -> shape.get().on(grid, dx, dy);
        displacement = new Lazy<>(() -> condensed.displacement(solved.get(), load));
    }

    @Override
    public double factor() {
        return factor;
    }

    @Override
    public Plate plate() {
        return model.plate;
    }

    @Override
    public Grid searchGrid() {
        return model.searchGrid();
    }

    @Override
    public Surface initialShape() {
        return condensed.initialShape;
    }

    @Override
    public Surface deflection() {
        return deflection;
    }

    @Override
    public Tensor membraneForces(Grid grid) {
        Tensor nonlinear = Marguerre.nonlinearStrain(Slopes.of(initialShape(), grid), Slopes.of(deflection, grid));
        return StrainEnergy.membraneForces(
                plate().nu(), nonlinear.plus(1, model.membrane.strain(displacement.get(), grid)));
    }

    @Override
    public Tensor moments(Grid grid) {
        double[] wxx = deflection.on(grid, 2, 0);
        double[] wyy = deflection.on(grid, 0, 2);
        curvatures
                .get()
                .forEach((weld, recovered) ->
                        model.recovery(weld).correct(weld.isAlongX() ? wyy : wxx, deflection, recovered, grid));
        return StrainEnergy.moments(plate().nu(), wxx, wyy, deflection.on(grid, 1, 1));
    }

    @Override
    public double[] edgeCurvature(WeldLine weld, Grid onWeld) {
        return model.recovery(weld)
                .valuesAlong(Objects.requireNonNull(curvatures.get().get(weld)), onWeld);
    }

    @Override
    public Extremum peakDeflection() {
        return peakDeflection.get();
    }

    @Override
    public synchronized Extremum peakEdgeMoment(WeldLine weld) {
        return peakMoments.computeIfAbsent(weld, PlateState.super::peakEdgeMoment);
    }

    private Map<WeldLine, double[]> recoverCurvatures() {
        Lazy<WeakForm> internalForces = new Lazy<>(() -> condensed.weakForm(z.get(), displacement.get(), load));
        double[] coefficients = model.bending.coefficients(z.get());
        Map<WeldLine, double[]> recovered = new LinkedHashMap<>();
        for (WeldLine weld : plate().welds()) {
            WeldRecovery recovery = model.recovery(weld);
            recovered.put(
                    weld,
                    plate().isPinned(weld) ? recovery.zero() : recovery.curvature(internalForces.get(), coefficients));
        }
        return recovered;
    }

    /** The recovered curvature is the weak form tested with one function, and the moment is M = -(w,nn + ν w,ss). */
    @Override
    public Optional<ShapeGradient> momentGradient(WeldLine weld, double position) {
        Grid points = model.points.grid;
        if (plate().isPinned(weld)) {
            return Optional.of(new ShapeGradient(points, Slopes.zero(points.size())));
        }
        Grid point = plate().clearOfCorners(weld, plate().on(weld, new double[] {position}), plate().weldClearance());
        WeldRecovery recovery = model.recovery(weld);
        Surface test = recovery.influenceFunction(point).times(-1);
        int dx = weld.isAlongX() ? 2 : 0;
        double[] linear = Vectors.times(
                plate().deflects(weld) ? -plate().nu() : 0, model.work(point, dx, 2 - dx, new double[] {1}));
        Vectors.addTo(linear, -1, model.bending.forces(recovery.directInfluence(point)));
        // Only the analysed panel's shape is varied.
        double[] inside = points.map((x, y) -> x > 0 && x < plate().aspect() ? 1 : 0);
        // The bending energy is symmetric, so the forces of the test function give the derivative by z.
        for (WeakForm.Part part :
                WeakForm.ofBending(plate(), model.points, test).parts()) {
            Vectors.addTo(linear, 1, model.work(part.points(), part.dx(), part.dy(), part.forces()));
        }
        return condensed
                .shapeDerivative(z.get(), load, linear, Slopes.of(test, points))
                .map(weights -> new ShapeGradient(
                        points,
                        new Slopes(Vectors.product(inside, weights.x()), Vectors.product(inside, weights.y()))));
    }
}
