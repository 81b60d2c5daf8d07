package org.webpanel.postprocess;

import org.webpanel.postprocess.internal.fatigue.CodeCurves;
import org.webpanel.postprocess.internal.fatigue.Loading;

/** A curve of fatigue strength: the cycles that a weld endures at each stress range. */
public final class SnCurve {
    private static final double REFERENCE_CYCLES = 2e6;

    private final String name;
    private final double strength;
    private final double slope;
    private final double fatigueLimit;
    private final double cutOff;

    /** The range below which the second slope holds; zero if there is one slope. */
    private final double knee;

    private final double secondSlope;

    private SnCurve(
            String name,
            double strength,
            double slope,
            double fatigueLimit,
            double cutOff,
            double knee,
            double secondSlope) {
        this.name = name;
        this.strength = strength;
        this.slope = slope;
        this.fatigueLimit = fatigueLimit;
        this.cutOff = cutOff;
        this.knee = knee;
        this.secondSlope = secondSlope;
    }

    /** A category of a code, such as {@code EN 100}, {@code IIW 90}, {@code AASHTO C} or {@code JSSC E}. */
    public static SnCurve named(String name) {
        CodeCurves.Category category = CodeCurves.find(name);
        SnCurve curve = category.curve();
        return new SnCurve(
                category.name(),
                curve.strength,
                curve.slope,
                curve.fatigueLimit,
                curve.cutOff,
                curve.knee,
                curve.secondSlope);
    }

    /** N = 2e6 (strength / range)^slope, with no threshold. */
    public static SnCurve of(double strength, double slope) {
        return new SnCurve(
                "",
                Loading.within("curve.strength", strength, 1, 1e4),
                Loading.within("curve.slope", slope, 1, 30),
                0,
                0,
                0,
                slope);
    }

    /** Sets the constant-amplitude limit: there is no damage unless some range exceeds it. */
    public SnCurve withFatigueLimit(double range) {
        return new SnCurve(
                "", strength, slope, Loading.within("curve.threshold", range, 0, 1e4), cutOff, knee, secondSlope);
    }

    /** Sets the range below which a cycle never counts. */
    public SnCurve withCutOff(double range) {
        return new SnCurve(
                "", strength, slope, fatigueLimit, Loading.within("curve.cutoff", range, 0, 1e4), knee, secondSlope);
    }

    /** Sets another slope beyond so many cycles. */
    public SnCurve withKnee(double cycles, double slopeBeyond) {
        double range = strength
                * StrictMath.pow(
                        REFERENCE_CYCLES / Loading.within("curve.knee", cycles, REFERENCE_CYCLES, 1e12), 1 / slope);
        return new SnCurve(
                "",
                strength,
                slope,
                fatigueLimit,
                cutOff,
                range,
                Loading.within("curve.second_slope", slopeBeyond, 1, 30));
    }

    /** That of a code's category; empty for any other curve. */
    public String name() {
        return name;
    }

    /** The range that is endured for two million cycles. */
    public double strength() {
        return strength;
    }

    public double slope() {
        return slope;
    }

    /** Zero if there is none. */
    public double fatigueLimit() {
        return fatigueLimit;
    }

    /** Zero if there is none. */
    public double cutOff() {
        return cutOff;
    }

    /** The range at which the slope changes; zero if it does not. */
    public double kneeRange() {
        return knee;
    }

    public double secondSlope() {
        return secondSlope;
    }

    /** The damage 1 / N of one cycle, in a loading whose largest range is past the fatigue limit. */
    public double damage(double range) {
        if (range < cutOff) {
            return 0;
        }
        return (range >= knee
                        ? power(range / strength, slope)
                        : power(knee / strength, slope) * power(range / knee, secondSlope))
                / REFERENCE_CYCLES;
    }

    /** The codes' two slopes are multiplied out, since a long history asks millions of times. */
    private static double power(double base, double exponent) {
        double cube = base * base * base;
        return exponent == 3 ? cube : exponent == 5 ? cube * base * base : StrictMath.pow(base, exponent);
    }
}
