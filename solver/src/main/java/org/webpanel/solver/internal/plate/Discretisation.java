package org.webpanel.solver.internal.plate;

import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Quadrature;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.solver.Edge;
import org.webpanel.solver.internal.Lazy;
import org.webpanel.solver.internal.algebra.EnergyCoordinates;

/** A plate at one resolution, with both stiffnesses factored. It holds no load or shape, and is immutable. */
public final class Discretisation {
    final Plate plate;
    final Grid points;
    /** The quadrature weight of each point. */
    final double[] areas;

    final Membrane membrane;
    final Scheme scheme;
    private final TensorSpace space;
    private final Gradient gradient;
    private final EnergyCoordinates bending;
    private final Lazy<EdgeRecovery> atFlanges;
    private final Lazy<EdgeRecovery> atEnds;

    public Discretisation(Plate plate, Scheme scheme) {
        this.plate = plate;
        this.scheme = scheme;
        Quadrature alongX = scheme.quadratureX();
        Quadrature alongY = scheme.quadratureY();
        points = new Grid(alongX.points(), alongY.points());
        areas = new Grid(alongX.weights(), alongY.weights()).map((x, y) -> x * y);
        space = scheme.deflectionSpace(plate.edges());
        gradient = Gradient.of(space, points);
        bending = scheme.bendingStiffness(plate, space);
        atFlanges = new Lazy<>(() -> new EdgeRecovery(true, space, plate.edges(), points));
        atEnds = new Lazy<>(() -> new EdgeRecovery(false, space, plate.edges(), points));
        membrane = new Membrane(plate, scheme.membraneSpace(), points);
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
        return (edge.isFlange() ? atFlanges : atEnds).get();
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
