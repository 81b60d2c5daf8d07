package org.webpanel.girder.internal.strength;

import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.DesignCheck;

/**
 * The left side of an interaction rule is split by how its terms grow with the load.
 *
 * @param linear the sum of the terms proportional to the load
 * @param square the sum of the terms proportional to its square
 */
public record InteractionSum(double linear, double square) {
    public double value() {
        return linear + square;
    }

    /** The load divided by the utilisation makes the sum 1. */
    public double utilisation() {
        return (linear + Math.sqrt(linear * linear + 4 * square)) / 2;
    }

    public DesignCheck.CheckValues outcome(Calculation work) {
        return work.leftSide(value(), utilisation());
    }

    static double squared(double ratio) {
        return ratio * ratio;
    }
}
