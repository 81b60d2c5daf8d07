package org.webpanel.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.webpanel.model.internal.Numbers;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.fatigue.Assessment;
import org.webpanel.postprocess.internal.fatigue.CodeLimits;
import org.webpanel.postprocess.internal.fatigue.SingleModeEstimate;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.plate.Plate;

/** Applies simpler rules to the same panel, and puts their outcomes into words. */
public final class RulesOfThumb {
    /**
     * One rule. A value with no limit is an estimate; with neither, the note says why the rule does not apply.
     *
     * @param confirmed is false where the rule is recalled, and was checked against no source
     */
    public record Rule(
            String id,
            String source,
            String measure,
            OptionalDouble value,
            OptionalDouble limit,
            boolean confirmed,
            String note) {
        public Optional<Boolean> isMet() {
            return value.isPresent() && limit.isPresent()
                    ? Optional.of(value.getAsDouble() <= limit.getAsDouble())
                    : Optional.empty();
        }

        public String inWords() {
            String figure = value.isEmpty() ? "" : measure + " = " + Numbers.rounded(value.getAsDouble(), 3);
            String verdict = isMet().map(met -> (met ? "met: " : "NOT MET: ")
                            + figure
                            + (met ? " <= " : " > ")
                            + Numbers.rounded(limit.orElseThrow(), 3))
                    .orElse(figure);
            return verdict
                    + (note.isEmpty() || verdict.isEmpty() ? note : "; " + note)
                    + (confirmed || value.isEmpty() ? "" : " (unconfirmed)");
        }
    }

    private static final OptionalDouble NONE = OptionalDouble.empty();

    private final Result result;
    private final Panel panel;
    private final Assessment life;
    private final List<Rule> rules = new ArrayList<>();

    private RulesOfThumb(Result result, Assessment life) {
        this.result = result;
        this.life = life;
        panel = result.panel();
    }

    public static List<Rule> of(Result result, Assessment life) {
        RulesOfThumb all = new RulesOfThumb(result, life);
        all.papers();
        all.eurocode();
        all.others();
        return all.rules;
    }

    private void add(
            String id, String source, String measure, double value, double limit, boolean confirmed, String note) {
        // A limit on slenderness guards against breathing under loads in the web's plane, and against nothing else.
        if (id.endsWith("slenderness") && result.load().pressure() != 0) {
            skip(id, source, confirmed, "does not apply under pressure");
        } else {
            rules.add(
                    new Rule(id, source, measure, OptionalDouble.of(value), OptionalDouble.of(limit), confirmed, note));
        }
    }

    private void skip(String id, String source, boolean confirmed, String reason) {
        rules.add(new Rule(id, source, "", NONE, NONE, confirmed, reason));
    }

    private double height() {
        return result.last().field(Quantity.INITIAL_DEFLECTION).peak().magnitude();
    }

    private void papers() {
        String toprac = "Toprac's limit (Maeda and Okura 1981, equation 20)";
        panel.material()
                .yieldStress()
                .ifPresentOrElse(
                        stress -> add(
                                "toprac",
                                toprac,
                                "w0/t",
                                height() / panel.thickness(),
                                1000 * stress / panel.material().youngsModulus(),
                                true,
                                ""),
                        () -> skip("toprac", toprac, true, "needs material.yield"));
        SingleModeEstimate estimate = SingleModeEstimate.of(result, life.span().highest());
        rules.add(new Rule(
                "single_mode",
                "Single-mode estimate (Maeda and Okura 1981, equation 21)",
                "top weld's bending stress in MPa",
                estimate.stress(),
                NONE,
                true,
                estimate.note()));
    }

    private void eurocode() {
        Plate plate = Plate.of(panel);
        double slenderness = plate.deepestSubPanel() * panel.depth() / panel.thickness();
        double breathing = CodeLimits.breathing(panel, result.load(), life.span());
        double span = CodeLimits.spanMetres(life.fatigue());
        String note = "span " + Numbers.brief(span) + " m"
                + (life.fatigue().loading().span().isEmpty() ? " assumed" : "");
        // The formulas are confirmed, but their use for sub-panels and for spans below 20 m is recalled.
        boolean confirmed = plate.stiffeners().isEmpty()
                && life.fatigue().loading().span().orElse(Double.POSITIVE_INFINITY) >= 1000 * CodeLimits.SHORTEST_SPAN;
        String measure = !plate.stiffeners().isEmpty() ? "b/t of the deepest sub-panel" : "b/t";
        add(
                "en_road_slenderness",
                "EN 1993-2 slenderness, road",
                measure,
                slenderness,
                CodeLimits.roadSlenderness(span),
                confirmed,
                note);
        add(
                "en_rail_slenderness",
                "EN 1993-2 slenderness, rail",
                measure,
                slenderness,
                CodeLimits.railSlenderness(span),
                confirmed,
                note);
        String source = "EN 1993-2 breathing";
        if (result.load().pressure() != 0) {
            skip("en_breathing", source, true, "does not apply under pressure");
            return;
        }
        boolean varies = plate.isGirder() && result.load().tau() != 0;
        add(
                "en_breathing",
                source,
                "stress / buckling stress",
                breathing,
                CodeLimits.BREATHING,
                !varies,
                "at the cycle's peak load" + (varies ? ", 0.4 a or 0.5 b from the worse end" : ""));
    }

    private void others() {
        double slenderness = panel.depth() / panel.thickness();
        boolean stiffened = !panel.stiffeners().isEmpty();
        String former = "Former AASHTO slenderness";
        panel.material()
                .yieldStress()
                .ifPresentOrElse(
                        stress -> add(
                                "aashto_former_slenderness",
                                former,
                                "b/t",
                                slenderness,
                                CodeLimits.formerAashtoSlenderness(stress, stiffened),
                                false,
                                ""),
                        () -> skip("aashto_former_slenderness", former, false, "needs material.yield"));
        if (stiffened) {
            skip("aashto_slenderness", "AASHTO LRFD slenderness", true, "is for webs with no longitudinal stiffener");
        } else {
            add(
                    "aashto_slenderness",
                    "AASHTO LRFD slenderness",
                    "b/t",
                    slenderness,
                    CodeLimits.AASHTO_SLENDERNESS,
                    true,
                    "");
        }
        add("japan_flatness", "Japanese road bridges, flatness", "w0 in mm", height(), panel.depth() / 250, true, "");
        add(
                "en_flatness",
                "EN 1090-2 web bow",
                "w0 in mm",
                height(),
                CodeLimits.essentialBow(panel.depth(), panel.thickness()),
                false,
                "");
    }
}
