package org.webpanel.solver.internal.plate;

import org.webpanel.mesh.internal.Extremum;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.solver.Edge;

/** One equilibrium, as fields that can be sampled anywhere. Later stages see a solution only through this. */
public interface PlateState {
    double factor();

    Plate plate();

    /** A grid fine enough that no peak hides between its points. */
    Grid searchGrid();

    Surface initialShape();

    Surface deflection();

    Tensor membraneForces(Grid grid);

    default Tensor moments(Grid grid) {
        return Marguerre.moments(plate().nu(), deflection(), grid);
    }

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

    /**
     * The moment about an edge, at points on it: Maeda and Okura (1981), equation 3, where w = 0 leaves no curvature
     * along the edge. A simple support has none by definition; what the elements show there is only their error.
     */
    default double[] edgeMoments(Edge edge, Grid onEdge) {
        if (plate().edges().support(edge).isSimple()) {
            return new double[onEdge.size()];
        }
        Grid points = plate().clearOfCorners(edge, onEdge, plate().weldClearance());
        return deflection().times(-1).on(points, edge.isFlange() ? 0 : 2, edge.isFlange() ? 2 : 0);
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
