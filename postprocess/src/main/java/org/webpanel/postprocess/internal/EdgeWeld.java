package org.webpanel.postprocess.internal;

import org.webpanel.mesh.internal.Grid;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Weld;
import org.webpanel.solver.Edge;
import org.webpanel.solver.internal.Lazy;
import org.webpanel.solver.internal.algebra.Vectors;
import org.webpanel.solver.internal.plate.PlateState;

/** The stresses normal to one edge of one equilibrium. */
final class EdgeWeld implements Weld {
    private final Frame frame;
    private final PlateState state;
    private final Edge edge;
    private final Lazy<Peak> peak;

    EdgeWeld(Frame frame, PlateState state, Edge edge) {
        this.frame = frame;
        this.state = state;
        this.edge = edge;
        peak = new Lazy<>(() -> frame.peak(state.peakEdgeMoment(edge), frame.bendingStress()));
    }

    @Override
    public double[] bending(double... positions) {
        return Vectors.times(frame.bendingStress(), state.edgeMoments(edge, points(positions)));
    }

    @Override
    public double[] membrane(double... positions) {
        return Vectors.times(frame.membraneStress(), state.edgeForces(edge, points(positions)));
    }

    @Override
    public Peak peakBending() {
        return peak.get();
    }

    private Grid points(double[] positions) {
        return switch (edge) {
            case TOP -> frame.grid(positions, new double[] {frame.panel().depth()});
            case BOTTOM -> frame.grid(positions, new double[] {0});
            case LEFT -> frame.grid(new double[] {0}, positions);
            case RIGHT -> frame.grid(new double[] {frame.panel().length()}, positions);
        };
    }
}
