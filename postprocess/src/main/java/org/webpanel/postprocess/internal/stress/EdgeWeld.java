package org.webpanel.postprocess.internal.stress;

import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.Lazy;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Weld;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.state.PlateState;

/** Gives the stresses normal to one weld in one equilibrium state. */
final class EdgeWeld implements Weld {
    private final Scaling scaling;
    private final PlateState state;
    private final WeldLine line;
    private final Lazy<Peak> peak;

    EdgeWeld(Scaling scaling, PlateState state, WeldLine line) {
        this.scaling = scaling;
        this.state = state;
        this.line = line;
        peak = new Lazy<>(() -> scaling.peak(state.peakEdgeMoment(line), scaling.bendingStress()));
    }

    @Override
    public double[] bending(double... positions) {
        return Vectors.times(scaling.bendingStress(), state.edgeMoments(line, points(positions)));
    }

    @Override
    public double[] membrane(double... positions) {
        return Vectors.times(scaling.membraneStress(), state.edgeForces(line, points(positions)));
    }

    @Override
    public Peak peakBending() {
        return peak.get();
    }

    private Grid points(double[] positions) {
        double[] origin = {0};
        return state.plate()
                .on(
                        line,
                        line.isAlongX()
                                ? scaling.grid(positions, origin).x()
                                : scaling.grid(origin, positions).y());
    }
}
