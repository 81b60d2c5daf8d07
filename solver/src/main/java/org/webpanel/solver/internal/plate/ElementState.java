package org.webpanel.solver.internal.plate;

import java.util.List;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.solver.Edge;
import org.webpanel.solver.internal.Lazy;
import org.webpanel.solver.internal.algebra.Vectors;

/** An equilibrium of the high-order elements. Its in-plane motion and edge reactions are found when first needed. */
final class ElementState implements PlateState {
    private final Prestress prestress;
    private final Discretisation model;
    private final Surface initialShape;
    private final Slopes w0;
    private final double[] z;
    private final double factor;
    private final Surface deflection;
    /** The coefficients of u and v. */
    private final Lazy<double[]> displacement = new Lazy<>(this::solveInPlane);

    private final Lazy<List<double[]>> atFlanges = new Lazy<>(() -> recover(Edge.TOP));
    private final Lazy<List<double[]>> atEnds = new Lazy<>(() -> recover(Edge.LEFT));

    ElementState(Prestress prestress, Surface initialShape, Slopes w0, double[] z, double factor) {
        this.prestress = prestress;
        this.initialShape = initialShape;
        this.w0 = w0;
        this.z = z;
        this.factor = factor;
        model = prestress.model;
        deflection = model.deflection(z);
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
        return initialShape;
    }

    @Override
    public Surface deflection() {
        return deflection;
    }

    @Override
    public Tensor membraneForces(Grid grid) {
        Tensor stretch = Marguerre.stretch(Slopes.of(initialShape, grid), Slopes.of(deflection, grid));
        return Marguerre.membraneForces(plate().nu(), stretch.plus(1, model.membrane.strain(displacement.get(), grid)));
    }

    @Override
    public Tensor moments(Grid grid) {
        return Marguerre.moments(
                plate().nu(),
                model.recovery(Edge.LEFT).corrected(deflection, atEnds.get(), grid),
                model.recovery(Edge.TOP).corrected(deflection, atFlanges.get(), grid),
                deflection.on(grid, 1, 1));
    }

    @Override
    public double[] edgeCurvature(Edge edge, Grid onEdge) {
        double[] coefficients =
                (edge.isFlange() ? atFlanges : atEnds).get().get(edge == Edge.BOTTOM || edge == Edge.LEFT ? 0 : 1);
        return model.recovery(edge).valuesAlong(coefficients, onEdge);
    }

    private double[] solveInPlane() {
        double[] relief = model.membrane.relief(Marguerre.stretch(w0, model.slopes(z)), model.areas);
        return Vectors.plus(Vectors.times(factor, prestress.displacement), -1, relief);
    }

    /** For an edge and its opposite. The bending terms are those of {@link BendingStiffness}. */
    private List<double[]> recover(Edge edge) {
        EdgeRecovery recovery = model.recovery(edge);
        if (plate().edges().support(edge).isSimple()) {
            return recovery.none();
        }
        Grid points = model.points;
        Slopes w = model.slopes(z);
        Tensor strain = Marguerre.stretch(w0, w).plus(1, model.membrane.strain(displacement.get(), points.size()));
        Slopes transverse = Marguerre.transverseForces(
                Marguerre.membraneForces(plate().nu(), strain).weighted(model.areas), w0.plus(1, w));
        Tensor bending = new Tensor(
                        deflection.on(points, 2, 0),
                        deflection.on(points, 0, 2),
                        deflection.times(2).on(points, 1, 1))
                .weighted(model.areas);
        return recovery.curvatures(List.of(bending.xx(), bending.yy(), bending.xy(), transverse.x(), transverse.y()));
    }
}
