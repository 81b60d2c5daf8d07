package org.webpanel.postprocess;

import org.webpanel.postprocess.internal.loading.FatigueLoading;

/**
 * The repeated loading of a panel, and the strength that its welds are judged by. The curve is EN 100 unless it is set.
 *
 * <p>The stresses of a history or a spectrum are values of sigma, with compression positive. The load's other stresses
 * follow in proportion. Where the load has no sigma, they are values of tau, and under pressure alone they are
 * values of the pressure.
 */
public interface Fatigue {
    /** Returns two million cycles between this multiple of the load and the load itself. */
    static Fatigue ofRatio(double ratio) {
        return FatigueValue.onDefaultCurve(FatigueLoading.ofRatio(ratio));
    }

    /** Returns one pass of a history, whose end joins its start. */
    static Fatigue ofHistory(double... stresses) {
        return FatigueValue.onDefaultCurve(FatigueLoading.ofHistory(stresses));
    }

    /** Returns one pass of counted cycles, each of which rises from the permanent stress in the load's direction. */
    static Fatigue ofSpectrum(double[] ranges, double[] counts) {
        return FatigueValue.onDefaultCurve(FatigueLoading.ofSpectrum(ranges, counts));
    }

    /** Returns one pass of counted cycles, each about its own mean stress. */
    static Fatigue ofSpectrum(double[] ranges, double[] counts, double[] means) {
        return FatigueValue.onDefaultCurve(FatigueLoading.ofSpectrum(ranges, counts, means));
    }

    /** Sets how often the cycle, or the whole history or spectrum, must be endured. */
    Fatigue withRepeats(double count);

    /** Sets the stress that stood before the gauge was zeroed, which is added to a history or a spectrum. */
    Fatigue withPermanent(double stress);

    Fatigue withCurve(SnCurve value);

    /** Sets gamma_Ff, which multiplies each stress range, and gamma_Mf, which divides the curve's stresses. */
    Fatigue withPartialFactors(double onLoad, double onStrength);

    /** Sets the Miner sum at which the weld cracks. It is 1 by default, but 0.5 for varying ranges on an IIW curve. */
    Fatigue withMinerLimit(double sum);

    /** Sets the girder's span, which only the slenderness rules of EN 1993-2 use. */
    Fatigue withSpan(double length);

    SnCurve curve();
}
