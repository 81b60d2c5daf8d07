package org.webpanel.analysis.internal.warnings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.member.PanelRow;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.postprocess.internal.stress.Sampling;
import org.webpanel.solver.Panel;

/** Warns where a neighbour leaves the theory, since the analysed panel's restraint depends on it. */
public final class NeighbourWarnings {
    private static final int INTERVALS = 20;

    /** The states on the two sides of a snap are taken this far from it, as a share of its load. */
    private static final double AROUND_SNAP = 0.01;

    private final Result result;
    private final PanelRow row;

    public NeighbourWarnings(Result result) {
        this.result = result;
        row = PanelRow.of(result.panel());
    }

    /** Returns a warning for the neighbour that yields most, and one for the steepest, if there are any. */
    public List<String> all() {
        List<String> warnings = new ArrayList<>();
        double yieldStress = result.panel().material().yieldStress().orElse(Double.POSITIVE_INFINITY);
        beyond(yieldStress, Quantity.VON_MISES_PLUS_Z, Quantity.VON_MISES_MINUS_Z)
                .ifPresent(worst -> warnings.add("The web yields in " + name(worst.bay) + ", where its stress reaches"
                        + " about " + Numbers.rounded(worst.value, 2) + " MPa. The neighbours are elastic too, so"
                        + " the restraint that they give is only indicative."));
        beyond(Warnings.SHALLOW_SLOPE, Quantity.SLOPE)
                .ifPresent(worst -> warnings.add("The web's slope reaches " + Numbers.rounded(worst.value, 2) + " in "
                        + name(worst.bay) + ". Past " + Numbers.brief(Warnings.SHALLOW_SLOPE)
                        + " it is no shallow plate, so the restraint that it gives is less accurate."));
        return warnings;
    }

    private record Worst(int bay, double value) {}

    private Optional<Worst> beyond(double limit, Quantity... quantities) {
        return IntStream.range(0, row.bays().size())
                .filter(bay -> bay != row.own())
                .boxed()
                .flatMap(bay -> Stream.of(quantities)
                        .map(quantity -> new Worst(
                                bay, largest(result.last(), quantity, row.bays().get(bay)))))
                .filter(worst -> worst.value > limit)
                .max(Comparator.comparingDouble(Worst::value));
    }

    /** Names the neighbour that jumps furthest in a snap, or returns nothing if the analysed panel does. */
    Optional<String> snapping(double factor) {
        if (row.bays().size() == 1) {
            return Optional.empty();
        }
        State before = result.stateAt((1 - AROUND_SNAP) * factor);
        State after = result.stateAt(Math.min(result.last().factor(), (1 + AROUND_SNAP) * factor));
        return IntStream.range(0, row.bays().size())
                .mapToObj(bay -> new Worst(
                        bay,
                        Vectors.largest(Vectors.plus(
                                sample(after, Quantity.DEFLECTION, row.bays().get(bay)),
                                -1,
                                sample(before, Quantity.DEFLECTION, row.bays().get(bay))))))
                .max(Comparator.comparingDouble(Worst::value))
                .filter(worst -> worst.bay != row.own())
                .map(worst -> name(worst.bay));
    }

    private String name(int bay) {
        return "neighbours." + (bay < row.own() ? "left." : "right.") + Math.abs(bay - row.own());
    }

    static double largest(State state, Quantity quantity, PanelRow.Bay bay) {
        return Vectors.largest(sample(state, quantity, bay));
    }

    /** The points keep clear of the stiffeners, whose joints with the flanges have a singular stress. */
    private static double[] sample(State state, Quantity quantity, PanelRow.Bay bay) {
        Panel alone = bay.alone();
        double clearance = 0.02 * Math.min(alone.length(), alone.depth());
        int alongX = Sampling.alongX(alone, INTERVALS).length - 1;
        double[] x = Grid.evenly(bay.start() + clearance, bay.end() - clearance, alongX);
        return Arrays.stream(state.field(quantity).on(x, Sampling.alongY(alone, INTERVALS)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
