package org.webpanel.postprocess;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.webpanel.postprocess.internal.fatigue.CodeCurves;
import org.webpanel.postprocess.internal.fatigue.Rainflow;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.internal.Numbers;
import org.webpanel.solver.internal.algebra.Vectors;

/** The repeated loading of a panel, and the strength that its welds are judged by. */
public final class Fatigue {
    /** The partial factors on the load and on the strength, and the Miner sum at failure if it is not the code's. */
    private record Safety(double load, double strength, OptionalDouble minerLimit) {}

    private final OptionalDouble ratio;
    private final double[] reversals;
    private final double repeats;
    private final SnCurve curve;
    private final Safety safety;
    private final OptionalDouble span;

    private Fatigue(
            OptionalDouble ratio,
            double[] reversals,
            double repeats,
            SnCurve curve,
            Safety safety,
            OptionalDouble span) {
        this.ratio = ratio;
        this.reversals = reversals;
        this.repeats = repeats;
        this.curve = curve;
        this.safety = safety;
        this.span = span;
    }

    private static Fatigue of(OptionalDouble ratio, double[] reversals, double repeats) {
        return new Fatigue(
                ratio,
                reversals,
                repeats,
                SnCurve.named("EN 100"),
                new Safety(1, 1, OptionalDouble.empty()),
                OptionalDouble.empty());
    }

    /** Two million cycles between this multiple of the load and the load itself, on the curve EN 100. */
    public static Fatigue ofRatio(double ratio) {
        return of(OptionalDouble.of(within("ratio", ratio, -10, 1)), new double[] {ratio, 1}, 2e6);
    }

    /**
     * One block of a history, on the curve EN 100. Its end joins its start. The values are of sigma, which the load's
     * other stresses follow in proportion; or of tau, where the load has no sigma.
     */
    public static Fatigue ofHistory(double... stresses) {
        if (stresses.length == 0 || !Arrays.stream(stresses).allMatch(stress -> Math.abs(stress) <= 1e20)) {
            throw new InvalidInputException("fatigue.history", "must hold at least one value, and only finite ones");
        }
        return of(OptionalDouble.empty(), Rainflow.reversals(stresses), 1);
    }

    static double within(String key, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new InvalidInputException(
                    "fatigue." + key,
                    "must be from " + Numbers.brief(least) + " to " + Numbers.brief(most) + ", but is "
                            + Numbers.exact(value));
        }
        return value;
    }

    /** With a history's stresses multiplied by a positive factor. A ratio follows the load, and is unchanged. */
    public Fatigue times(double factor) {
        return ratio.isPresent()
                ? this
                : new Fatigue(
                        ratio,
                        Vectors.times(within("history", factor, 1e-20, 1e20), reversals),
                        repeats,
                        curve,
                        safety,
                        span);
    }

    /** Sets how often the cycle, or the whole history, must be endured. */
    public Fatigue withRepeats(double count) {
        return new Fatigue(
                ratio,
                reversals,
                within(ratio.isPresent() ? "cycles" : "repeats", count, 1e-6, 1e15),
                curve,
                safety,
                span);
    }

    public Fatigue withCurve(SnCurve value) {
        return new Fatigue(ratio, reversals, repeats, value, safety, span);
    }

    /** Sets gamma_Ff, which multiplies each stress range, and gamma_Mf, which divides the curve's stresses. */
    public Fatigue withPartialFactors(double onLoad, double onStrength) {
        return new Fatigue(
                ratio,
                reversals,
                repeats,
                curve,
                new Safety(
                        within("gamma_Ff", onLoad, 0.1, 10),
                        within("gamma_Mf", onStrength, 0.1, 10),
                        safety.minerLimit),
                span);
    }

    /** Sets the Miner sum at which the weld cracks. */
    public Fatigue withMinerLimit(double sum) {
        return new Fatigue(
                ratio,
                reversals,
                repeats,
                curve,
                new Safety(safety.load, safety.strength, OptionalDouble.of(within("miner_limit", sum, 0.01, 10))),
                span);
    }

    /** Sets the girder's span, which only the slenderness rules of EN 1993-2 use. */
    public Fatigue withSpan(double length) {
        return new Fatigue(
                ratio, reversals, repeats, curve, safety, OptionalDouble.of(within("span", length, 1e3, 1e7)));
    }

    /** Empty for a history. */
    public OptionalDouble ratio() {
        return ratio;
    }

    /** The turning points of one block: stresses for a history, and otherwise the ratio and 1. */
    public DoubleBuffer reversals() {
        return DoubleBuffer.wrap(reversals).asReadOnlyBuffer();
    }

    public double repeats() {
        return repeats;
    }

    public SnCurve curve() {
        return curve;
    }

    public double loadFactor() {
        return safety.load;
    }

    public double strengthFactor() {
        return safety.strength;
    }

    /** Unless set, 1; but 0.5 for a history on a curve of the IIW. */
    public double minerLimit() {
        return safety.minerLimit.orElse(CodeCurves.isIiwSpectrum(this) ? 0.5 : 1);
    }

    public OptionalDouble span() {
        return span;
    }
}
