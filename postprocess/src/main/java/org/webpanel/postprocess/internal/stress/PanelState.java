package org.webpanel.postprocess.internal.stress;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.postprocess.Field;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.State;
import org.webpanel.postprocess.Weld;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.plate.Slopes;
import org.webpanel.solver.internal.plate.Tensor;
import org.webpanel.solver.internal.state.PlateState;

/** Gives the stresses of one equilibrium state, by equation 7 of Maeda and Okura (1981). */
public final class PanelState implements State {
    private final Scaling scaling;
    private final PlateState state;
    private final Map<Quantity, Field> fields = new EnumMap<>(Quantity.class);
    private final Map<WeldLine, Weld> welds = new HashMap<>();

    public PanelState(Scaling scaling, PlateState state) {
        this.scaling = scaling;
        this.state = state;
    }

    @Override
    public double factor() {
        return state.factor();
    }

    @Override
    public synchronized Field field(Quantity quantity) {
        return fields.computeIfAbsent(
                quantity,
                key -> key == Quantity.DEFLECTION
                        ? new SampledField(
                                scaling,
                                grid -> values(key, grid),
                                () -> region(key),
                                () -> scaling.peak(
                                        state.peakDeflection(), scaling.panel().thickness()))
                        : new SampledField(scaling, grid -> values(key, grid), () -> region(key)));
    }

    @Override
    public synchronized Weld weld(WeldLine line) {
        if (line.stiffener() > state.plate().stiffeners().size()) {
            throw new IllegalArgumentException("the panel has no stiffener " + line.stiffener());
        }
        return welds.computeIfAbsent(line, key -> new EdgeWeld(scaling, state, key));
    }

    private double[] values(Quantity quantity, Grid grid) {
        double thickness = scaling.panel().thickness();
        return switch (quantity) {
            case INITIAL_DEFLECTION -> state.initialShape().times(thickness).on(grid);
            case DEFLECTION -> state.deflection().times(thickness).on(grid);
            case MEMBRANE_X ->
                Vectors.times(
                        scaling.membraneStress(), state.membraneForces(grid).xx());
            case MEMBRANE_Y ->
                Vectors.times(
                        scaling.membraneStress(), state.membraneForces(grid).yy());
            case MEMBRANE_XY ->
                Vectors.times(
                        scaling.membraneStress(), state.membraneForces(grid).xy());
            case BENDING_X ->
                Vectors.times(scaling.bendingStress(), state.moments(grid).xx());
            case BENDING_Y ->
                Vectors.times(scaling.bendingStress(), state.moments(grid).yy());
            case BENDING_XY ->
                Vectors.times(scaling.bendingStress(), state.moments(grid).xy());
            case VON_MISES_PLUS_Z -> vonMises(grid, 1);
            case VON_MISES_MINUS_Z -> vonMises(grid, -1);
            case SLOPE -> {
                Surface loaded = Surface.sum(List.of(state.initialShape(), state.deflection()));
                yield Slopes.of(loaded.times(thickness / scaling.panel().depth()), grid)
                        .magnitudes();
            }
        };
    }

    private double[] vonMises(Grid grid, int face) {
        Tensor forces = state.membraneForces(grid);
        Tensor moments = state.moments(grid);
        double membrane = scaling.membraneStress();
        double bending = face * scaling.bendingStress();
        double[] stress = new double[grid.size()];
        for (int q = 0; q < stress.length; q++) {
            double sX = membrane * forces.xx()[q] + bending * moments.xx()[q];
            double sY = membrane * forces.yy()[q] + bending * moments.yy()[q];
            double sXY = membrane * forces.xy()[q] + bending * moments.xy()[q];
            stress[q] = Math.sqrt(sX * sX - sX * sY + sY * sY + 3 * sXY * sXY);
        }
        return stress;
    }

    /** Peaks are sought in the whole panel, except for a small square at each corner where stresses are singular. */
    private List<Grid> region(Quantity quantity) {
        Grid whole = state.searchGrid();
        double gap = state.plate().stressClearance();
        double length = state.plate().aspect();
        boolean isShape = quantity == Quantity.INITIAL_DEFLECTION
                || quantity == Quantity.DEFLECTION
                || quantity == Quantity.SLOPE;
        if (isShape || gap == 0) {
            return List.of(whole);
        }
        double[] levels = state.plate().cornerLevels();
        return Stream.concat(
                        Stream.of(whole.within(gap, 0, length - gap, 1)),
                        IntStream.range(1, levels.length)
                                .mapToObj(k -> whole.within(
                                        0,
                                        levels[k - 1] + gap,
                                        length,
                                        Math.max(levels[k - 1] + gap, levels[k] - gap))))
                .toList();
    }
}
