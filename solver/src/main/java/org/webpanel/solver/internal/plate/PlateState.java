package org.webpanel.solver.internal.plate;

import org.webpanel.mesh.internal.Extremum;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.solver.Edge;
import org.webpanel.solver.internal.algebra.Vectors;

/** One equilibrium, as fields that can be sampled anywhere. Later stages see a solution only through this. */
public interface PlateState {
    double factor();

    Plate plate();

    /** A grid fine enough that no peak hides between its points. */
    Grid searchGrid();

    Surface initialShape();

    Surface deflection();

    Tensor membraneForces(Grid grid);

    Tensor moments(Grid grid);

    /** The second derivative of the deflection across an edge, at points on it. Zero on a simple support. */
    double[] edgeCurvature(Edge edge, Grid onEdge);

    /** The search grid's points on one edge, short of any kinked corner. */
    default Grid along(Edge edge) {
        double gap = plate().weldClearance();
        double length = plate().aspect();
        return switch (edge) {
            case TOP -> searchGrid().within(gap, 1, length - gap, 1);
            case BOTTOM -> searchGrid().within(gap, 0, length - gap, 0);
            case LEFT -> searchGrid().within(0, gap, 0, 1 - gap);
            case RIGHT -> searchGrid().within(length, gap, length, 1 - gap);
        };
    }

    /** The moment about an edge: Maeda and Okura (1981), equation 3, where w = 0 leaves no curvature along it. */
    default double[] edgeMoments(Edge edge, Grid onEdge) {
        return Vectors.times(-1, edgeCurvature(edge, plate().clearOfCorners(edge, onEdge, plate().weldClearance())));
    }

    /** The membrane force normal to an edge, at points on it. */
    default double[] edgeForces(Edge edge, Grid onEdge) {
        Tensor forces = membraneForces(plate().clearOfCorners(edge, onEdge, plate().stressClearance()));
        return edge.isFlange() ? forces.yy() : forces.xx();
    }

    default Extremum peakDeflection() {
        return Extremum.of(deflection()::on, searchGrid());
    }

    default Extremum peakEdgeMoment(Edge edge) {
        return Extremum.of(grid -> edgeMoments(edge, grid), along(edge));
    }
}
