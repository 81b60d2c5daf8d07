package org.webpanel.girder.internal.highway;

import org.webpanel.girder.internal.model.DesignSteel;
import org.webpanel.girder.internal.model.Grade;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.Unavailable;
import org.webpanel.girder.internal.sheet.Unit;
import org.webpanel.girder.internal.strength.StrengthCurves;
import org.webpanel.solver.Material;

/**
 * Section 2 gives five strength curves, as stresses. They hold in any one system of units.
 *
 * @param cap the most that a curve may give, which for SM570 is below the yield stress
 */
public record HighwayCurves(double modulus, double yieldStress, double cap) {
    /** The specification's tables rest on this steel. */
    static final Material STEEL = Material.of(200_000, 0.3);

    /** A strength divided by this factor is an allowable stress. */
    public static final double SAFETY_FACTOR = 1.7;

    private static final double PLATE_COEFFICIENT = 4;
    private static final double OUTSTAND_COEFFICIENT = 0.43;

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

    /** Section 2.2 gives the column curve against l / r. */
    public double column(double slenderness) {
        double lambda = slenderness * Math.sqrt(yieldStress / modulus) / Math.PI;
        return capped(lambda <= 1 ? 1 - 0.545 * (lambda - 0.2) : 1 / (0.773 + lambda * lambda));
    }

    double lateralSlenderness(double lengthOverWidth, double webOverFlangeArea) {
        double k = Math.sqrt(3 + Math.max(2, webOverFlangeArea) / 2);
        return 2 / Math.PI * k * lengthOverWidth * Math.sqrt(yieldStress / modulus);
    }

    /** Section 2.4 gives the curve for lateral buckling. */
    double lateral(double lengthOverWidth, double webOverFlangeArea) {
        Unavailable.unless(
                lengthOverWidth <= 30, "The unbraced length exceeds 30 flange widths, where the curve ends.");
        return capped(StrengthCurves.lateral(lateralSlenderness(lengthOverWidth, webOverFlangeArea)));
    }

    /** Section 2.5 gives this curve against b / (t f). It is printed with a step to 1.02, which the cap removes. */
    public double plate(double widthRatio) {
        Unavailable.unless(widthRatio <= 80, "The plate is more than 80 thicknesses wide, where the curve ends.");
        return halfElastic(plateSlenderness(widthRatio));
    }

    /** Section 2.6 gives the curve for an outstand. */
    double outstand(double widthRatio) {
        return halfElastic(slenderness(widthRatio, OUTSTAND_COEFFICIENT));
    }

    /** Section 2.7 gives this curve against b / (t f n). Its text has k = 4 n^2, as here, but its tables print 4 n. */
    public double stiffenedPlate(double panelWidthRatio) {
        double r = plateSlenderness(panelWidthRatio);
        Unavailable.unless(
                r <= StrengthCurves.ELASTIC_FROM, "The plate's slenderness R exceeds 1.414, where the curve ends.");
        return r <= 1 ? capped(1.5 - r) : halfElastic(r);
    }

    /** Section 2.8 gives the strength in shear. */
    public double shear() {
        return cap / Math.sqrt(3);
    }

    /** The specification calls this slenderness R. */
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
