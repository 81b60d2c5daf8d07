package org.webpanel.postprocess;

import java.util.List;
import org.webpanel.postprocess.internal.fatigue.Loading;

/** The repeated loading of a panel, and the strength that its welds are judged by. */
public interface Fatigue {
    /** Two million cycles between this multiple of the load and the load itself, on the curve EN 100. */
    static Fatigue ofRatio(double ratio) {
        return Loading.ofRatio(ratio);
    }

    /**
     * One block of a history, on the curve EN 100. Its end joins its start. The values are of sigma, which the load's
     * other stresses follow in proportion; or of tau, where the load has no sigma.
     */
    static Fatigue ofHistory(double... stresses) {
        return Loading.ofHistory(stresses, List.of());
    }

    /** Sets how often the cycle, or the whole history, must be endured. */
    Fatigue withRepeats(double count);

    Fatigue withCurve(SnCurve value);

    /** Sets gamma_Ff, which multiplies each stress range, and gamma_Mf, which divides the curve's stresses. */
    Fatigue withPartialFactors(double onLoad, double onStrength);

    /** Sets the Miner sum at which the weld cracks. Unless set it is 1, but 0.5 for a history on a curve of the IIW. */
    Fatigue withMinerLimit(double sum);

    /** Sets the girder's span, which only the slenderness rules of EN 1993-2 use. */
    Fatigue withSpan(double length);

    SnCurve curve();
}
