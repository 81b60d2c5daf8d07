package org.webpanel.solver;

/**
 * A support holds an edge against rotation.
 *
 * @param chi the torsional stiffness GK / (b D) of the member along the edge (Maeda and Okura 1981, equation 17)
 */
public record Support(double chi) {
    /** The edge is free to rotate. */
    public static final Support SIMPLE = new Support(0);
    /** The edge cannot rotate. */
    public static final Support CLAMPED = new Support(Double.POSITIVE_INFINITY);

    public Support {
        if (chi != Double.POSITIVE_INFINITY) {
            Require.that(Require.finite("edges.flanges", chi) >= 0, "edges.flanges", "chi must be zero or more", chi);
        }
    }

    public boolean isSimple() {
        return chi == 0;
    }

    public boolean isClamped() {
        return chi == Double.POSITIVE_INFINITY;
    }
}
