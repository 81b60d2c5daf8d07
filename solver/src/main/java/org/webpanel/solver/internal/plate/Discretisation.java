package org.webpanel.solver.internal.plate;

import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Quadrature;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.solver.Edge;
import org.webpanel.solver.internal.algebra.EnergyCoordinates;

/** A plate at one resolution, with both stiffnesses factored. It holds no load or shape, and is immutable. */
public final class Discretisation {
    final Plate plate;
    final Grid points;
    /** The quadrature weight of each point. */
    final double[] areas;

    final Membrane membrane;
    private final Resolution resolution;
    private final TensorSpace space;
    private final Gradient gradient;
    private final EnergyCoordinates bending;
    private final EdgeRecovery atFlanges;
    private final EdgeRecovery atEnds;

    public Discretisation(Plate plate, Resolution resolution) {
        this.plate = plate;
        this.resolution = resolution;
        Quadrature alongX = resolution.quadratureX();
        Quadrature alongY = resolution.quadratureY();
        points = new Grid(alongX.points(), alongY.points());
        areas = new Grid(alongX.weights(), alongY.weights()).map((x, y) -> x * y);
        space = resolution.deflectionSpace(plate.edges());
        gradient = Gradient.of(space, points);
        bending = BendingStiffness.factor(plate, space);
        atFlanges = new EdgeRecovery(true, resolution, plate.edges(), points);
        atEnds = new EdgeRecovery(false, resolution, plate.edges(), points);
        membrane = new Membrane(plate, resolution.membraneSpace(), points);
    }

    public Resolution resolution() {
        return resolution;
    }

    /** The number of coordinates z, which describe w so that its bending energy is z·z / 2. */
    public int size() {
        return bending.size();
    }

    public Grid searchGrid() {
        return space.searchGrid();
    }

    public Surface deflection(double[] z) {
        return space.surface(bending.coefficients(z));
    }

    EdgeRecovery recovery(Edge edge) {
        return edge.isFlange() ? atFlanges : atEnds;
    }

    Slopes slopes(double[] z) {
        Slopes slopes = new Slopes(new double[areas.length], new double[areas.length]);
        gradient.evaluate(bending.coefficients(z), 0, slopes.x(), slopes.y());
        return slopes;
    }

    /** The transpose of {@link #slopes}. */
    double[] work(Slopes weightedForces) {
        double[] work = new double[space.size()];
        gradient.integrate(weightedForces.x(), weightedForces.y(), work, 0);
        return bending.forces(work);
    }

    /** The forces on z of a unit push at one point. */
    double[] push(double x, double y) {
        return bending.forces(space.integration(Grid.point(x, y), 0, 0).apply(new double[] {1}));
    }
}
