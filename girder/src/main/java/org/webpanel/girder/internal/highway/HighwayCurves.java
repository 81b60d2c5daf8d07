package org.webpanel.girder.internal.highway;

import org.webpanel.solver.Material;
import org.webpanel.girder.internal.model.Grade;
import org.webpanel.girder.internal.model.DesignSteel;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.Input;
import org.webpanel.girder.internal.sheet.Unavailable;
import org.webpanel.girder.internal.sheet.Unit;
import org.webpanel.girder.internal.strength.StrengthCurves;

/**
 * The five strength curves of section 2, as stresses. They hold in any one system of units.
 *
 * @param cap the most that a curve may give, which for SM570 is below the yield stress
 */
public record HighwayCurves(double modulus, double yieldStress, double cap) {
    /** The specification's own steel in MPa, on which its tables rest. */
    static final Material STEEL = Material.of(200_000, 0.3);

    /** Between a strength and an allowable stress. */
    public static final double SAFETY_FACTOR = 1.7;

    private static final double PLATE_COEFFICIENT = 4;
    private static final double OUTSTAND_COEFFICIENT = 0.43;

    /** For a plate of this grade and thickness, in a structure of this material. */
    public static HighwayCurves of(DesignSteel material, Grade grade, double thickness, Calculation work) {
        requireSteel(material);
        return new HighwayCurves(
                STEEL.youngsModulus(),
                work.step("σY of the grade", grade.yieldStress(thickness), Unit.STRESS),
                grade.strengthCap(thickness));
    }

    static void requireSteel(DesignSteel material) {
        Unavailable.unless(
                material.isStructural(), "The modulus E is not that of steel, which the highway rules assume.");
    }

    /** Section 2.2, for l / r. */
    public double column(double slenderness) {
        double lambda = slenderness * Math.sqrt(yieldStress / modulus) / Math.PI;
        return capped(lambda <= 1 ? 1 - 0.545 * (lambda - 0.2) : 1 / (0.773 + lambda * lambda));
    }

    double lateralSlenderness(double lengthOverWidth, double webOverFlangeArea) {
        double k = Math.sqrt(3 + Math.max(2, webOverFlangeArea) / 2);
        return 2 / Math.PI * k * lengthOverWidth * Math.sqrt(yieldStress / modulus);
    }

    /** Section 2.4. */
    double lateral(double lengthOverWidth, double webOverFlangeArea) {
        Unavailable.unless(
                lengthOverWidth <= 30, "The unbraced length exceeds 30 flange widths, where the curve ends.");
        return capped(StrengthCurves.lateral(lateralSlenderness(lengthOverWidth, webOverFlangeArea)));
    }

    /** Section 2.5, for b / (t f). The printed curve steps up to 1.02 at R = 0.7; the cap removes that. */
    public double plate(double widthRatio) {
        Unavailable.unless(widthRatio <= 80, "The plate is more than 80 thicknesses wide, where the curve ends.");
        return halfElastic(plateSlenderness(widthRatio));
    }

    /** Section 2.6. */
    double outstand(double widthRatio) {
        return halfElastic(slenderness(widthRatio, OUTSTAND_COEFFICIENT));
    }

    /** Section 2.7, for b / (t f n). That is k = 4 n^2, as in the text; its tables print 4 n. */
    public double stiffenedPlate(double panelWidthRatio) {
        double r = plateSlenderness(panelWidthRatio);
        Unavailable.unless(
                r <= StrengthCurves.ELASTIC_FROM, "The plate's slenderness R exceeds 1.414, where the curve ends.");
        return r <= 1 ? capped(1.5 - r) : halfElastic(r);
    }

    /** Section 2.8. */
    public double shear() {
        return cap / Math.sqrt(3);
    }

    /** R. */
    public double plateSlenderness(double widthRatio) {
        return slenderness(widthRatio, PLATE_COEFFICIENT);
    }

    private double slenderness(double widthRatio, double coefficient) {
        double nu = STEEL.poissonRatio();
        return widthRatio / Math.PI * Math.sqrt(12 * (1 - nu * nu) * yieldStress / (modulus * coefficient));
    }

    private double halfElastic(double r) {
        return capped(0.5 / (r * r));
    }

    private double capped(double ratio) {
        return Math.min(cap, ratio * yieldStress);
    }
}
