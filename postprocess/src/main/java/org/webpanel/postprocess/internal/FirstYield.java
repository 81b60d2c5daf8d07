package org.webpanel.postprocess.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.State;
import org.webpanel.solver.Event;

/** Finds the load at which the von Mises stress on either face first reaches the yield stress. */
public final class FirstYield {
    private FirstYield() {}

    /** The larger of the two faces' peaks. */
    public static Peak vonMises(State state) {
        Peak plus = state.field(Quantity.VON_MISES_PLUS_Z).peak();
        Peak minus = state.field(Quantity.VON_MISES_MINUS_Z).peak();
        return minus.value() > plus.value() ? minus : plus;
    }

    static Optional<Event> along(List<State> path, DoubleFunction<State> stateAt, double yieldStress) {
        for (int k = 1; k < path.size(); k++) {
            if (vonMises(path.get(k)).value() >= yieldStress) {
                double factor = new BrentSolver(1e-7, 0, 0)
                        .solve(
                                500,
                                load -> vonMises(stateAt.apply(load)).value() - yieldStress,
                                path.get(k - 1).factor(),
                                path.get(k).factor());
                return Optional.of(new Event(Event.Kind.FIRST_YIELD, factor));
            }
        }
        return Optional.empty();
    }
}
