package org.webpanel.girder.internal.box;

import static org.webpanel.girder.internal.box.DistortionChecks.SOURCE;

import java.util.List;
import org.webpanel.girder.internal.highway.HighwayCurves;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck.CheckValues;
import org.webpanel.girder.internal.sheet.Input;
import org.webpanel.girder.internal.sheet.Unavailable;
import org.webpanel.girder.internal.sheet.Unit;
import org.webpanel.girder.internal.strength.SinglePanel;

/** These checks cover the diaphragms' spacing, stiffness and strength. */
public record DiaphragmChecks(BoxGirder box) {
    private static final double BUCKLING_SAFETY = 1.25;
    private static final double THINNEST_PLATE = 8;
    private static final double SLENDEREST_BRACE = 120;

    public void enter(CheckSheet sheet) {
        boolean paper = box.rules() == DiaphragmRules.PAPER;
        BoxGirder.Diaphragms diaphragms = box.diaphragms();
        sheet.require(
                "diaphragm_stiffness_ratio",
                "Diaphragm stiffness ratio r",
                SOURCE + (paper ? "(44)" : "(44), handbook's limit"),
                Unit.NONE,
                this::stiffness);
        sheet.require(
                "diaphragm_spacing",
                "Diaphragm spacing",
                paper ? SOURCE + "(39)" : "Handbook, as quoted",
                Unit.LENGTH,
                this::spacing);
        sheet.inform(
                "warping_stress_ratio",
                "Warping over bending stress, 1973 live load",
                SOURCE + "(38)",
                Unit.NONE,
                this::stressRatio);
        if (diaphragms.areBraced()) {
            sheet.require(
                    "brace_stress", "Diaphragm brace, stress", SOURCE + "(55), (43)", Unit.STRESS, this::braceStress);
            sheet.require(
                    "brace_slenderness",
                    "Diaphragm brace, slenderness",
                    SOURCE + "Table 6",
                    Unit.NONE,
                    work -> work.atMost(braceSlenderness(work), SLENDEREST_BRACE));
            sheet.require("brace_column", "Diaphragm brace as a column", "JSHB 2.2", Unit.STRESS, this::column);
        } else {
            sheet.require(
                    "diaphragm_buckling",
                    "Diaphragm, shear buckling",
                    SOURCE + "(40), (54)",
                    Unit.STRESS,
                    this::buckling);
            sheet.require(
                    "diaphragm_thickness",
                    "Diaphragm, least thickness",
                    SOURCE + "Table 6",
                    Unit.LENGTH,
                    work -> work.atLeast(diaphragms.thickness().get(), THINNEST_PLATE));
            sheet.require("diaphragm_yield", "Diaphragm, yield in shear", "JSHB 2.8", Unit.STRESS, this::yielding);
        }
    }

    private CheckValues stiffness(Calculation work) {
        BoxGirder.Diaphragms diaphragms = box.diaphragms();
        Unavailable.unlessGiven(diaphragms.spacing(), diaphragms.size());
        BoxSection section = box.section();
        work.step("A", section.enclosedArea(), Unit.AREA);
        work.step("D, (49)", section.distortionArea(), Unit.AREA);
        work.step("Iw, (9)", section.warpingConstant(), Unit.WARPING_CONSTANT);
        work.step(diaphragms.areBraced() ? "K, (12)" : "K, (11)", box.stiffness(), Unit.MOMENT);
        double least = box.rules().leastStiffnessRatio;
        double size = diaphragms.size().get() * least / box.stiffnessRatio();
        if (diaphragms.areBraced()) {
            work.step("K by the exact (47), not used", box.braceStiffness(section.distortionArea()), Unit.MOMENT);
            work.step("Area that just meets the limit", size, Unit.AREA);
        } else {
            work.step("Thickness that just meets the limit", size, Unit.LENGTH);
        }
        return work.atLeast(box.stiffnessRatio(), least);
    }

    private CheckValues spacing(Calculation work) {
        Unavailable.unlessGiven(box.diaphragms().spacing(), box.equivalentSpan());
        double limit =
                box.rules().largestSpacing(work.step("Lu", box.equivalentSpan().get(), Unit.LENGTH));
        double spacing = box.diaphragms().spacing().get();
        work.noteIf(
                spacing > limit,
                "A wider spacing is allowed if the warping and transverse stresses are added to the girder's own.");
        return work.atMost(spacing, limit);
    }

    private CheckValues stressRatio(Calculation work) {
        Unavailable.unlessGiven(box.diaphragms().spacing(), box.equivalentSpan());
        double spacing = box.diaphragms().spacing().get();
        double span = box.equivalentSpan().get();
        Unavailable.unless(spacing <= span, "The spacing exceeds the equivalent span.");
        work.step("Spacing for a ratio of 0.05", DiaphragmRules.spacingFor(0.05, span), Unit.LENGTH);
        work.step("Spacing for a ratio of 0.10", DiaphragmRules.spacingFor(0.10, span), Unit.LENGTH);
        if (box.load().distributed().given().orElse(0.0) != 0) {
            double loadLength = Math.abs(
                    2 * box.load().point().get() / box.load().distributed().get());
            work.step("Ratio for this case's own 2P / p", DiaphragmRules.stressRatio(spacing, span, loadLength));
        }
        return work.value(DiaphragmRules.stressRatio(spacing, span, DiaphragmRules.LOAD_LENGTH));
    }

    private double reaction(Calculation work, Input<?>... others) {
        Unavailable.unlessGiven(
                List.of(
                        box.diaphragms().spacing(),
                        box.diaphragms().size(),
                        box.load().point()),
                others);
        double reaction = work.step("T, (56)", box.reaction(), Unit.MOMENT);
        if (box.diaphragms().panels().isGiven()) {
            double solved = work.step(
                    "Largest T of the beam on springs, not used", new Distortion(box).largestReaction(), Unit.MOMENT);
            work.noteIf(
                    solved > 1.01 * reaction,
                    "The beam on springs loads one diaphragm more than (56) does; the working has both.");
        }
        return reaction;
    }

    /** Equation (54) gives the stress at each edge, and the largest is at the narrower flange. */
    private double plateShear(Calculation work, Input<?>... others) {
        BoxSection section = box.section();
        double web = reaction(work, others) / (2 * section.enclosedArea() * thickness());
        work.step("τ at the webs, (54)", web, Unit.STRESS);
        work.step(
                "τ at the webs by the exact (48), not used",
                web * section.enclosedArea() / section.distortionArea(),
                Unit.STRESS);
        double widths = section.bottom().width() / section.top().width();
        return Math.max(
                work.step("τ at the top", web * widths, Unit.STRESS),
                work.step("τ at the bottom", web / widths, Unit.STRESS));
    }

    /** A trapezoid is taken as the rectangle around it, which is on the safe side. */
    private CheckValues buckling(Calculation work) {
        double shear = plateShear(work);
        BoxSection section = box.section();
        double thickness = thickness();
        double width = Math.max(section.top().width(), section.bottom().width());
        SinglePanel plate = new SinglePanel(section.height(), width, thickness, box.steel());
        double elastic =
                work.step("Elastic buckling stress, (40)", plate.shearCoefficient() * plate.eulerStress(), Unit.STRESS);
        work.step(
                "Thickness that just suffices", thickness * Math.cbrt(BUCKLING_SAFETY * shear / elastic), Unit.LENGTH);
        work.note("The plate is taken as solid and unstiffened. The capacity includes the safety factor of 1.25.");
        return work.atLeast(elastic / BUCKLING_SAFETY, shear);
    }

    private CheckValues yielding(Calculation work) {
        double shear = plateShear(work, box.grade());
        HighwayCurves curves = HighwayCurves.of(box.steel(), box.grade().get(), thickness(), work);
        return allowable(curves.shear(), shear, work);
    }

    private double thickness() {
        return box.diaphragms().thickness().get();
    }

    private double braceForceStress(Calculation work, Input<?>... others) {
        BoxSection section = box.section();
        double force = work.step(
                "Nb, (55)", reaction(work, others) * section.diagonal() / (4 * section.enclosedArea()), Unit.FORCE);
        work.step(
                "Nb by the exact (51), not used",
                force * section.enclosedArea() / section.distortionArea(),
                Unit.FORCE);
        return force / box.diaphragms().braceArea().get();
    }

    private CheckValues braceStress(Calculation work) {
        double stress = braceForceStress(work, box.diaphragms().allowableStress());
        return work.atMost(stress, box.diaphragms().allowableStress().get());
    }

    /** The whole diagonal buckles, because no support is counted where the two cross. */
    private double braceSlenderness(Calculation work) {
        return work.step("Lb", box.section().diagonal(), Unit.LENGTH)
                / box.diaphragms().braceRadius().get();
    }

    private CheckValues column(Calculation work) {
        double stress = braceForceStress(work, box.diaphragms().braceRadius(), box.grade());
        work.note("The brace is taken as concentric, and of plates up to 40 mm thick.");
        HighwayCurves curves = HighwayCurves.of(box.steel(), box.grade().get(), 40, work);
        return allowable(curves.column(work.step("l / r", braceSlenderness(work))), stress, work);
    }

    /** The diaphragms' loads are unfactored, so the strength is divided by the safety factor. */
    private static CheckValues allowable(double strength, double stress, Calculation work) {
        work.step("Strength", strength, Unit.STRESS);
        return work.atLeast(strength / work.step("Safety factor", HighwayCurves.SAFETY_FACTOR), stress);
    }
}
