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
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Event;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Load;
import org.webpanel.solver.Material;
import org.webpanel.solver.Method;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;
import org.webpanel.solver.Support;
import org.webpanel.solver.internal.Numbers;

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
    public static List<Edge> shownWelds(Panel panel) {
        return Arrays.stream(Edge.values())
                .filter(edge -> edge == Edge.TOP || !panel.edges().support(edge).isSimple())
                .toList();
    }

    public static String weldName(Edge edge) {
        return switch (edge) {
            case TOP -> "Top weld";
            case BOTTOM -> "Bottom weld";
            case LEFT -> "Left weld";
            case RIGHT -> "Right weld";
        };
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
        return List.of(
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
                                        : "")),
                new Line("Flanges", edge(panel.edges(), Edge.TOP)),
                new Line("Ends", edge(panel.edges(), Edge.LEFT)),
                new Line("Initial shape", initial.value() == 0 ? "flat" : "up to " + height(initial, panel)),
                new Line("Load", stresses(load, 1) + (load.sigma() == 0 ? "" : ", psi = " + brief(load.psi()))));
    }

    private static String size(double value) {
        return Numbers.rounded(value, 6);
    }

    private static String edge(Edges edges, Edge edge) {
        Support support = edges.support(edge);
        String rotation = support.isClamped()
                ? "clamped"
                : support.isSimple() ? "simply supported" : "restrained, chi = " + brief(support.chi());
        return rotation + "; " + words(edges.inPlane(edge)) + " in plane";
    }

    public static String part(Imperfection imperfection) {
        if (imperfection instanceof Imperfection.Sine sine) {
            return brief(sine.amplitude()) + " mm, m = " + sine.m() + ", n = " + sine.n();
        }
        Imperfection.Eigenmode mode = (Imperfection.Eigenmode) imperfection;
        return brief(mode.amplitude()) + " mm, buckling mode " + mode.number();
    }

    public static List<Line> findings(Result result) {
        State last = result.last();
        List<Line> lines = new ArrayList<>();
        lines.add(new Line(
                "Deflection", last.deflection().value() == 0 ? "none" : height(last.deflection(), result.panel())));
        shownWelds(result.panel()).forEach(edge -> lines.add(new Line(weldName(edge), weld(result, edge))));
        Peak vonMises = FirstYield.vonMises(last);
        lines.add(new Line(
                "Von Mises",
                brief(vonMises.value()) + " MPa" + place(vonMises)
                        + (result.panel().material().yieldStress().isEmpty() ? "; no yield stress given" : "")));
        String factors = result.bucklingModes().stream()
                .map(mode -> brief(mode.factor()))
                .collect(Collectors.joining(", "));
        String none = result.isBucklingComplete() ? "none: nothing is in compression" : "not resolved";
        lines.add(new Line("Buckling", factors.isEmpty() ? none : factors + " x load (flat panel)"));
        for (Event event : result.events()) {
            lines.add(new Line("Event", words(event.kind()) + " at " + loadAt(result.load(), event.factor())));
        }
        return lines;
    }

    private static String weld(Result result, Edge edge) {
        Peak peak = result.last().weld(edge).peakBending();
        if (peak.value() == 0) {
            return "no bending stress" + (result.panel().edges().support(edge).isSimple() ? " (simply supported)" : "");
        }
        return brief(peak.magnitude()) + " MPa bending at "
                + (edge.isFlange() ? "x = " + position(peak.x()) : "y = " + position(peak.y())) + " mm, tension on the "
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
