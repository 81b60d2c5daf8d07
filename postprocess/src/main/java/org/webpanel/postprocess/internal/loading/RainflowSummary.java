package org.webpanel.postprocess.internal.loading;

import java.util.OptionalDouble;

/** A rainflow count with its equivalent range and its range-mean matrix. */
public record RainflowSummary(
        RainflowCount cycles, double slope, double referenceCycles, double equivalentRange, RangeMeanMatrix matrix) {
    /** Without a reference count, the equivalent range is for as many cycles as were counted. */
    public static RainflowSummary of(RainflowCount cycles, double slope, OptionalDouble referenceCycles, int classes) {
        double reference = referenceCycles.orElse(cycles.total());
        return new RainflowSummary(
                cycles,
                slope,
                reference,
                cycles.equivalentRange(slope, reference),
                RangeMeanMatrix.of(cycles, classes));
    }
}
