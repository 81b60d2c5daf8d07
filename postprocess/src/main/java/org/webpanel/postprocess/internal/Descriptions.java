package org.webpanel.postprocess.internal;

import static org.webpanel.solver.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.postprocess.internal.fatigue.Verdict;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Event;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Load;
import org.webpanel.solver.Material;
import org.webpanel.solver.Method;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.Numbers;
import org.webpanel.solver.internal.plate.Plate;

/** Inputs and results in words, in plain ASCII, for the console and the report alike. */
public final class Descriptions {
    /** One labelled statement. */
    public record Line(String label, String text) {}

    private Descriptions() {}

    /** The name of a constant in files: {@code first_yield}, {@code top}. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static String words(Enum<?> constant) {
        return key(constant).replace('_', ' ');
    }

    /** As a case file spells it. */
    public static String method(Method method) {
        return key(method).replace('_', '-');
    }

    /** The welds that can carry a moment, and always the top one. */
    public static List<WeldLine> shownWelds(Panel panel) {
        Plate plate = Plate.of(panel);
        return plate.welds().stream()
                .filter(weld -> weld.equals(WeldLine.of(Edge.TOP)) || !plate.isPinned(weld))
                .toList();
    }

    public static List<Edge> platedEdges(Panel panel) {
        return Arrays.stream(Edge.values())
                .filter(edge -> panel.flange(edge).isPresent())
                .toList();
    }

    public static String weldName(WeldLine weld) {
        if (weld.stiffener() > 0) {
            return (weld.edge() == Edge.TOP ? "Weld below" : "Weld above") + " stiffener " + weld.stiffener();
        }
        return capitalised(weld.name()) + " weld";
    }

    static String capitalised(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** A place on a weld, as the end of a phrase. */
    public static String along(WeldLine weld, Peak peak) {
        return " at " + (weld.isAlongX() ? "x = " + position(peak.x()) : "y = " + position(peak.y())) + " mm";
    }

    public static String tensionFace(Peak bending) {
        return bending.value() < 0 ? "-z" : "+z";
    }

    public static String loadAt(Load load, double factor) {
        return brief(factor) + " x load (" + stresses(load, factor) + ")";
    }

    private static String stresses(Load load, double factor) {
        String sigma = "sigma = " + brief(factor * load.sigma()) + " MPa";
        String tau = "tau = " + brief(factor * load.tau()) + " MPa";
        return load.tau() == 0 ? sigma : load.sigma() == 0 ? tau : sigma + ", " + tau;
    }

    /** Stricter than the status, which on a fixed mesh does not look at the tolerance. */
    public static boolean isWithinTolerance(Result result) {
        return result.status() == Status.CONVERGED
                && result.errorEstimate().orElse(Double.POSITIVE_INFINITY)
                        <= result.analysis().tolerance();
    }

    public static String status(Result result) {
        String error = result.errorEstimate().isPresent()
                ? "error estimate " + Numbers.percent(result.errorEstimate().getAsDouble())
                : "no error estimate";
        Analysis analysis = result.analysis();
        String basis = analysis.method() != Method.FINITE_ELEMENT
                ? result.resolution()
                : analysis.divisions().isPresent()
                        ? "fixed mesh"
                        : "tolerance " + Numbers.percent(analysis.tolerance());
        return switch (result.status()) {
            case CONVERGED ->
                (isWithinTolerance(result) ? "converged; " : "solved, but above the tolerance; ") + error + " (" + basis
                        + ")";
            case TOLERANCE_NOT_MET -> "TOLERANCE NOT MET; " + error + " (" + basis + ")";
            case LOAD_NOT_REACHED ->
                "LOAD NOT REACHED; results are for "
                        + loadAt(result.load(), result.last().factor());
        };
    }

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
        lines.addAll(GirderLines.of(panel));
        lines.add(new Line("Initial shape", initial.value() == 0 ? "flat" : "up to " + height(initial, panel)));
        lines.add(new Line("Load", stresses(load, 1) + (load.sigma() == 0 ? "" : ", psi = " + brief(load.psi()))));
        PanelResult.of(result).fatigue().ifPresent(fatigue -> lines.add(new Line("Fatigue", Verdict.loading(fatigue))));
        return lines;
    }

    static String size(double value) {
        return Numbers.rounded(value, 6);
    }

    public static String part(Imperfection imperfection) {
        if (imperfection instanceof Imperfection.Sine sine) {
            return brief(sine.amplitude()) + " mm, m = " + sine.m() + ", n = " + sine.n();
        }
        if (imperfection instanceof Imperfection.Series series) {
            return "a series of " + series.modes().size() + " sine modes";
        }
        Imperfection.Eigenmode mode = (Imperfection.Eigenmode) imperfection;
        return brief(mode.amplitude()) + " mm, buckling mode " + mode.number();
    }

    public static List<Line> findings(Result result) {
        State last = result.last();
        List<Line> lines = new ArrayList<>();
        PanelResult whole = PanelResult.of(result);
        if (whole.fatigue().isPresent()) {
            lines.addAll(whole.assessment()
                    .map(Verdict::lines)
                    .orElse(List.of(new Line("Fatigue life", "not given, since the analysis fell short"))));
        }
        lines.add(new Line(
                "Deflection", last.deflection().value() == 0 ? "none" : height(last.deflection(), result.panel())));
        shownWelds(result.panel())
                .forEach(weld -> lines.add(new Line(
                        weld.stiffener() == 0 ? weldName(weld) : "Stiffener " + weld.stiffener(), weld(result, weld))));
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
        String none = result.isBucklingComplete() ? "none: nothing is in compression" : "not resolved";
        lines.add(new Line("Buckling", factors.isEmpty() ? none : factors + " x load (flat panel)"));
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

    public static String height(Peak peak, Panel panel) {
        return brief(peak.magnitude()) + " mm (" + Numbers.rounded(peak.magnitude() / panel.thickness(), 3)
                + " t) towards " + (peak.value() < 0 ? "-z" : "+z") + place(peak);
    }

    private static String place(Peak peak) {
        return " at x = " + position(peak.x()) + ", y = " + position(peak.y()) + " mm";
    }

    private static String position(double millimetres) {
        return brief(millimetres >= 100 ? Math.rint(millimetres) : Math.rint(10 * millimetres) / 10);
    }
}
