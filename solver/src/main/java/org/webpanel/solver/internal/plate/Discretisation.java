package org.webpanel.solver.internal.plate;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.algebra.EnergyCoordinates;

/** A plate at one resolution, with both stiffnesses factored. It holds no load or shape, and is immutable. */
public final class Discretisation {
    final Plate plate;
    final Section section;

    final Membrane membrane;
    final Scheme scheme;
    final TensorSpace space;
    final Gradient gradient;
    final EnergyCoordinates bending;
    private final Grid searchGrid;
    private final Map<WeldLine, EdgeRecovery> recoveries = new HashMap<>();

    public Discretisation(Plate plate, Scheme scheme) {
        this.plate = plate;
        this.scheme = scheme;
        section = new Section(plate, scheme.quadratureX(), scheme.quadratureY());
        space = scheme.deflectionSpace(plate.edges());
        gradient = Gradient.of(space, section.points);
        bending = scheme.bendingStiffness(plate, space);
        searchGrid = space.searchGrid();
        membrane = new Membrane(plate, scheme.membraneSpace(), section);
    }

    /** The number of coordinates z, which describe w so that its bending energy is z·z / 2. */
    public int size() {
        return bending.size();
    }

    public Grid searchGrid() {
        return searchGrid;
    }

    public Surface deflection(double[] z) {
        return space.surface(bending.coefficients(z));
    }

    synchronized EdgeRecovery recovery(WeldLine weld) {
        return recoveries.computeIfAbsent(weld, key -> new EdgeRecovery(plate, key, space, section.points));
    }

    /**
     * From the coordinates of a coarser resolution to those of the same shape here; empty unless this one includes
     * it.
     */
    public Optional<UnaryOperator<double[]>> liftFrom(Discretisation coarser) {
        boolean includes = scheme instanceof Resolution fine
                && coarser.scheme instanceof Resolution coarse
                && fine.x().includes(coarse.x())
                && fine.y().includes(coarse.y());
        return includes
                ? Optional.of(z -> bending.at(space.embed(coarser.space, coarser.bending.coefficients(z))))
                : Optional.empty();
    }

    Slopes slopes(double[] z) {
        Slopes slopes = new Slopes(new double[section.areas.length], new double[section.areas.length]);
        gradient.evaluate(bending.coefficients(z), 0, slopes.x(), slopes.y());
        return slopes;
    }

    /** The transpose of {@link #slopes}. */
    double[] work(Slopes weightedForces) {
        double[] work = new double[space.size()];
        gradient.integrate(weightedForces.x(), weightedForces.y(), work, 0);
        return bending.forces(work);
    }

    /** The forces on z of weighted values that work on one derivative of w. */
    double[] work(Grid grid, int dx, int dy, double[] weighted) {
        return bending.forces(space.integration(grid, dx, dy).apply(weighted));
    }
}
