package org.webpanel.report.internal.text;

import static org.webpanel.model.internal.Numbers.brief;

import java.util.List;
import org.webpanel.analysis.internal.warnings.Accuracy;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.stress.AppliedStress;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Method;
import org.webpanel.solver.Panel;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.plate.Plate;

/** The names and phrases that the console and the reports share. They are in plain ASCII. */
public final class Descriptions {
    /** One labelled statement. */
    public record Line(String label, String text) {}

    private Descriptions() {}

    /** Returns the welds that can carry a moment, and always the top one. */
    public static List<WeldLine> shownWelds(Panel panel) {
        Plate plate = Plate.of(panel);
        return plate.welds().stream()
                .filter(weld -> weld.equals(WeldLine.of(Edge.TOP)) || !plate.isPinned(weld))
                .toList();
    }

    /** Gives a place on a weld, as the end of a phrase. */
    public static String along(WeldLine weld, Peak peak) {
        return " at " + (weld.isAlongX() ? "x = " + position(peak.x()) : "y = " + position(peak.y())) + " mm";
    }

    public static String tensionFace(Peak bending) {
        return bending.value() < 0 ? "-z" : "+z";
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
                (Accuracy.isWithinTolerance(result) ? "converged; " : "solved, but above the tolerance; ") + error
                        + " (" + basis + ")";
            case TOLERANCE_NOT_MET -> "TOLERANCE NOT MET; " + error + " (" + basis + ")";
            case LOAD_NOT_REACHED ->
                "LOAD NOT REACHED; results are for "
                        + Names.loadAt(result.load(), result.last().factor());
        };
    }

    /** Gives the forces on the section at the panel's mid-length. */
    public static String forces(Result result) {
        AppliedStress applied = new AppliedStress(result.panel(), result.load());
        return "moment = " + brief(applied.moment() / 1e6) + " kNm, shear = " + brief(applied.shear() / 1e3) + " kN";
    }

    /** Says which model was solved, and for a lone panel what the girder model would add. */
    public static String model(Panel panel) {
        return panel.transverse().isPresent()
                ? "a panel in its girder; x runs from the panel's left end"
                : "a lone panel; add [transverse] to model its neighbours and its stiffeners' welds";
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
