package org.webpanel.model.internal.text;

import org.webpanel.model.internal.Numbers;
import org.webpanel.solver.InvalidInputException;

/** Checks that an input lies between its limits. */
public final class Bounds {
    private Bounds() {}

    /** Returns the value, or refuses it under its case-file key. */
    public static double within(String key, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new InvalidInputException(
                    key,
                    "must be from " + Numbers.brief(least) + " to " + Numbers.brief(most) + ", but is "
                            + Numbers.exact(value));
        }
        return value;
    }
}
