package org.webpanel.postprocess;

import static org.webpanel.model.internal.text.Bounds.within;

/** A curve of fatigue strength, which gives the cycles that a weld endures at each stress range. */
public final class SnCurve {
    private static final double REFERENCE_CYCLES = 2e6;

    private final String name;
    private final double strength;
    private final double slope;
    private final double fatigueLimit;
    private final double cutOff;

    /** The second slope holds below this range, which is zero if there is one slope. */
    private final double knee;

    private final double secondSlope;

    /** The first slope's line has this range at 2e6 cycles. It is the strength, unless the knee is earlier. */
    private final double intercept;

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
        intercept = knee <= strength ? strength : knee * StrictMath.pow(strength / knee, secondSlope / slope);
    }

    /** Returns a category of a code, such as {@code EN 100}, {@code IIW 90}, {@code AASHTO C} or {@code JSSC E}. */
    public static SnCurve named(String name) {
        CodeCurves.Category code = CodeCurves.find(name);
        return new SnCurve(
                code.name(),
                code.strength(),
                3,
                code.fatigueLimit(),
                code.cutOff(),
                code.knee(),
                code.knee() > 0 ? 5 : 3);
    }

    /** Returns the curve N = 2e6 (strength / range)^slope, with no threshold. */
    public static SnCurve of(double strength, double slope) {
        return new SnCurve(
                "",
                within("fatigue.curve.strength", strength, 1, 1e4),
                within("fatigue.curve.slope", slope, 1, 30),
                0,
                0,
                0,
                slope);
    }

    /** Sets the constant-amplitude limit. There is no damage unless some range exceeds it. */
    public SnCurve withFatigueLimit(double range) {
        return new SnCurve(
                "", strength, slope, within("fatigue.curve.threshold", range, 0, 1e4), cutOff, knee, secondSlope);
    }

    /** Sets the range below which a cycle never counts. */
    public SnCurve withCutOff(double range) {
        return new SnCurve(
                "", strength, slope, fatigueLimit, within("fatigue.curve.cutoff", range, 0, 1e4), knee, secondSlope);
    }

    /**
     * Sets another slope beyond so many cycles. The curve still passes through its strength at two million cycles. With
     * a knee before that, the strength lies on the second slope.
     */
    public SnCurve withKnee(double cycles, double slopeBeyond) {
        within("fatigue.curve.knee", cycles, 1e4, 1e12);
        within("fatigue.curve.second_slope", slopeBeyond, 1, 30);
        double slopeAtStrength = cycles < REFERENCE_CYCLES ? slopeBeyond : slope;
        double range = strength * StrictMath.pow(REFERENCE_CYCLES / cycles, 1 / slopeAtStrength);
        return new SnCurve("", strength, slope, fatigueLimit, cutOff, range, slopeBeyond);
    }

    /** Returns the name of a code's category, or empty text for any other curve. */
    public String name() {
        return name;
    }

    /** Returns the range that is endured for two million cycles. */
    public double strength() {
        return strength;
    }

    public double slope() {
        return slope;
    }

    /** Returns the constant-amplitude limit, or zero if there is none. */
    public double fatigueLimit() {
        return fatigueLimit;
    }

    /** Returns the range below which a cycle never counts, or zero if every cycle counts. */
    public double cutOff() {
        return cutOff;
    }

    /** Returns the range at which the slope changes, or zero if it does not. */
    public double kneeRange() {
        return knee;
    }

    public double secondSlope() {
        return secondSlope;
    }

    /** Returns the damage 1 / N of one cycle, in a loading whose largest range is past the fatigue limit. */
    public double damage(double range) {
        if (range < cutOff) {
            return 0;
        }
        return (range >= knee
                        ? power(range / intercept, slope)
                        : power(knee / intercept, slope) * power(range / knee, secondSlope))
                / REFERENCE_CYCLES;
    }

    /** The codes' two slopes are multiplied out, since a long history asks millions of times. */
    private static double power(double base, double exponent) {
        double cube = base * base * base;
        return exponent == 3 ? cube : exponent == 5 ? cube * base * base : StrictMath.pow(base, exponent);
    }
}
