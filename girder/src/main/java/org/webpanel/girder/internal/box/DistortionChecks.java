package org.webpanel.girder.internal.box;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.webpanel.girder.internal.numerics.ScalarSearch;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck.CheckValues;
import org.webpanel.girder.internal.sheet.Diagram;
import org.webpanel.girder.internal.sheet.Diagram.DataSeries;
import org.webpanel.girder.internal.sheet.Diagram.SeriesStyle;
import org.webpanel.girder.internal.sheet.RowGroup;
import org.webpanel.girder.internal.sheet.Unavailable;
import org.webpanel.girder.internal.sheet.Unit;

/** These rows give the magnitudes of the distortional stresses. The paper sets no limit on them. */
public record DistortionChecks(BoxGirder box) {
    static final String SOURCE = "Sakai and Nagai ";

    public void enter(CheckSheet sheet) {
        RowGroup warping = new RowGroup(sheet, "warping_stress_", "Warping stress", SOURCE, Unit.STRESS);
        warping.inform("top", ", top corner, midspan", "(6), (13)", work -> midspan(true, work));
        warping.inform("bottom", ", bottom corner, midspan", "(6), (13)", work -> midspan(false, work));
        warping.inform("largest", ", largest at any corner", "(6), (13)", this::largest);
        warping.inform("rigid", " if diaphragms were rigid", "(20), (21)", this::rigid);
        warping.inform("hand", " by the hand formula", "(27)", this::byHand);
        RowGroup bending = new RowGroup(sheet, "transverse_stress_", "Transverse bending, ", SOURCE, Unit.STRESS);
        bending.inform("top", "web top, midspan", "(57)", work -> transverse(true, work));
        bending.inform("bottom", "web bottom, midspan", "(58)", work -> transverse(false, work));
        bending.inform("largest", "largest in the web", "(57), (58)", this::largestTransverse);
        sheet.inform("distortion_angle", "Distortion V, midspan", SOURCE + "(6)", Unit.NONE, this::angle);
        sheet.plot(this::diagram);
    }

    private CheckValues angle(Calculation work) {
        return work.value(Math.abs(new Distortion(box).midspanAngle()));
    }

    /** Equation (13) gives the warping stress at a corner. */
    private double stress(double moment, boolean top) {
        BoxSection section = box.section();
        return moment * (top ? section.topWarping() : section.bottomWarping()) / section.warpingConstant();
    }

    private CheckValues midspan(boolean top, Calculation work) {
        Distortion distortion = new Distortion(box);
        BoxSection section = box.section();
        work.step(top ? "α1, (1)" : "α2, (1)", top ? section.topWarping() : section.bottomWarping(), Unit.AREA);
        work.step("Iw, (9)", section.warpingConstant(), Unit.WARPING_CONSTANT);
        work.step("λ, (10)", section.loadFactor(), Unit.LENGTH);
        double moment =
                work.step("Mw", distortion.moments().applyAsDouble(distortion.length() / 2), Unit.WARPING_MOMENT);
        double stress = Math.abs(stress(moment, top));
        work.step("At the tip of the overhang", atTip(stress, top), Unit.STRESS);
        work.noteIf(
                box.diaphragms().panels().get() % 2 == 0,
                "With an even number of panels, midspan is at a diaphragm; see the largest stress.");
        return work.value(stress);
    }

    private double atTip(double atCorner, boolean top) {
        BoxSection.BoxFlange flange = top ? box.section().top() : box.section().bottom();
        return atCorner * flange.fullWidth() / flange.width();
    }

    private CheckValues largest(Calculation work) {
        ScalarSearch.Maximum peak = new Distortion(box).largestMoment();
        if (box.load().point().get() != 0) {
            work.step("Worst distance of the point load from an end", peak.at(), Unit.LENGTH);
        }
        double moment = work.step("Mw", peak.value(), Unit.WARPING_MOMENT);
        work.step("Tip of the top overhang", atTip(stress(moment, true), true), Unit.STRESS);
        work.step("Tip of the bottom overhang", atTip(stress(moment, false), false), Unit.STRESS);
        return corners(stress(moment, true), stress(moment, false), work);
    }

    private CheckValues rigid(Calculation work) {
        Unavailable.unlessGiven(box.diaphragms().spacing(), box.load().point());
        double spacing = box.diaphragms().spacing().get();
        double loads = 0.082 * Math.abs(box.load().distributed().get()) * spacing
                + 0.171 * Math.abs(box.load().point().get());
        double moment = work.step("Mw", box.section().loadFactor() * loads * spacing, Unit.WARPING_MOMENT);
        return corners(stress(moment, true), stress(moment, false), work);
    }

    private CheckValues byHand(Calculation work) {
        Unavailable.unlessGiven(box.diaphragms().spacing(), box.load().point());
        BoxSection section = box.section();
        work.step("Ix, (15)", section.inertia(), Unit.INERTIA);
        double up = work.step("y1", section.centroid(), Unit.LENGTH);
        double gradient = section.handStressGradient(
                Math.abs(box.load().distributed().get()),
                Math.abs(box.load().point().get()),
                box.diaphragms().spacing().get());
        work.note("This is a rough check, from 0.9 to 2.3 times the value for rigid diaphragms.");
        return corners(gradient * up, gradient * (section.height() - up), work);
    }

    private static CheckValues corners(double top, double bottom, Calculation work) {
        return work.value(Math.max(
                work.step("Top corner", Math.abs(top), Unit.STRESS),
                work.step("Bottom corner", Math.abs(bottom), Unit.STRESS)));
    }

    private Distortion ofRectangle(Calculation work) {
        BoxSection section = box.section();
        Unavailable.unless(section.isRectangle(), "The box is a trapezoid, and this is for rectangles.");
        work.noteIf(
                section.top().ribArea()
                                + section.bottom().ribArea()
                                + section.web().ribArea()
                        > 0,
                "The plates are taken to bend as if they had no ribs.");
        return new Distortion(box);
    }

    private CheckValues transverse(boolean top, Calculation work) {
        double angle = work.step("V", ofRectangle(work).midspanAngle());
        return work.value(Math.abs(box.steel().modulus() * angle * box.section().frameStress(top)));
    }

    private CheckValues largestTransverse(Calculation work) {
        double scale = box.steel().modulus()
                * work.step(
                        "V, with the point load at its worst", ofRectangle(work).largestAngle());
        return corners(
                scale * box.section().frameStress(true), scale * box.section().frameStress(false), work);
    }

    private Diagram diagram() {
        Distortion distortion = new Distortion(box);
        DoubleUnaryOperator moments = distortion.moments();
        int panels = box.diaphragms().panels().get();
        double[] metres = Diagram.evenly(0, distortion.length() / 1000, 20 * panels);
        DoubleUnaryOperator top = x -> -stress(moments.applyAsDouble(1000 * x), true);
        DoubleUnaryOperator bottom = x -> stress(moments.applyAsDouble(1000 * x), false);
        double[] diaphragms = Diagram.evenly(0, distortion.length() / 1000, panels);
        return new Diagram(
                "warping",
                "Warping stress along the box",
                "Under the web that is pushed down; point load at midspan",
                "Distance along the box (m)",
                "Warping stress (MPa), tension positive",
                List.of(
                        DataSeries.of("Top corner", SeriesStyle.CURVE, metres, top),
                        DataSeries.of("Bottom corner", SeriesStyle.CURVE, metres, bottom),
                        DataSeries.of("Diaphragms", SeriesStyle.POINTS, diaphragms, x -> 0)));
    }
}
