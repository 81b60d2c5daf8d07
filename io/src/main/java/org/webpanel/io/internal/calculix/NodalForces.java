package org.webpanel.io.internal.calculix;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;

/** These forces act on the nodes in the web's plane. Direction 1 is x, and direction 2 is y. */
final class NodalForces {
    private final List<Map<Integer, Double>> forces = List.of(new TreeMap<>(), new TreeMap<>());

    /**
     * Adds a load along a line of quadratic sides. Simpson's weights give the consistent forces of a linear load, and
     * the exact total of a parabolic one.
     *
     * @param perLength the load at a position, given also the middle of its side, since a load may jump between sides
     */
    void add(int direction, int[] nodes, double[] along, DoubleBinaryOperator perLength) {
        for (int first = 0; first + 2 < nodes.length; first += 2) {
            double length = along[first + 2] - along[first];
            for (int k = first; k <= first + 2; k++) {
                double load = perLength.applyAsDouble(along[k], along[first + 1]);
                forces.get(direction - 1).merge(nodes[k], load * length * (k == first + 1 ? 4 : 1) / 6, Double::sum);
            }
        }
    }

    /** Returns the forces that are not zero, in the order of their nodes. */
    Map<Integer, Double> in(int direction) {
        Map<Integer, Double> acting = new TreeMap<>(forces.get(direction - 1));
        acting.values().removeIf(force -> force == 0);
        return acting;
    }
}
