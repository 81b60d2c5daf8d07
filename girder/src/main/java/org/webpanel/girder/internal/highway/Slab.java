package org.webpanel.girder.internal.highway;

import org.webpanel.girder.internal.sheet.Unavailable;

/**
 * Section 8.1 gives a deck slab's design moments per unit width under one wheel, impact included.
 *
 * @param acrossTraffic whether the slab spans across the traffic, and not along it
 * @param concreteBridge whether to use Table 5.5.1 for concrete bridges, and not Table 6.1.1 for steel ones
 */
public record Slab(
        double span,
        SpanType support,
        boolean acrossTraffic,
        double wheelLoad,
        boolean prestressed,
        boolean concreteBridge) {
    /** One side of the specification's truck weighs 10 tf. */
    public static final double STANDARD_WHEEL = 98_066.5;

    /** The tables have formulas for each of these spans. */
    public enum SpanType {
        SIMPLE,
        CONTINUOUS,
        END_SPAN,
        CANTILEVER
    }

    /** The tables' formulas take metres. */
    private double metres() {
        boolean cantilever = support == SpanType.CANTILEVER;
        double longest = cantilever ? (prestressed && concreteBridge ? 3000 : 1500) : (prestressed ? 6000 : 4000);
        Unavailable.unless(
                span <= longest * (1 + 1e-12),
                cantilever
                        ? "The table ends at a cantilever of 1.5 m, or 3 m if prestressed on a concrete bridge."
                        : "The table ends at a span of 4 m, or 6 m if prestressed.");
        return span / 1000;
    }

    private double simpleMain() {
        return wheelLoad * (acrossTraffic ? 0.12 * metres() + 0.07 : 0.22 * metres() + 0.08);
    }

    /** This sagging moment acts along the span. A cantilever has none. */
    double mainMoment() {
        boolean end = support == SpanType.END_SPAN && !acrossTraffic && !concreteBridge;
        return simpleMain() * (support == SpanType.SIMPLE ? 1 : end ? 0.9 : 0.8);
    }

    /** This sagging moment acts at right angles to the span. In a cantilever it is near the tip. */
    double distributionMoment() {
        double l = metres();
        if (support == SpanType.CANTILEVER) {
            return wheelLoad * (acrossTraffic ? 0.15 * l + 0.13 : 0.16 * l + 0.07);
        }
        double simple = wheelLoad * (acrossTraffic ? 0.10 * l + 0.04 : 0.06 * l + 0.06);
        return support != SpanType.SIMPLE && (acrossTraffic || concreteBridge) ? 0.8 * simple : simple;
    }

    /** This moment is hogging, and so negative. A simple span has none. */
    double supportMoment() {
        double l = metres();
        if (support != SpanType.CANTILEVER) {
            return acrossTraffic && concreteBridge ? -wheelLoad * (0.15 * l + 0.125) : -0.8 * simpleMain();
        }
        if (!acrossTraffic) {
            return -wheelLoad * (0.70 * l + 0.22);
        }
        return -wheelLoad * (l <= 1.5 ? l / (1.30 * l + 0.25) : 0.6 * l - 0.22);
    }
}
