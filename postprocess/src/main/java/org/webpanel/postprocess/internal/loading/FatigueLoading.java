package org.webpanel.postprocess.internal.loading;

import static org.webpanel.model.internal.text.Bounds.within;

import java.util.Optional;
import java.util.OptionalDouble;
import org.webpanel.solver.InvalidInputException;

/**
 * All that a case says under {@code [fatigue]}, apart from its S-N curve.
 *
 * @param givenRepeats is empty if the case does not say how often the loading must be endured
 */
public record FatigueLoading(
        RepeatedLoad load, Calibration calibration, OptionalDouble givenRepeats, Safety safety, OptionalDouble span) {
    public static final double DEFAULT_CYCLES = 2e6;
    public static final String DEFAULT_CURVE = "EN 100";

    /** The public {@code Fatigue} implements this, so that its loading can be read without being public itself. */
    public interface Holder {
        FatigueLoading loading();

        Holder with(FatigueLoading loading);
    }

    /** The partial factors on the load and on the strength, and the Miner sum at failure if it is not the code's. */
    public record Safety(double load, double strength, OptionalDouble minerLimit) {
        public double product() {
            return load * strength;
        }
    }

    public static FatigueLoading of(RepeatedLoad load, Calibration calibration) {
        OptionalDouble none = OptionalDouble.empty();
        return new FatigueLoading(load, calibration, none, new Safety(1, 1, none), none);
    }

    public static FatigueLoading ofRatio(double ratio) {
        return of(new RepeatedLoad.ConstantAmplitude(within("fatigue.ratio", ratio, -10, 1)), Calibration.IDENTITY);
    }

    public static FatigueLoading ofHistory(double[] stresses) {
        return of(RepeatedLoad.History.of(stresses, Outline.of(stresses)), Calibration.IDENTITY);
    }

    public static FatigueLoading ofSpectrum(double[] ranges, double[] counts) {
        return of(RepeatedLoad.Spectrum.of(ranges, counts, Optional.empty()), Calibration.IDENTITY);
    }

    public static FatigueLoading ofSpectrum(double[] ranges, double[] counts, double[] means) {
        return of(RepeatedLoad.Spectrum.of(ranges, counts, Optional.of(means)), Calibration.IDENTITY);
    }

    /**
     * Multiplies every stress of a history or a spectrum by a positive factor. That includes the permanent stress, so
     * it makes no difference whether the dead load is in the file or in the case. A ratio follows the load by itself.
     */
    public FatigueLoading times(double factor) {
        return isConstantAmplitude()
                ? this
                : with(calibration.times(within("fatigue." + load.key(), factor, 1e-20, 1e20)));
    }

    public FatigueLoading withPermanent(double stress) {
        if (isConstantAmplitude()) {
            throw new InvalidInputException(
                    "fatigue.ratio",
                    "takes no permanent stress, since the load and the ratio give both ends of the cycle");
        }
        return with(calibration.withPermanent(within("fatigue." + load.key() + ".permanent", stress, -1e4, 1e4)));
    }

    private FatigueLoading with(Calibration value) {
        return new FatigueLoading(load, value, givenRepeats, safety, span);
    }

    public FatigueLoading withRepeats(double count) {
        within(isConstantAmplitude() ? "fatigue.cycles" : "fatigue.repeats", count, 1e-6, 1e15);
        return new FatigueLoading(load, calibration, OptionalDouble.of(count), safety, span);
    }

    public FatigueLoading withPartialFactors(double onLoad, double onStrength) {
        return with(new Safety(
                within("fatigue.gamma_Ff", onLoad, 0.1, 10),
                within("fatigue.gamma_Mf", onStrength, 0.1, 10),
                safety.minerLimit));
    }

    public FatigueLoading withMinerLimit(double sum) {
        within("fatigue.miner_limit", sum, 0.01, 10);
        return with(new Safety(safety.load, safety.strength, OptionalDouble.of(sum)));
    }

    private FatigueLoading with(Safety value) {
        return new FatigueLoading(load, calibration, givenRepeats, value, span);
    }

    public FatigueLoading withSpan(double length) {
        within("fatigue.span", length, 1e3, 1e7);
        return new FatigueLoading(load, calibration, givenRepeats, safety, OptionalDouble.of(length));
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
}
