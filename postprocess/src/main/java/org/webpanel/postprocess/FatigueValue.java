package org.webpanel.postprocess;

import org.webpanel.postprocess.internal.loading.FatigueLoading;

/** The one implementation of {@link Fatigue}. */
record FatigueValue(FatigueLoading loading, SnCurve curve) implements Fatigue, FatigueLoading.Holder {
    static Fatigue onDefaultCurve(FatigueLoading loading) {
        return new FatigueValue(loading, SnCurve.named(FatigueLoading.DEFAULT_CURVE));
    }

    @Override
    public FatigueValue with(FatigueLoading value) {
        return new FatigueValue(value, curve);
    }

    @Override
    public Fatigue withRepeats(double count) {
        return with(loading.withRepeats(count));
    }

    @Override
    public Fatigue withPermanent(double stress) {
        return with(loading.withPermanent(stress));
    }

    @Override
    public Fatigue withCurve(SnCurve value) {
        return new FatigueValue(loading, value);
    }

    @Override
    public Fatigue withPartialFactors(double onLoad, double onStrength) {
        return with(loading.withPartialFactors(onLoad, onStrength));
    }

    @Override
    public Fatigue withMinerLimit(double sum) {
        return with(loading.withMinerLimit(sum));
    }

    @Override
    public Fatigue withSpan(double length) {
        return with(loading.withSpan(length));
    }
}
