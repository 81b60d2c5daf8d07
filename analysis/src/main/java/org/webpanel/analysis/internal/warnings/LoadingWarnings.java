package org.webpanel.analysis.internal.warnings;

import static org.webpanel.model.internal.Numbers.brief;

import java.util.EnumMap;
import java.util.Map;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.internal.fatigue.FatigueCase;
import org.webpanel.postprocess.internal.fatigue.LoadBlock;
import org.webpanel.postprocess.internal.loading.Calibration;
import org.webpanel.postprocess.internal.loading.LeadingStress;
import org.webpanel.postprocess.internal.loading.LoadingNames;
import org.webpanel.postprocess.internal.loading.RepeatedLoad;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.state.LoadRange;

/** Warns of a fatigue loading that is likely to give a false pass. These warnings need no analysis. */
public final class LoadingWarnings {
    /** What is wrong with a loading. A study lists these in its column of notes. */
    public enum Kind {
        NO_CYCLE("the loading has no cycle, or next to none, so nothing was checked"),
        OTHER_SIGN("the loading has the other sign from [load]; check the key positive"),
        FAR_FROM_LOAD("the loading's peak is far from [load]; check its unit and its permanent stress"),
        NO_PERMANENT("the loading seems to lack the dead load; set the key permanent"),
        ZERO_OFFSET("the history starts and ends below its permanent stress; check the gauge's zero"),
        ONE_PASS("fatigue.repeats is not set, so the verdict is for one pass");

        private final String summary;

        Kind(String summary) {
            this.summary = summary;
        }

        /** Returns a clause that holds for any run with this warning. */
        public String summary() {
            return summary;
        }
    }

    /** A peak is far from the case's load if either of them is more than this multiple of the other. */
    private static final double FAR = 1.25;

    /** A peak that is this many times too large or too small suggests a wrong unit. */
    private static final double WRONG_UNIT = 5;

    /** A record whose whole range is less than this, in MPa, is no more than a gauge's noise. */
    private static final double NOISE = 1;

    /** A record that comes within this fraction of its range of zero seems to have no dead load in it. */
    private static final double NEAR_ZERO = 0.1;

    /** One side of a record dominates if it is this many times the other, so a fully reversed load has no such side. */
    private static final double DOMINANT = 1.1;

    /** A flat web that does not buckle below this stress, in MPa, stays linear under any dead load. */
    private static final double STOCKY = 700;

    private final FatigueCase fatigue;
    private final Calibration calibration;
    private final String key;
    private final LeadingStress leading;
    private final String stress;

    /** The span is in multiples of the load, whose leading stress is {@link #unit} MPa. */
    private final LoadRange span;

    private final double unit;
    private final Map<Kind, String> warnings = new EnumMap<>(Kind.class);

    private LoadingWarnings(FatigueCase fatigue, Load load) {
        this.fatigue = fatigue;
        calibration = fatigue.loading().calibration();
        key = fatigue.loading().load().key();
        leading = LeadingStress.of(load);
        stress = Names.key(leading);
        span = LoadBlock.of(fatigue, load).span();
        unit = LeadingStress.valueIn(load);
    }

    public static Map<Kind, String> about(FatigueCase fatigue, Panel panel, Load load) {
        LoadingWarnings checks = new LoadingWarnings(fatigue, load);
        if (checks.span.lowest() == checks.span.highest()) {
            return Map.of(Kind.NO_CYCLE, checks.noCycle());
        }
        if (!fatigue.loading().isConstantAmplitude()) {
            checks.checkRange();
            checks.checkSign();
            checks.checkPeak();
            // The least buckling stress of a panel is 4 sigma_e, in uniform compression.
            if (!panel.imperfections().isEmpty()
                    || !PanelSymmetry.isMirrored(panel, load)
                    || 4 * panel.eulerStress() < STOCKY) {
                checks.checkPermanent();
            }
            checks.checkZero();
            checks.checkRepeats();
        }
        return checks.warnings;
    }

    private String inMpa(double multiple) {
        return brief(multiple * unit + 0.0) + " MPa";
    }

    private String noCycle() {
        return fatigue.loading().isConstantAmplitude()
                ? "With ratio = 1 the load has no cycle, so nothing was checked for fatigue."
                : "The " + key + " has no cycle: every value is " + inMpa(span.lowest())
                        + ". So nothing was checked for fatigue. Check the file, its column and the gauge.";
    }

    private void checkRange() {
        double range = (span.highest() - span.lowest()) * Math.abs(unit);
        // A pressure is far smaller than the stresses that it causes, so it is judged beside the load.
        if (range < (leading == LeadingStress.PRESSURE ? 0.01 * Math.abs(unit) : NOISE)) {
            warnings.put(
                    Kind.NO_CYCLE,
                    "The " + key + " varies by only " + brief(range) + " MPa, so it has no cycle to speak of."
                            + " Check its column and its unit: a bare number is in MPa.");
        }
    }

    private void checkSign() {
        double permanent = calibration.offset() / unit;
        String convention = leading == LeadingStress.PRESSURE
                ? " Its values were read as pressures towards " + (calibration.scale() < 0 ? "-z." : "+z.")
                : " Its values were read with " + LoadingNames.positive(calibration)
                        + " positive, and sigma is compression at the top flange.";
        String remedy = convention + " If the sign is wrong, so is the life: set fatigue." + key + ".positive.";
        if (-span.lowest() > DOMINANT * span.highest()) {
            warnings.put(
                    Kind.OTHER_SIGN,
                    "The " + key + "'s peak, " + inMpa(span.lowest()) + ", has the other sign from [load], where "
                            + stress + " = " + inMpa(1) + "." + remedy);
        } else if (permanent != 0 && permanent - span.lowest() > DOMINANT * (span.highest() - permanent)) {
            warnings.put(
                    Kind.OTHER_SIGN,
                    "The " + key + " mostly relieves the permanent stress: it goes from " + inMpa(permanent) + " to "
                            + inMpa(span.lowest()) + ", so the traffic has the other sign from [load]." + remedy);
        }
    }

    private void checkPeak() {
        double reach = span.magnitude();
        double mismatch = Math.max(reach, 1 / reach);
        if (mismatch > FAR) {
            warnings.put(
                    Kind.FAR_FROM_LOAD,
                    "The " + key + "'s peak, " + inMpa(span.highest() == reach ? reach : -reach)
                            + ", is far from [load]: it reaches " + Numbers.rounded(reach, 3) + " times " + stress
                            + " = "
                            + inMpa(1) + ". The life is for the " + key
                            + ", but the deflection and the weld stresses are for"
                            + " [load]. "
                            + (mismatch > WRONG_UNIT
                                    ? "Check its unit: a bare number is in MPa."
                                    : "Check its permanent stress and its unit. If both are right, set load." + stress
                                            + " to the peak."));
        }
    }

    private void checkPermanent() {
        double margin = NEAR_ZERO * (span.highest() - span.lowest());
        boolean nearZero = span.lowest() <= margin && span.highest() >= -margin;
        if (calibration.permanent().isEmpty() && (nearZero || calibration.strain())) {
            warnings.put(
                    Kind.NO_PERMANENT,
                    "The " + key + (nearZero ? " comes to zero or near it" : " is of strain")
                            + ", and has no permanent stress. A gauge that was zeroed on the standing bridge"
                            + " leaves out the dead load, and the life is then much too long."
                            + " Set fatigue." + key
                            + ".permanent to the dead load's " + stress + ", or to 0 if nothing is to be added.");
        }
    }

    /** A record starts and ends with no traffic, where a zeroed gauge shows the permanent stress alone. */
    private void checkZero() {
        if (calibration.offset() != 0
                && !warnings.containsKey(Kind.OTHER_SIGN)
                && fatigue.loading().load() instanceof RepeatedLoad.History history) {
            double[] readings = history.reversals();
            double rest = Math.max(
                    calibration.stress(readings[0]) / unit, calibration.stress(readings[readings.length - 1]) / unit);
            if (calibration.offset() / unit - rest > NEAR_ZERO * (span.highest() - span.lowest())) {
                warnings.put(
                        Kind.ZERO_OFFSET,
                        "The history starts and ends near " + inMpa(rest) + ", though its permanent stress is "
                                + brief(calibration.offset())
                                + " MPa. If the gauge's zero has shifted, the life may be too long: add the"
                                + " difference to fatigue.history.permanent.");
            }
        }
    }

    private void checkRepeats() {
        if (fatigue.loading().isOnePassByDefault()) {
            warnings.put(
                    Kind.ONE_PASS,
                    "fatigue.repeats is not set, so the verdict is for one pass of the " + key
                            + ". Set it to the number of passes in the bridge's life.");
        }
    }
}
