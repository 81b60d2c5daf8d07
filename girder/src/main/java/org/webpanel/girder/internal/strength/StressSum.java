package org.webpanel.girder.internal.strength;

import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.Check;

/**
 * The left side of an interaction rule, by how its terms grow with the load.
 *
 * @param linear the terms proportional to the load
 * @param square those proportional to its square
 */
public record StressSum(double linear, double square) {
    public double value() {
        return linear + square;
    }

    /** The load over that at which the sum reaches 1. */
    public double utilisation() {
        return (linear + Math.sqrt(linear * linear + 4 * square)) / 2;
    }

    public Check.Outcome outcome(Calculation work) {
        return work.leftSide(value(), utilisation());
    }

    static double squared(double ratio) {
        return ratio * ratio;
    }
}
