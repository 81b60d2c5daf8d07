package org.webpanel.solver;

import org.webpanel.model.internal.Numbers;

/** The constructors of this package share these checks of their arguments. */
final class Require {
    /** Within these bounds no product of inputs overflows or vanishes. */
    private static final double LARGEST = 1e20;

    private static final double SMALLEST = 1e-20;

    private Require() {}

    static void that(boolean condition, String key, String rule, double value) {
        if (!condition) {
            throw new InvalidInputException(key, rule + ", but is " + Numbers.exact(value));
        }
    }

    static double finite(String key, double value) {
        that(Double.isFinite(value), key, "must be a finite number", value);
        that(Math.abs(value) <= LARGEST, key, "must be at most 1e20 in size", value);
        that(value == 0 || Math.abs(value) >= SMALLEST, key, "must be zero or at least 1e-20 in size", value);
        return value;
    }

    static double positive(String key, double value) {
        that(finite(key, value) > 0, key, "must be greater than zero", value);
        return value;
    }

    static int between(String key, int value, int least, int most) {
        that(value >= least && value <= most, key, "must be from " + least + " to " + most, value);
        return value;
    }
}
