package org.webpanel.solver.internal.cycle;

import java.util.function.DoubleFunction;
import org.webpanel.solver.internal.plate.PlateState;

/**
 * The equilibria over an interval of load, through which the panel moves up and down without a snap.
 *
 * @param loads ascending, from end to end; the states at these cost the least
 * @param above the number of the branch that the panel snaps to past the highest load, or {@link #NONE}
 * @param below likewise, past the lowest
 */
record Branch(double[] loads, DoubleFunction<Nudged> at, int above, int below) {
    static final int NONE = -1;

    /** A state, and that a short way along its tangent. Their difference gives the rate of any stress. */
    record Nudged(PlateState state, PlateState ahead) {}
}
