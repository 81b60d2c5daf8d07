package org.webpanel.solver.internal.plate;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.webpanel.mesh.internal.Extremum;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.Lazy;
import org.webpanel.solver.internal.algebra.Vectors;

/** An equilibrium of the high-order elements. Its in-plane motion and edge reactions are found when first needed. */
final class ElementState implements PlateState {
    private final CondensedPlate loaded;
    private final Discretisation model;
    private final Lazy<double[]> z;
    private final double factor;
    private final Surface deflection;

    /** The coefficients of u and v. */
    private final Lazy<double[]> displacement = new Lazy<>(this::solveInPlane);

    private final Lazy<Map<WeldLine, double[]>> curvatures = new Lazy<>(this::recover);

    private final Lazy<Extremum> highest = new Lazy<>(PlateState.super::peakDeflection);
    private final Map<WeldLine, Extremum> peaks = new HashMap<>();

    ElementState(CondensedPlate loaded, Supplier<double[]> z, double factor) {
        this.loaded = loaded;
        this.z = new Lazy<>(z);
        this.factor = factor;
        model = loaded.prestress.model;
        Lazy<Surface> shape = new Lazy<>(() -> loaded.model().deflection(this.z.get()));
        deflection = (grid, dx, dy) -> shape.get().on(grid, dx, dy);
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
        return loaded.initialShape;
    }

    @Override
    public Surface deflection() {
        return deflection;
    }

    @Override
    public Tensor membraneForces(Grid grid) {
        Tensor stretch = Marguerre.stretch(Slopes.of(initialShape(), grid), Slopes.of(deflection, grid));
        return Marguerre.membraneForces(plate().nu(), stretch.plus(1, model.membrane.strain(displacement.get(), grid)));
    }

    @Override
    public Tensor moments(Grid grid) {
        double[] wxx = deflection.on(grid, 2, 0);
        double[] wyy = deflection.on(grid, 0, 2);
        curvatures
                .get()
                .forEach((weld, recovered) ->
                        model.recovery(weld).correct(weld.isAlongX() ? wyy : wxx, deflection, recovered, grid));
        return Marguerre.moments(plate().nu(), wxx, wyy, deflection.on(grid, 1, 1));
    }

    @Override
    public double[] edgeCurvature(WeldLine weld, Grid onWeld) {
        return model.recovery(weld)
                .valuesAlong(Objects.requireNonNull(curvatures.get().get(weld)), onWeld);
    }

    @Override
    public Optional<ShapeGradient> momentGradient(WeldLine weld, double position) {
        Section section = model.section;
        if (plate().isPinned(weld)) {
            return Optional.of(new ShapeGradient(
                    section.points, new Slopes(new double[section.areas.length], new double[section.areas.length])));
        }
        // The curvature is the weak form tested with one function: its bending part, and the membrane forces on its
        // slope.
        Grid point = plate().clearOfCorners(weld, plate().on(weld, new double[] {position}), plate().weldClearance());
        List<double[]> test = model.recovery(weld).influence(point, section.points);
        double[] bending =
                Vectors.times(weld.stiffener() > 0 ? plate().nu() : 0, model.work(point, 2, 0, new double[] {1}));
        Vectors.addTo(
                bending,
                1,
                model.work(section.points, 2, 0, Vectors.product(test.get(0), section.withLines(1, Member::gamma))));
        Vectors.addTo(bending, 1, model.work(section.points, 0, 2, Vectors.product(test.get(1), section.areas)));
        Vectors.addTo(
                bending,
                1,
                model.work(section.points, 1, 1, Vectors.product(test.get(2), section.withLines(2, Member::chi))));
        return loaded.shapeGradient(
                        z.get(),
                        factor,
                        Vectors.times(-1, bending),
                        new Slopes(Vectors.times(-1, test.get(3)), Vectors.times(-1, test.get(4))))
                .map(weights -> new ShapeGradient(section.points, weights));
    }

    // The error estimate and the result both ask for the peaks.

    @Override
    public Extremum peakDeflection() {
        return highest.get();
    }

    @Override
    public synchronized Extremum peakEdgeMoment(WeldLine weld) {
        return peaks.computeIfAbsent(weld, PlateState.super::peakEdgeMoment);
    }

    private double[] solveInPlane() {
        double[] relief = model.membrane.relief(Marguerre.stretch(loaded.w0, model.slopes(z.get())));
        return Vectors.plus(Vectors.times(factor, loaded.prestress.displacement), -1, relief);
    }

    private Map<WeldLine, double[]> recover() {
        Lazy<List<double[]>> weakForm = new Lazy<>(this::weakForm);
        Map<WeldLine, double[]> recovered = new LinkedHashMap<>();
        for (WeldLine weld : plate().welds()) {
            EdgeRecovery recovery = model.recovery(weld);
            recovered.put(weld, plate().isPinned(weld) ? recovery.none() : recovery.curvature(weakForm.get()));
        }
        return recovered;
    }

    /** The bending terms are those of {@link BendingStiffness}. No test twists a flange where its row counts. */
    private List<double[]> weakForm() {
        Section section = model.section;
        Grid points = section.points;
        Slopes w = model.slopes(z.get());
        Tensor strain = Marguerre.stretch(loaded.w0, w).plus(1, model.membrane.strain(displacement.get()));
        Slopes transverse =
                loaded.withResidualStress(Marguerre.transverseForces(section.forces(strain), loaded.w0.plus(1, w)), w);
        return List.of(
                Vectors.product(deflection.on(points, 2, 0), section.withLines(1, Member::gamma)),
                Vectors.product(deflection.on(points, 0, 2), section.areas),
                Vectors.product(deflection.on(points, 1, 1), section.withLines(2, Member::chi)),
                transverse.x(),
                transverse.y());
    }
}
