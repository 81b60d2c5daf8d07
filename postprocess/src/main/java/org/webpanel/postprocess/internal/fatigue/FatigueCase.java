package org.webpanel.postprocess.internal.fatigue;

import org.webpanel.postprocess.Fatigue;
import org.webpanel.postprocess.SnCurve;
import org.webpanel.postprocess.internal.loading.FatigueLoading;

/** A repeated loading, with the S-N curve that its welds are judged by. */
public record FatigueCase(FatigueLoading loading, SnCurve curve) {
    public static FatigueCase of(Fatigue fatigue) {
        return new FatigueCase(((FatigueLoading.Holder) fatigue).loading(), fatigue.curve());
    }

    /** Only the public package can make a {@link Fatigue}, so this starts from any one and replaces its parts. */
    public Fatigue toFatigue() {
        return (Fatigue) ((FatigueLoading.Holder) Fatigue.ofRatio(0).withCurve(curve)).with(loading);
    }

    public FatigueCase times(double factor) {
        return new FatigueCase(loading.times(factor), curve);
    }

    public FatigueCase withCurve(SnCurve value) {
        return new FatigueCase(loading, value);
    }

    /** The IIW gives varying ranges no threshold, and a lower Miner sum. */
    private boolean isIiwSpectrum() {
        return !loading.isConstantAmplitude() && curve.name().startsWith("IIW");
    }

    /** Returns the range that the largest cycle must exceed for there to be any damage. */
    public double threshold() {
        return isIiwSpectrum() ? 0 : curve.fatigueLimit();
    }

    public double minerLimit() {
        return loading.safety().minerLimit().orElse(isIiwSpectrum() ? 0.5 : 1);
    }
}
