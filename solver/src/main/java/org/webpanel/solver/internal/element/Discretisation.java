package org.webpanel.solver.internal.element;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Partition;
import org.webpanel.mesh.internal.Quadrature;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.mesh.internal.algebra.EnergyCoordinates;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.Edge;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.plate.Axis;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.ResidualStress;
import org.webpanel.solver.internal.plate.Slopes;

/** A plate on one mesh, with both its stiffness matrices factored. It holds no load or shape, and never changes. */
public final class Discretisation {
    final Plate plate;
    final ElementFormulation formulation;
    final IntegrationPoints points;
    final Membrane membrane;
    final TensorSpace space;
    final Gradient gradient;
    final Outstands outstands;
    final EnergyCoordinates bending;
    private final Grid searchGrid;
    private final Map<WeldLine, WeldRecovery> recoveries = new HashMap<>();

    public Discretisation(Plate plate, ElementFormulation formulation) {
        this.plate = plate;
        this.formulation = formulation;
        points = new IntegrationPoints(plate, formulation.quadratureX(), formulation.quadratureY());
        space = formulation.deflectionSpace(plate);
        gradient = Gradient.of(space, points.grid);
        bending = formulation.bendingStiffness(plate, space);
        outstands = new Outstands(plate, space, points.grid);
        searchGrid = space.searchGrid(0, plate.aspect()).clampedTo(0, 0, plate.offset(WeldLine.of(Edge.RIGHT)), 1);
        membrane = new Membrane(plate, formulation.membraneSpace(plate), points);
    }

    /** Counts the coordinates z, which describe w in such a way that its bending energy is z·z / 2. */
    public int size() {
        return bending.size();
    }

    public Grid searchGrid() {
        return searchGrid;
    }

    public Surface deflection(double[] z) {
        return space.surface(bending.coefficients(z));
    }

    synchronized WeldRecovery recovery(WeldLine weld) {
        return recoveries.computeIfAbsent(weld, key -> new WeldRecovery(plate, key, space));
    }

    /** Maps the coordinates of a coarser mesh to those of the same shape here, if this space contains that one. */
    public Optional<UnaryOperator<double[]>> prolongationFrom(Discretisation coarser) {
        boolean nested = formulation instanceof HpMesh fine
                && coarser.formulation instanceof HpMesh coarse
                && fine.x().includes(coarse.x())
                && fine.y().includes(coarse.y());
        return nested
                ? Optional.of(z -> bending.at(space.embed(coarser.space, coarser.bending.coefficients(z))))
                : Optional.empty();
    }

    Kinematics kinematics(double[] z) {
        double[] coefficients = bending.coefficients(z);
        Slopes slopes = Slopes.zero(points.areas.length);
        gradient.evaluate(coefficients, 0, slopes.x(), slopes.y());
        return outstands.evaluate(slopes, coefficients);
    }

    /** Integrates weighted forces into forces on z. This is the transpose of {@link #kinematics}. */
    double[] work(Kinematics forces) {
        double[] work = new double[space.size()];
        gradient.integrate(forces.slopes().x(), forces.slopes().y(), work, 0);
        outstands.integrate(forces, work);
        return bending.forces(work);
    }

    /** Integrates weighted forces on one derivative of w into forces on z. */
    double[] work(Grid grid, int dx, int dy, double[] forces) {
        return bending.forces(space.integration(grid, dx, dy).apply(forces));
    }

    /**
     * Returns the residual force along x at each point, weighted by area. The jump at the edge of a tension block shows
     * only in the fourth derivative of w, next to an edge that does not deflect. So the quadrature weights take the
     * jump in, and the mesh needs no line there.
     */
    double[] residualForces(ResidualStress stress) {
        if (stress.compression() == 0) {
            return new double[points.areas.length];
        }
        Quadrature rule = formulation.quadratureY();
        Partition mesh = membrane.space.y().partition();
        double[] between =
                Vectors.plus(rule.weightsBelow(mesh, 1 - stress.block()), -1, rule.weightsBelow(mesh, stress.block()));
        double[] weighted = Vectors.plus(
                Vectors.times(stress.tension(), rule.weights()), -(stress.tension() + stress.compression()), between);
        Quadrature overDepth = new Quadrature(rule.points(), weighted)
                .withZeroWeightPoints(IntegrationPoints.linesAlong(Axis.X, plate));
        return new Grid(points.along(Axis.X).weights(), overDepth.weights()).map((x, y) -> Math.PI * Math.PI * x * y);
    }
}
