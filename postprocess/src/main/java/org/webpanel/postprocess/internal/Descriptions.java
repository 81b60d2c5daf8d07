package org.webpanel.postprocess.internal;

import static org.webpanel.solver.internal.Numbers.brief;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Load;
import org.webpanel.solver.Method;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.Numbers;
import org.webpanel.solver.internal.plate.Plate;

/** The names and phrases that the console and the reports share. They are in plain ASCII. */
public final class Descriptions {
    /** One labelled statement. */
    public record Line(String label, String text) {}

    private Descriptions() {}

    /** Returns the name that a constant has in files, such as {@code first_yield}. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static String words(Enum<?> constant) {
        return key(constant).replace('_', ' ');
    }

    /** Spells a method as a case file does. */
    public static String method(Method method) {
        return key(method).replace('_', '-');
    }

    /** Returns the welds that can carry a moment, and always the top one. */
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

    /** Gives a place on a weld, as the end of a phrase. */
    public static String along(WeldLine weld, Peak peak) {
        return " at " + (weld.isAlongX() ? "x = " + position(peak.x()) : "y = " + position(peak.y())) + " mm";
    }

    public static String tensionFace(Peak bending) {
        return bending.value() < 0 ? "-z" : "+z";
    }

    public static String loadAt(Load load, double factor) {
        return brief(factor) + " x load (" + stresses(load, factor) + ")";
    }

    static String stresses(Load load, double factor) {
        String sigma = "sigma = " + brief(factor * load.sigma()) + " MPa";
        String tau = "tau = " + brief(factor * load.tau()) + " MPa";
        return load.tau() == 0 ? sigma : load.sigma() == 0 ? tau : sigma + ", " + tau;
    }

    /** This is stricter than the status, which on a fixed mesh does not look at the tolerance. */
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

    public static String height(Peak peak, Panel panel) {
        return brief(peak.magnitude()) + " mm (" + Numbers.rounded(peak.magnitude() / panel.thickness(), 3)
                + " t) towards " + (peak.value() < 0 ? "-z" : "+z") + place(peak);
    }

    static String place(Peak peak) {
        return " at x = " + position(peak.x()) + ", y = " + position(peak.y()) + " mm";
    }

    private static String position(double millimetres) {
        return brief(millimetres >= 100 ? Math.rint(millimetres) : Math.rint(10 * millimetres) / 10);
    }
}
