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

    /** The search grid's points on one edge. */
    default Grid along(Edge edge) {
        Grid whole = searchGrid();
        return switch (edge) {
            case TOP -> new Grid(whole.x(), new double[] {1});
            case BOTTOM -> new Grid(whole.x(), new double[] {0});
            case LEFT -> new Grid(new double[] {0}, whole.y());
            case RIGHT -> new Grid(new double[] {plate().aspect()}, whole.y());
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
        return deflection().times(-1).on(onEdge, edge.isFlange() ? 0 : 2, edge.isFlange() ? 2 : 0);
    }

    default Extremum peakDeflection() {
        return Extremum.of(deflection()::on, searchGrid());
    }

    default Extremum peakEdgeMoment(Edge edge) {
        return Extremum.of(grid -> edgeMoments(edge, grid), along(edge));
    }
}
