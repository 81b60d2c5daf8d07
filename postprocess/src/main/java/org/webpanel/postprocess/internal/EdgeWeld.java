package org.webpanel.postprocess.internal;

import org.webpanel.mesh.internal.Grid;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Weld;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.Lazy;
import org.webpanel.solver.internal.algebra.Vectors;
import org.webpanel.solver.internal.plate.PlateState;

/** The stresses normal to one weld of one equilibrium. */
final class EdgeWeld implements Weld {
    private final Frame frame;
    private final PlateState state;
    private final WeldLine line;
    private final Lazy<Peak> peak;

    EdgeWeld(Frame frame, PlateState state, WeldLine line) {
        this.frame = frame;
        this.state = state;
        this.line = line;
        peak = new Lazy<>(() -> frame.peak(state.peakEdgeMoment(line), frame.bendingStress()));
    }

    @Override
    public double[] bending(double... positions) {
        return Vectors.times(frame.bendingStress(), state.edgeMoments(line, points(positions)));
    }

    @Override
    public double[] membrane(double... positions) {
        return Vectors.times(frame.membraneStress(), state.edgeForces(line, points(positions)));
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
                                ? frame.grid(positions, origin).x()
                                : frame.grid(origin, positions).y());
    }
}
