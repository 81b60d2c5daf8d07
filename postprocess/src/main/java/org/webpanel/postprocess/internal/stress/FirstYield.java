package org.webpanel.postprocess.internal.stress;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.State;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Event;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.plate.Plate;

/** Finds where the web's von Mises stress, or a flange's axial stress, first reaches its steel's yield stress. */
public final class FirstYield {
    private static final int ALONG_FLANGE = 200;

    /** This names the part of the girder that is nearest to yield, and gives its stress over its yield stress. */
    public record Utilisation(String part, double ratio) {}

    private FirstYield() {}

    /** Returns the peak von Mises stress of the face on which it is larger. */
    public static Peak vonMises(State state) {
        Peak plus = state.field(Quantity.VON_MISES_PLUS_Z).peak();
        Peak minus = state.field(Quantity.VON_MISES_MINUS_Z).peak();
        return minus.value() > plus.value() ? minus : plus;
    }

    /** Returns the axial stress of largest magnitude in a flange plate, which has the strain of the web's edge. */
    public static Peak flangeStress(Panel panel, State state, Edge edge) {
        double clearance = Plate.of(panel).stressClearance() * panel.depth();
        double[] x = Grid.evenly(clearance, panel.length() - clearance, ALONG_FLANGE);
        double[] y = {edge == Edge.TOP ? panel.depth() : 0};
        double[] stress = Vectors.plus(
                state.field(Quantity.MEMBRANE_X).on(x, y)[0],
                -panel.material().poissonRatio(),
                state.field(Quantity.MEMBRANE_Y).on(x, y)[0]);
        double largest = Vectors.largest(stress);
        int at = IntStream.range(0, x.length)
                .filter(k -> Math.abs(stress[k]) >= (1 - 1e-6) * largest)
                .findFirst()
                .orElse(0);
        return new Peak(stress[at], x[at], y[0]);
    }

    public static boolean hasYielded(Panel panel, State state) {
        OptionalDouble web = panel.material().yieldStress();
        boolean near = web.isPresent()
                && Stream.of(Quantity.VON_MISES_PLUS_Z, Quantity.VON_MISES_MINUS_Z)
                        .anyMatch(face -> SampledField.mayReach(state.field(face), web.getAsDouble()));
        return (near ? utilisation(panel, state) : withFlanges(panel, state, new Utilisation("web", 0))).ratio >= 1;
    }

    public static Utilisation utilisation(Panel panel, State state) {
        OptionalDouble web = panel.material().yieldStress();
        return withFlanges(
                panel,
                state,
                new Utilisation("web", web.isEmpty() ? 0 : vonMises(state).value() / web.getAsDouble()));
    }

    private static Utilisation withFlanges(Panel panel, State state, Utilisation ofWeb) {
        OptionalDouble web = panel.material().yieldStress();
        Utilisation most = ofWeb;
        for (Edge edge : List.of(Edge.TOP, Edge.BOTTOM)) {
            OptionalDouble own = panel.flange(edge)
                    .map(flange -> flange.yieldStress().isPresent() ? flange.yieldStress() : web)
                    .orElse(OptionalDouble.empty());
            double ratio = own.isEmpty() ? 0 : flangeStress(panel, state, edge).magnitude() / own.getAsDouble();
            most = ratio > (1 + 1e-9) * most.ratio ? new Utilisation(Names.key(edge) + " flange", ratio) : most;
        }
        return most;
    }

    public static Optional<Event> along(Panel panel, List<State> path, DoubleFunction<State> stateAt) {
        for (int k = 1; k < path.size(); k++) {
            if (hasYielded(panel, path.get(k))) {
                double factor = new BrentSolver(1e-7, 0, 0)
                        .solve(
                                500,
                                load -> utilisation(panel, stateAt.apply(load)).ratio - 1,
                                path.get(k - 1).factor(),
                                path.get(k).factor());
                return Optional.of(new Event(Event.Kind.FIRST_YIELD, factor));
            }
        }
        return Optional.empty();
    }
}
