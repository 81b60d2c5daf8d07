package org.webpanel.postprocess.internal.fatigue;

import static org.webpanel.solver.internal.Numbers.brief;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.SnCurve;
import org.webpanel.postprocess.internal.Descriptions;
import org.webpanel.postprocess.internal.Frame;
import org.webpanel.postprocess.internal.PanelResult;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Panel;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.Numbers;
import org.webpanel.solver.internal.algebra.Vectors;
import org.webpanel.solver.internal.cycle.WeldResponse;
import org.webpanel.solver.internal.plate.Plate;

/** A fatigue life in words, in plain ASCII. */
public final class Verdict {
    private Verdict() {}

    public static String face(int sign) {
        return sign < 0 ? "-z" : "+z";
    }

    /** A life is not known to more digits than these. */
    public static String count(double cycles) {
        return cycles >= 1000 && cycles < 1e9
                ? String.format(Locale.ROOT, "%,d", new BigDecimal(Numbers.rounded(cycles, 3)).longValue())
                : Numbers.rounded(cycles, 3);
    }

    public static String curve(SnCurve curve) {
        return curve.name().isEmpty()
                ? "own curve (" + brief(curve.strength()) + " MPa, slope " + brief(curve.slope()) + ")"
                : curve.name();
    }

    public static String loading(Loading fatigue) {
        String factors = fatigue.safety().load() == 1 && fatigue.safety().strength() == 1
                ? ""
                : "; gamma_Ff = " + brief(fatigue.safety().load()) + ", gamma_Mf = "
                        + brief(fatigue.safety().strength());
        return (fatigue.ratio().isPresent()
                        ? count(fatigue.repeats()) + " cycles between "
                                + brief(fatigue.ratio().getAsDouble()) + " and 1 x load"
                        : count(fatigue.repeats()) + " x a history of " + fatigue.reversals().length + " reversals")
                + "; " + curve(fatigue.curve()) + factors;
    }

    public static String life(Assessment life) {
        String length = Double.isInfinite(life.cycles())
                ? "unlimited"
                : life.fatigue().ratio().isPresent()
                        ? count(life.cycles()) + " cycles"
                        : count(life.repeats()) + " repeats of the history (" + count(life.cycles()) + " cycles)";
        return length + " on " + curve(life.fatigue().curve())
                + (life.isPastYield() ? "; PAST YIELD, so only indicative" : "");
    }

    public static String place(Assessment life) {
        return Descriptions.weldName(life.weld()).toLowerCase(Locale.ROOT)
                + Descriptions.along(life.weld(), life.range()) + ", " + face(life.face()) + " face";
    }

    public static List<Descriptions.Line> lines(Assessment life) {
        return List.of(
                new Descriptions.Line("Fatigue life", life(life)),
                new Descriptions.Line(
                        "Damage",
                        Numbers.rounded(life.damage(), 3) + " against a limit of "
                                + brief(life.fatigue().minerLimit())
                                + (life.isEnough() ? ": no crack expected" : ": A CRACK IS EXPECTED")),
                new Descriptions.Line(
                        life.damage() > 0 ? "Likely crack" : "Worst point",
                        place(life) + "; range " + brief(life.range().value()) + " MPa"));
    }

    /** What must be read with any life. */
    public static List<String> caveats(Loading fatigue) {
        return List.of(
                CodeCurves.NO_CATEGORY,
                "Unconfirmed (recalled, and checked against no source): "
                        + String.join("; ", CodeCurves.unconfirmed(fatigue)) + ".");
    }

    /** The rules of thumb and the caveats, as lines for a console; none if the result has no life. */
    public static List<String> notes(Result result) {
        List<String> notes = new ArrayList<>();
        PanelResult.of(result).assessment().ifPresent(life -> {
            notes.add("Rules of thumb");
            RulesOfThumb.of(result, life).forEach(rule -> notes.add("  " + rule.source() + ": " + rule.inWords()));
            notes.add("");
            notes.addAll(caveats(life.fatigue()));
            notes.add("");
        });
        return notes;
    }

    public static List<String> warnings(Panel panel, Assessment life) {
        List<String> warnings = new ArrayList<>();
        WeldResponse response = life.response();
        if (life.snapsRepeatedly()) {
            warnings.add("The web snaps within the fatigue cycle, and snaps back on"
                    + " unloading. The range follows both ways, but leaves out"
                    + " the overshoot of a real, dynamic jump, so the life may be shorter.");
        } else if (response.snaps()) {
            double widest = response.judgedWelds().stream()
                    .mapToDouble(weld -> Vectors.largest(response.envelope(weld)))
                    .max()
                    .orElseThrow();
            warnings.add("The web snaps within the first fatigue cycle, and does not snap back on"
                    + " unloading. The range is that of the later cycles."
                    + " A web that did return to its first shape would see up to "
                    + brief(widest * new Frame(panel).membraneStress()) + " MPa.");
        }
        if (response.bifurcates()) {
            warnings.add("The fatigue cycle passes a bifurcation, and the web is taken to go"
                    + " to the same side each time. If it alternates, the"
                    + " range may be twice as large. Give it the imperfection that a real web has.");
        }
        if (life.isPastYield()) {
            warnings.add("The steel yields during the fatigue cycle, so the life is only indicative.");
        }
        double reach = life.span().reach();
        if (life.fatigue().ratio().isEmpty() && reach > 0 && (reach < 0.05 || reach > 5)) {
            warnings.add(
                    "The history reaches " + brief(reach) + " times [load]. Check its unit: a bare number is in MPa.");
        }
        Plate plate = Plate.of(panel);
        if (plate.isPinned(WeldLine.of(Edge.TOP))) {
            warnings.add("Simply supported flanges put no bending stress in their welds, so"
                    + " this life says nothing of cracks along them."
                    + " Give the flange plates, or clamp the flanges.");
        }
        return warnings;
    }
}
