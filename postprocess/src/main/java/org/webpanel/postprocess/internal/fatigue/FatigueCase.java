package org.webpanel.postprocess.internal.fatigue;

import static org.webpanel.solver.internal.Bounds.within;

import java.util.Optional;
import java.util.OptionalDouble;
import org.webpanel.postprocess.Fatigue;
import org.webpanel.postprocess.SnCurve;
import org.webpanel.solver.InvalidInputException;

/**
 * The one implementation of {@link Fatigue}, which holds all that a case says under {@code [fatigue]}.
 *
 * @param givenRepeats is empty if the case does not say how often the loading must be endured
 */
public record FatigueCase(
        RepeatedLoad load,
        Calibration calibration,
        OptionalDouble givenRepeats,
        SnCurve curve,
        Safety safety,
        OptionalDouble span)
        implements Fatigue {
    public static final double DEFAULT_CYCLES = 2e6;
    public static final SnCurve DEFAULT_CURVE = SnCurve.named("EN 100");

    /** The partial factors on the load and on the strength, and the Miner sum at failure if it is not the code's. */
    public record Safety(double load, double strength, OptionalDouble minerLimit) {
        public double product() {
            return load * strength;
        }
    }

    public static FatigueCase of(Fatigue fatigue) {
        return (FatigueCase) fatigue;
    }

    public static FatigueCase of(RepeatedLoad load, Calibration calibration) {
        OptionalDouble none = OptionalDouble.empty();
        return new FatigueCase(load, calibration, none, DEFAULT_CURVE, new Safety(1, 1, none), none);
    }

    public static FatigueCase ofRatio(double ratio) {
        return of(new RepeatedLoad.ConstantAmplitude(within("fatigue.ratio", ratio, -10, 1)), Calibration.IDENTITY);
    }

    public static FatigueCase ofHistory(double[] stresses) {
        return of(RepeatedLoad.History.of(stresses, Outline.of(stresses)), Calibration.IDENTITY);
    }

    public static FatigueCase ofSpectrum(double[] ranges, double[] counts) {
        return of(RepeatedLoad.Spectrum.of(ranges, counts, Optional.empty()), Calibration.IDENTITY);
    }

    public static FatigueCase ofSpectrum(double[] ranges, double[] counts, double[] means) {
        return of(RepeatedLoad.Spectrum.of(ranges, counts, Optional.of(means)), Calibration.IDENTITY);
    }

    /**
     * Multiplies every stress of a history or a spectrum by a positive factor. That includes the permanent stress, so
     * it makes no difference whether the dead load is in the file or in the case. A ratio follows the load by itself.
     */
    public FatigueCase times(double factor) {
        return isConstantAmplitude()
                ? this
                : with(calibration.times(within("fatigue." + load.key(), factor, 1e-20, 1e20)));
    }

    @Override
    public FatigueCase withPermanent(double stress) {
        if (isConstantAmplitude()) {
            throw new InvalidInputException(
                    "fatigue.ratio",
                    "takes no permanent stress, since the load and the ratio give both ends of the cycle");
        }
        return with(calibration.withPermanent(within("fatigue." + load.key() + ".permanent", stress, -1e4, 1e4)));
    }

    private FatigueCase with(Calibration value) {
        return new FatigueCase(load, value, givenRepeats, curve, safety, span);
    }

    @Override
    public FatigueCase withRepeats(double count) {
        within(isConstantAmplitude() ? "fatigue.cycles" : "fatigue.repeats", count, 1e-6, 1e15);
        return new FatigueCase(load, calibration, OptionalDouble.of(count), curve, safety, span);
    }

    @Override
    public FatigueCase withCurve(SnCurve value) {
        return new FatigueCase(load, calibration, givenRepeats, value, safety, span);
    }

    @Override
    public FatigueCase withPartialFactors(double onLoad, double onStrength) {
        return with(new Safety(
                within("fatigue.gamma_Ff", onLoad, 0.1, 10),
                within("fatigue.gamma_Mf", onStrength, 0.1, 10),
                safety.minerLimit));
    }

    @Override
    public FatigueCase withMinerLimit(double sum) {
        within("fatigue.miner_limit", sum, 0.01, 10);
        return with(new Safety(safety.load, safety.strength, OptionalDouble.of(sum)));
    }

    private FatigueCase with(Safety value) {
        return new FatigueCase(load, calibration, givenRepeats, curve, value, span);
    }

    @Override
    public FatigueCase withSpan(double length) {
        within("fatigue.span", length, 1e3, 1e7);
        return new FatigueCase(load, calibration, givenRepeats, curve, safety, OptionalDouble.of(length));
    }

    public boolean isConstantAmplitude() {
        return load instanceof RepeatedLoad.ConstantAmplitude;
    }

    /** Returns nothing for a history or a spectrum. */
    public OptionalDouble ratio() {
        return load instanceof RepeatedLoad.ConstantAmplitude cycle
                ? OptionalDouble.of(cycle.ratio())
                : OptionalDouble.empty();
    }

    /** Returns how often the cycle, the history or the spectrum must be endured. */
    public double repeats() {
        return givenRepeats.orElse(isConstantAmplitude() ? DEFAULT_CYCLES : 1);
    }

    /** Tells whether a history or a spectrum is judged for one pass only because the case gives no repeats. */
    public boolean isOnePassByDefault() {
        return !isConstantAmplitude() && givenRepeats.isEmpty();
    }

    /** The IIW gives varying ranges no threshold, and a lower Miner sum. */
    private boolean isIiwSpectrum() {
        return !isConstantAmplitude() && curve.name().startsWith("IIW");
    }

    /** Returns the range that the largest cycle must exceed for there to be any damage. */
    public double threshold() {
        return isIiwSpectrum() ? 0 : curve.fatigueLimit();
    }

    public double minerLimit() {
        return safety.minerLimit.orElse(isIiwSpectrum() ? 0.5 : 1);
    }
}
