package org.webpanel.solver.internal.state;

import java.util.function.DoubleFunction;

/**
 * The equilibria over an interval of load, through which the panel moves up and down without a snap.
 *
 * @param loads the loads of the steps, ascending from end to end, at which a state costs the least
 * @param above the number of the branch that the panel snaps to past the highest load, or {@link #NONE}
 * @param below the number of the branch that it snaps to past the lowest load, or {@link #NONE}
 * @param bifurcates whether the branch passes a bifurcation, where the panel may take either side on each cycle
 */
public record Branch(double[] loads, DoubleFunction<StatePair> at, int above, int below, boolean bifurcates) {
    public static final int NONE = -1;

    /** A state, and another a short way along its tangent. Their difference gives the rate of any stress. */
    public record StatePair(PlateState state, PlateState nearby) {}
}
