package org.webpanel.report.internal.text;

import static org.webpanel.model.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.webpanel.postprocess.SnCurve;
import org.webpanel.postprocess.internal.fatigue.FatigueCase;
import org.webpanel.postprocess.internal.fatigue.StricterCurve;
import org.webpanel.solver.Panel;

/** Says which edition each code's curve follows, and which of its rules no public source has confirmed. */
public final class CurveSources {
    private static final String NO_CATEGORY = "No code has a category made for web breathing. The stress here is a"
            + " structural (hot-spot) stress at the weld toe,"
            + " for which EN 1993-1-9 has 100 and 90; 90 is the cautious choice.";

    private static final Map<String, String> EDITIONS = Map.of(
            "EN", "EN 1993-1-9:2005",
            "IIW", "IIW Recommendations, 2016",
            "AASHTO", "AASHTO LRFD, 9th edition",
            "JSSC", "JSSC Recommendations, 2012");

    private CurveSources() {}

    private static String code(SnCurve curve) {
        return curve.name().replaceFirst(" .*", "");
    }

    /** Returns nothing for a user's own curve. */
    public static Optional<String> edition(SnCurve curve) {
        return Optional.ofNullable(EDITIONS.get(code(curve)));
    }

    /** Returns what must be read with any life on this curve. */
    public static List<String> caveats(FatigueCase fatigue, Panel panel) {
        SnCurve curve = fatigue.curve();
        List<String> caveats = new ArrayList<>(List.of(
                NO_CATEGORY,
                "Unconfirmed (recalled, and checked against no source): " + String.join("; ", unconfirmed(fatigue))
                        + "."));
        if (panel.transverse().isPresent()) {
            caveats.add("The range at a transverse stiffener's weld is the girder's own direct stress plus the web's"
                    + " bending, on the same curve. It has no stress concentration from the stiffener, so check that"
                    + " detail by its nominal stress as well (usually on EN 80, which is recalled).");
        }
        StricterCurve.edition2025(curve)
                .map(StricterCurve::curve)
                .ifPresent(later -> caveats.add(curve.name() + " follows the 2005 edition. By one secondary source, the"
                        + " 2025 edition moves the knee of the categories below 71 from 5e6 to 1e7 cycles."
                        + " The fatigue limit would fall from " + brief(curve.fatigueLimit()) + " to "
                        + brief(later.fatigueLimit()) + " MPa, and the cut-off from " + brief(curve.cutOff()) + " to "
                        + brief(later.cutOff()) + " MPa."));
        if (code(curve).equals("AASHTO")) {
            caveats.add("AASHTO's load factors are not applied. The code compares its threshold with 1.75 times the"
                    + " fatigue load, and finds a finite life from 0.80 times it. Here one load serves for both.");
        }
        return caveats;
    }

    /** Returns the same for a study, whose runs may be on several curves. */
    public static String caveatOfStudy() {
        return NO_CATEGORY + " The EN curves follow " + EDITIONS.get("EN")
                + ". The report of a single run names each curve's edition, and its unconfirmed rules.";
    }

    private static List<String> unconfirmed(FatigueCase fatigue) {
        boolean varying = !fatigue.loading().isConstantAmplitude();
        String code = code(fatigue.curve());
        List<String> rules = new ArrayList<>();
        if (code.equals("EN") && fatigue.loading().safety().minerLimit().isEmpty()) {
            rules.add("that EN 1993-1-9 puts failure at a Miner sum of 1");
        } else if (code.equals("IIW")) {
            rules.add("the IIW's edition"
                    + (varying ? ", and its rules that a spectrum has no cut-off and a Miner limit of 0.5" : ""));
        } else if (code.equals("AASHTO") && varying) {
            rules.add("AASHTO's rule that all cycles count once one exceeds the threshold");
        } else if (code.equals("JSSC")) {
            rules.add("all of the JSSC's values and rules, and their edition");
        }
        // Annex A.5 of EN 1993-1-9 confirms this rule for the EN curves alone.
        if (fatigue.loading().safety().product() != 1 && !code.equals("EN") && !code.isEmpty()) {
            rules.add("that the partial factors also scale this code's thresholds");
        }
        rules.add("that a hot-spot category suits this stress");
        return rules;
    }
}
