package org.webpanel.postprocess.internal.fatigue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.webpanel.postprocess.Fatigue;
import org.webpanel.postprocess.SnCurve;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.internal.Numbers;
import org.webpanel.solver.internal.algebra.Vectors;

/** A {@link Fatigue}, with all that the assessment reads of it. */
public record Loading(Block block, double repeats, SnCurve curve, Safety safety, OptionalDouble span)
        implements Fatigue {
    /**
     * What is repeated.
     *
     * @param ratio empty for a history
     * @param reversals the turning points: stresses for a history, and otherwise the ratio and 1
     * @param warnings what was assumed in reading a history's file
     */
    public record Block(OptionalDouble ratio, double[] reversals, List<String> warnings) {}

    /** The partial factors on the load and on the strength, and the Miner sum at failure if it is not the code's. */
    public record Safety(double load, double strength, OptionalDouble minerLimit) {
        public double product() {
            return load * strength;
        }
    }

    /** Every {@link Fatigue} is one of these. */
    public static Loading of(Fatigue fatigue) {
        return (Loading) fatigue;
    }

    private static Loading of(Block block, double repeats) {
        return new Loading(
                block,
                repeats,
                SnCurve.named("EN 100"),
                new Safety(1, 1, OptionalDouble.empty()),
                OptionalDouble.empty());
    }

    public static Loading ofRatio(double ratio) {
        return of(
                new Block(OptionalDouble.of(within("ratio", ratio, -10, 1)), new double[] {ratio, 1}, List.of()), 2e6);
    }

    public static Loading ofHistory(double[] stresses, List<String> warnings) {
        if (stresses.length == 0 || !Arrays.stream(stresses).allMatch(stress -> Math.abs(stress) <= 1e20)) {
            throw new InvalidInputException("fatigue.history", "must hold at least one value, and only finite ones");
        }
        return of(new Block(OptionalDouble.empty(), Rainflow.reversals(stresses), warnings), 1);
    }

    /** Checks a value under {@code [fatigue]}. */
    public static double within(String key, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new InvalidInputException(
                    "fatigue." + key,
                    "must be from " + Numbers.brief(least) + " to " + Numbers.brief(most) + ", but is "
                            + Numbers.exact(value));
        }
        return value;
    }

    /** With a history's stresses multiplied by a positive factor. A ratio follows the load, and is unchanged. */
    public Loading times(double factor) {
        return ratio().isPresent()
                ? this
                : new Loading(
                        new Block(
                                block.ratio,
                                Vectors.times(within("history", factor, 1e-20, 1e20), block.reversals),
                                block.warnings),
                        repeats,
                        curve,
                        safety,
                        span);
    }

    @Override
    public Loading withRepeats(double count) {
        return new Loading(
                block, within(ratio().isPresent() ? "cycles" : "repeats", count, 1e-6, 1e15), curve, safety, span);
    }

    @Override
    public Loading withCurve(SnCurve value) {
        return new Loading(block, repeats, value, safety, span);
    }

    @Override
    public Loading withPartialFactors(double onLoad, double onStrength) {
        return with(new Safety(
                within("gamma_Ff", onLoad, 0.1, 10), within("gamma_Mf", onStrength, 0.1, 10), safety.minerLimit));
    }

    @Override
    public Loading withMinerLimit(double sum) {
        return with(new Safety(safety.load, safety.strength, OptionalDouble.of(within("miner_limit", sum, 0.01, 10))));
    }

    private Loading with(Safety value) {
        return new Loading(block, repeats, curve, value, span);
    }

    @Override
    public Loading withSpan(double length) {
        return new Loading(block, repeats, curve, safety, OptionalDouble.of(within("span", length, 1e3, 1e7)));
    }

    /** Empty for a history. */
    public OptionalDouble ratio() {
        return block.ratio;
    }

    public double[] reversals() {
        return block.reversals;
    }

    public double minerLimit() {
        return safety.minerLimit.orElse(CodeCurves.isIiwSpectrum(this) ? 0.5 : 1);
    }
}
