package org.webpanel.report.internal.text;

import static org.webpanel.model.internal.Numbers.brief;
import static org.webpanel.model.internal.text.Names.capitalised;
import static org.webpanel.model.internal.text.Names.key;
import static org.webpanel.model.internal.text.Names.loadAt;
import static org.webpanel.model.internal.text.Names.platedEdges;
import static org.webpanel.model.internal.text.Names.size;
import static org.webpanel.model.internal.text.Names.stresses;
import static org.webpanel.model.internal.text.Names.weldName;
import static org.webpanel.model.internal.text.Names.words;
import static org.webpanel.report.internal.text.Descriptions.along;
import static org.webpanel.report.internal.text.Descriptions.height;
import static org.webpanel.report.internal.text.Descriptions.place;
import static org.webpanel.report.internal.text.Descriptions.shownWelds;
import static org.webpanel.report.internal.text.Descriptions.tensionFace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.webpanel.analysis.internal.run.PanelResult;
import org.webpanel.analysis.internal.warnings.StiffenerWarnings;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.member.PanelRow;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.postprocess.internal.stress.FirstYield;
import org.webpanel.report.internal.text.Descriptions.Line;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Event;
import org.webpanel.solver.Load;
import org.webpanel.solver.Material;
import org.webpanel.solver.Panel;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.plate.Plate;

/** Sums up one run in labelled lines of plain ASCII, for the console and the report alike. */
public final class RunSummary {
    private RunSummary() {}

    public static List<Line> inputs(Result result) {
        Panel panel = result.panel();
        Material material = panel.material();
        Load load = result.load();
        Peak initial = result.last().field(Quantity.INITIAL_DEFLECTION).peak();
        List<Line> lines = new ArrayList<>(List.of(
                new Line(
                        "Panel",
                        size(panel.length()) + " x " + size(panel.depth()) + " x " + size(panel.thickness())
                                + " mm; a/b = "
                                + brief(panel.length() / panel.depth()) + ", b/t = "
                                + brief(panel.depth() / panel.thickness())
                                + ", sigma_e = " + brief(panel.eulerStress()) + " MPa"),
                new Line(
                        "Material",
                        "E = " + size(material.youngsModulus()) + " MPa, nu = " + brief(material.poissonRatio())
                                + (material.yieldStress().isPresent()
                                        ? ", yield = "
                                                + brief(material.yieldStress().getAsDouble()) + " MPa"
                                        : ""))));
        lines.add(new Line("Model", Descriptions.model(panel)));
        lines.addAll(GirderLines.of(panel));
        lines.add(new Line("Initial shape", initial.value() == 0 ? "flat" : "up to " + height(initial, panel)));
        lines.add(new Line("Load", stresses(load, 1) + (load.sigma() == 0 ? "" : ", psi = " + brief(load.psi()))));
        if (platedEdges(panel).size() == 2) {
            lines.add(new Line("Forces", Descriptions.forces(result) + ", at the panel's mid-length"));
        }
        PanelResult.of(result).fatigue().ifPresent(fatigue -> lines.addAll(FatigueText.inputs(fatigue, load)));
        return lines;
    }

    public static List<Line> findings(Result result) {
        State last = result.last();
        List<Line> lines = new ArrayList<>();
        PanelResult whole = PanelResult.of(result);
        if (whole.fatigue().isPresent()) {
            lines.addAll(whole.assessment()
                    .map(FatigueText::findings)
                    .orElse(List.of(new Line("Fatigue life", "not given, since the analysis fell short"))));
        }
        lines.add(new Line(
                "Deflection", last.deflection().value() == 0 ? "none" : height(last.deflection(), result.panel())));
        shownWelds(result.panel())
                .forEach(weld -> lines.add(new Line(
                        weld.stiffener() == 0 ? weldName(weld) : "Stiffener " + weld.stiffener(), weld(result, weld))));
        if (result.panel().transverse().isPresent()) {
            lines.add(new Line(
                    "Transverse",
                    "stiffeners deflect by " + Numbers.rounded(StiffenerWarnings.deflection(result, Edge.LEFT), 2)
                            + " mm (left) and " + Numbers.rounded(StiffenerWarnings.deflection(result, Edge.RIGHT), 2)
                            + " mm (right)"));
        }
        Peak vonMises = FirstYield.vonMises(last);
        lines.add(new Line(
                "Von Mises",
                brief(vonMises.value()) + " MPa" + place(vonMises)
                        + (result.panel().material().yieldStress().isEmpty() ? "; no yield stress given" : "")));
        for (Edge edge : platedEdges(result.panel())) {
            Peak stress = FirstYield.flangeStress(result.panel(), last, edge);
            lines.add(new Line(
                    capitalised(key(edge)) + " flange",
                    "axial stress up to " + brief(stress.magnitude()) + " MPa in "
                            + (stress.value() < 0 ? "compression" : "tension")));
        }
        String factors = result.bucklingModes().stream()
                .map(mode -> brief(mode.factor()))
                .collect(Collectors.joining(", "));
        String none = !result.isBucklingComplete()
                ? "not resolved"
                : result.load().pressure() == 0
                        ? "none: nothing is in compression"
                        : "none: the flat panel has no compression";
        lines.add(new Line(
                "Buckling",
                factors.isEmpty()
                        ? none
                        : factors + " x load (flat panel"
                                + (PanelRow.of(result.panel()).bays().size() > 1
                                        ? " and its nearest neighbours)"
                                        : ")")));
        for (Event event : result.events()) {
            lines.add(new Line("Event", words(event.kind()) + " at " + loadAt(result.load(), event.factor())));
        }
        whole.survey().ifPresent(survey -> lines.addAll(SurveyText.lines(survey, whole.surveyModes())));
        return lines;
    }

    private static String weld(Result result, WeldLine weld) {
        Peak peak = result.last().weld(weld).peakBending();
        String side = weld.stiffener() == 0 ? "" : weld.edge() == Edge.TOP ? "below: " : "above: ";
        if (peak.value() == 0) {
            return side + "no bending stress" + (Plate.of(result.panel()).isPinned(weld) ? " (simply supported)" : "");
        }
        return side + brief(peak.magnitude()) + " MPa bending" + along(weld, peak) + ", tension on the "
                + tensionFace(peak) + " face";
    }

    /** Returns the rules of thumb and the caveats as lines for a console, or no line if the result has no life. */
    public static List<String> fatigueNotes(Result result) {
        List<String> notes = new ArrayList<>();
        PanelResult.of(result).assessment().ifPresent(life -> {
            notes.add("Rules of thumb");
            RulesOfThumb.of(result, life).forEach(rule -> notes.add("  " + rule.source() + ": " + rule.inWords()));
            notes.add("");
            notes.addAll(CurveSources.caveats(life.fatigue(), result.panel()));
            notes.add("");
        });
        return notes;
    }
}
