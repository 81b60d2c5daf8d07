package org.webpanel.report.internal.text;

import static org.webpanel.model.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.SnCurve;
import org.webpanel.postprocess.internal.fatigue.Assessment;
import org.webpanel.postprocess.internal.fatigue.FatigueCase;
import org.webpanel.postprocess.internal.fatigue.LoadBlock;
import org.webpanel.postprocess.internal.loading.Calibration;
import org.webpanel.postprocess.internal.loading.FatigueLoading;
import org.webpanel.postprocess.internal.loading.LeadingStress;
import org.webpanel.postprocess.internal.loading.LoadingNames;
import org.webpanel.postprocess.internal.loading.RepeatedLoad;
import org.webpanel.solver.Load;

/** Puts a fatigue loading and a life into words, in plain ASCII. */
public final class FatigueText {
    private FatigueText() {}

    public static String face(int sign) {
        return sign < 0 ? "-z" : "+z";
    }

    public static String curve(SnCurve curve) {
        if (!curve.name().isEmpty()) {
            return curve.name();
        }
        String knee = curve.kneeRange() == 0
                ? ""
                : ", and " + brief(curve.secondSlope()) + " below " + brief(curve.kneeRange()) + " MPa";
        return "own curve (" + brief(curve.strength()) + " MPa, slope " + brief(curve.slope()) + knee + ")";
    }

    /** Says what must be endured, and on which curve. */
    public static String loading(FatigueCase fatigue) {
        String repeats = LoadingNames.count(fatigue.loading().repeats());
        String load;
        if (fatigue.loading().load() instanceof RepeatedLoad.History history) {
            load = repeats + " x a history of " + history.reversals().length + " reversals";
        } else if (fatigue.loading().load() instanceof RepeatedLoad.Spectrum spectrum) {
            load = repeats + " x a spectrum of "
                    + LoadingNames.count(Arrays.stream(spectrum.counts()).sum()) + " cycles";
        } else {
            load = repeats + " cycles between "
                    + brief(fatigue.loading().ratio().orElseThrow()) + " and 1 x load";
        }
        FatigueLoading.Safety safety = fatigue.loading().safety();
        return load + "; " + curve(fatigue.curve())
                + CurveSources.edition(fatigue.curve())
                        .map(edition -> " (" + edition + ")")
                        .orElse("")
                + (safety.load() == 1 && safety.strength() == 1
                        ? ""
                        : "; gamma_Ff = " + brief(safety.load()) + ", gamma_Mf = " + brief(safety.strength()));
    }

    /** Gives the loading, and for a history or a spectrum its extremes and how its readings were taken. */
    public static List<Descriptions.Line> inputs(FatigueCase fatigue, Load load) {
        List<Descriptions.Line> lines = new ArrayList<>(List.of(new Descriptions.Line("Fatigue", loading(fatigue))));
        if (!fatigue.loading().isConstantAmplitude()) {
            DoubleSummaryStatistics stresses = LoadBlock.of(fatigue, load).stresses();
            lines.add(new Descriptions.Line(
                    Names.capitalised(fatigue.loading().load().key()),
                    Names.key(LeadingStress.of(load)) + " from " + brief(stresses.getMin()) + " to "
                            + brief(stresses.getMax()) + " MPa; " + calibration(fatigue, load)));
        }
        return lines;
    }

    /** Says how the readings of a history or a spectrum became stresses. */
    public static String calibration(FatigueCase fatigue, Load load) {
        Calibration calibration = fatigue.loading().calibration();
        boolean pressure = LeadingStress.of(load) == LeadingStress.PRESSURE;
        String readings = pressure ? "pressures" : calibration.strain() ? "strains times E" : "stresses";
        String permanent = calibration.permanent().isPresent() ? brief(calibration.offset()) + " MPa permanent" : "";
        if (fatigue.loading().load() instanceof RepeatedLoad.Spectrum spectrum
                && spectrum.means().isEmpty()) {
            return "ranges of " + readings + ", each rising from " + (permanent.isEmpty() ? "zero" : permanent);
        }
        String positive = pressure ? face(calibration.scale() < 0 ? -1 : 1) : LoadingNames.positive(calibration);
        return readings + " with " + positive + " positive, "
                + (permanent.isEmpty() ? "and nothing added" : "plus " + permanent);
    }

    /** Gives the life with the demand beside it. */
    public static String life(Assessment life) {
        FatigueCase fatigue = life.fatigue();
        String demand = LoadingNames.demand(
                fatigue.loading().load().key(), fatigue.loading().repeats());
        String length = "unlimited";
        if (Double.isFinite(life.cycles())) {
            length = LoadingNames.demand(fatigue.loading().load().key(), life.repeats());
            if (!fatigue.loading().isConstantAmplitude()) {
                length += " (" + LoadingNames.count(life.cycles()) + " cycles)";
                demand = LoadingNames.passes(fatigue.loading().repeats());
            }
        }
        return length + " on " + curve(fatigue.curve()) + "; required: " + demand
                + (life.isPastYield() ? "; PAST YIELD, so only indicative" : "");
    }

    public static String place(Assessment life) {
        return Names.weldName(life.weld()).toLowerCase(Locale.ROOT) + Descriptions.along(life.weld(), life.range())
                + ", " + face(life.face()) + " face";
    }

    /** Says whether a crack is expected, with whatever narrows a pass. */
    public static String verdict(Assessment life) {
        String key = life.fatigue().loading().load().key();
        if (!life.isEnough()) {
            return "A CRACK IS EXPECTED";
        }
        if (life.span().lowest() == life.span().highest()) {
            return "NOTHING WAS CHECKED, since the " + key + " gives no cycle";
        }
        return "no crack expected"
                + (life.fatigue().loading().isOnePassByDefault()
                        ? " in ONE PASS of the " + key + " (repeats is not set)"
                        : "")
                + life.stricterFailure()
                        .map(failure -> ", but it FAILS ON " + failure.curve())
                        .orElse("");
    }

    static List<Descriptions.Line> findings(Assessment life) {
        return List.of(
                new Descriptions.Line("Fatigue life", life(life)),
                new Descriptions.Line(
                        "Damage",
                        Numbers.rounded(life.damage(), 3) + " against a limit of "
                                + brief(life.fatigue().minerLimit()) + ": " + verdict(life)),
                new Descriptions.Line(
                        life.damage() > 0 ? "Likely crack" : "Worst point",
                        place(life) + "; range " + brief(life.range().value()) + " MPa"));
    }
}
