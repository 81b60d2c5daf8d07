package org.webpanel.solver.internal.plate;

import java.util.Optional;
import org.webpanel.mesh.internal.Extremum;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.algebra.Vectors;

/** One equilibrium, as fields that can be sampled anywhere. Later stages see a solution only through this. */
public interface PlateState {
    double factor();

    Plate plate();

    /** A grid fine enough that no peak hides between its points. */
    Grid searchGrid();

    Surface initialShape();

    Surface deflection();

    /** Those that the load adds, without any residual stress. */
    Tensor membraneForces(Grid grid);

    Tensor moments(Grid grid);

    /** The second derivative of the deflection across a weld, at points on it. Zero on a simple support. */
    double[] edgeCurvature(WeldLine weld, Grid onWeld);

    /** Of a weld's moment at one position along it; empty if the method does not give it. */
    default Optional<ShapeGradient> momentGradient(WeldLine weld, double position) {
        return Optional.empty();
    }

    /** The search grid's points on one weld, short of any kinked corner. */
    default Grid along(WeldLine weld) {
        double gap = plate().weldClearance();
        double offset = plate().offset(weld);
        return weld.isAlongX()
                ? searchGrid().within(gap, offset, plate().aspect() - gap, offset)
                : plate().clearOfCorners(weld, plate().on(weld, searchGrid().y()), gap)
                        .within(offset, gap, offset, 1 - gap);
    }

    /** The moment about a weld: Maeda and Okura (1981), equation 3. Only a stiffener has a curvature along it. */
    default double[] edgeMoments(WeldLine weld, Grid onWeld) {
        Grid points = plate().clearOfCorners(weld, onWeld, plate().weldClearance());
        double[] moments = Vectors.times(-1, edgeCurvature(weld, points));
        if (weld.stiffener() > 0) {
            Vectors.addTo(moments, -plate().nu(), deflection().on(points, 2, 0));
        }
        return moments;
    }

    /** The membrane force normal to a weld, at points on it. */
    default double[] edgeForces(WeldLine weld, Grid onWeld) {
        Tensor forces = membraneForces(plate().clearOfCorners(weld, onWeld, plate().stressClearance()));
        return weld.isAlongX() ? forces.yy() : forces.xx();
    }

    default Extremum peakDeflection() {
        return Extremum.of(deflection()::on, searchGrid());
    }

    default Extremum peakEdgeMoment(WeldLine weld) {
        return Extremum.of(grid -> edgeMoments(weld, grid), along(weld));
    }
}
