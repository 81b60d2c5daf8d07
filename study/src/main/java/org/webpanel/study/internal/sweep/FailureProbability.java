package org.webpanel.study.internal.sweep;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.webpanel.model.internal.Numbers;

/**
 * The probability of cracking, from a sample in which some runs may have given no verdict.
 *
 * @param unknown the runs that failed or fell short
 */
record FailureProbability(int cracked, int unknown, int samples) {
    private static final double TAIL = 0.025;

    /** Returns the share that cracks among the runs with a verdict, or NaN if there are none. */
    double estimate() {
        return (double) cracked / (samples - unknown);
    }

    /** Returns the lower end of Clopper and Pearson's exact 95% interval. Unknown runs count as uncracked. */
    double lower() {
        return cracked == 0
                ? 0
                : new BetaDistribution(null, cracked, samples - cracked + 1, 1e-12).inverseCumulativeProbability(TAIL);
    }

    /** Returns the upper end of that interval. Unknown runs count as cracked. */
    double upper() {
        return 1 - new FailureProbability(samples - cracked - unknown, unknown, samples).lower();
    }

    String inWords() {
        return (unknown == samples ? "unknown" : percent(estimate())) + " (95% interval " + percent(lower()) + " to "
                + percent(upper()) + "): " + cracked + " of " + samples + " crack"
                + (unknown == 0 ? "" : ", and " + unknown + " with no verdict widen the interval");
    }

    private static String percent(double fraction) {
        return Numbers.rounded(100 * fraction, 3) + "%";
    }
}
