package org.webpanel.solver.internal.state;

import java.util.Optional;
import org.webpanel.mesh.internal.Extremum;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.Tensor;

/** One equilibrium, as fields that can be sampled anywhere. Later stages see a solution only through this. */
public interface PlateState {
    double factor();

    Plate plate();

    /** This grid covers the analysed panel, finely enough that no peak hides between its points. */
    Grid searchGrid();

    Surface initialShape();

    Surface deflection();

    /** Returns the forces that the load adds, without any residual stress. */
    Tensor membraneForces(Grid grid);

    Tensor moments(Grid grid);

    /** Returns the second derivative of the deflection across a weld, which is zero on a simple support. */
    double[] edgeCurvature(WeldLine weld, Grid onWeld);

    /** Differentiates a weld's moment at one position by the initial shape, if the method can. */
    default Optional<ShapeGradient> momentGradient(WeldLine weld, double position) {
        return Optional.empty();
    }

    /** Returns the search grid's points on one weld, short of any singular corner. */
    default Grid along(WeldLine weld) {
        double gap = plate().weldClearance();
        double offset = plate().offset(weld);
        return weld.isAlongX()
                ? searchGrid().within(gap, offset, plate().aspect() - gap, offset)
                : plate().clearOfCorners(weld, plate().on(weld, searchGrid().y()), gap)
                        .within(offset, gap, offset, 1 - gap);
    }

    /** Gives the moment about a weld by Maeda and Okura (1981), equation 3. Only a stiffener curves along its weld. */
    default double[] edgeMoments(WeldLine weld, Grid onWeld) {
        Grid points = plate().clearOfCorners(weld, onWeld, plate().weldClearance());
        double[] moments = Vectors.times(-1, edgeCurvature(weld, points));
        if (plate().deflects(weld)) {
            int dx = weld.isAlongX() ? 2 : 0;
            Vectors.addTo(moments, -plate().nu(), deflection().on(points, dx, 2 - dx));
        }
        return moments;
    }

    /** Returns the membrane force normal to a weld. */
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
