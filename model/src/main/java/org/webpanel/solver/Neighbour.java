package org.webpanel.solver;

import java.util.List;

/**
 * A panel beside the one that is analysed. It has the same section, and its own length and unloaded shape.
 *
 * @param imperfections the parts of its shape, with x from its own left end
 */
public record Neighbour(double length, List<Imperfection> imperfections) {
    public Neighbour {
        Require.positive("length", length);
        imperfections = List.copyOf(imperfections);
    }

    public static Neighbour flat(double length) {
        return new Neighbour(length, List.of());
    }
}
