package org.webpanel.solver;

import java.util.Locale;

/**
 * A line of weld toes on the web is an edge of the panel, or one side of a longitudinal stiffener.
 *
 * @param edge the side of the plating that it bounds, so {@code TOP} for the toe below a stiffener
 * @param stiffener the stiffener's number from 1, in the order given; 0 for an edge of the panel
 */
public record WeldLine(Edge edge, int stiffener) {
    public WeldLine {
        if (stiffener < 0 || (stiffener > 0 && !edge.isFlange())) {
            throw new IllegalArgumentException("stiffeners count from 1, and run along x");
        }
    }

    public static WeldLine of(Edge edge) {
        return new WeldLine(edge, 0);
    }

    public static WeldLine above(int stiffener) {
        return new WeldLine(Edge.BOTTOM, stiffener);
    }

    public static WeldLine below(int stiffener) {
        return new WeldLine(Edge.TOP, stiffener);
    }

    /** Returns whether the line runs along the girder, so that a position on it is an x. */
    public boolean isAlongX() {
        return edge.isFlange();
    }

    /** Returns the name used in files, such as {@code top}, {@code left} or {@code stiffener_1_above}. */
    public String name() {
        return stiffener == 0
                ? edge.name().toLowerCase(Locale.ROOT)
                : "stiffener_" + stiffener + (edge == Edge.TOP ? "_below" : "_above");
    }
}
