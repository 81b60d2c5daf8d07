package org.webpanel.solver.internal.state;

import java.util.function.Function;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.NodalGrid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.model.internal.Lazy;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.StrainEnergy;
import org.webpanel.solver.internal.plate.Tensor;

/** An equilibrium that is known at the nodes of an even grid, and interpolated between them. */
public final class NodalState implements PlateState {
    private final double factor;
    private final Plate plate;
    private final Grid nodes;
    private final Surface initialShape;
    private final Surface deflection;
    private final Lazy<Surface> wxx;
    private final Lazy<Surface> wyy;
    private final Lazy<Surface> wxy;
    private final Function<Grid, Tensor> forces;

    /** The derivatives are w,xx, w,yy and w,xy at the nodes. */
    public NodalState(
            double factor,
            Plate plate,
            NodalGrid mesh,
            Surface initialShape,
            double[] w,
            Tensor derivatives,
            Function<Grid, Tensor> forces) {
        this.factor = factor;
        this.plate = plate;
        this.initialShape = initialShape;
        this.forces = forces;
        nodes = mesh.nodes();
        deflection = mesh.through(w);
        wxx = new Lazy<>(() -> mesh.through(derivatives.xx()));
        wyy = new Lazy<>(() -> mesh.through(derivatives.yy()));
        wxy = new Lazy<>(() -> mesh.through(derivatives.xy()));
    }

    @Override
    public double factor() {
        return factor;
    }

    @Override
    public Plate plate() {
        return plate;
    }

    @Override
    public Grid searchGrid() {
        return nodes;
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
        return forces.apply(grid);
    }

    @Override
    public Tensor moments(Grid grid) {
        return StrainEnergy.moments(
                plate.nu(), wxx.get().on(grid), wyy.get().on(grid), wxy.get().on(grid));
    }

    @Override
    public double[] edgeCurvature(WeldLine weld, Grid onWeld) {
        return plate.isPinned(weld)
                ? new double[onWeld.size()]
                : (weld.isAlongX() ? wyy : wxx).get().on(onWeld);
    }
}
