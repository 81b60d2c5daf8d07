package org.webpanel.solver;

/**
 * How an edge is held against rotation.
 *
 * @param chi the torsional stiffness GK / (b D) of the member along the edge (Maeda and Okura 1981, equation 17)
 */
public record Support(double chi) {
    /** Free to rotate. */
    public static final Support SIMPLE = new Support(0);
    /** Unable to rotate. */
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
