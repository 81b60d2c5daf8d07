package org.webpanel.girder.internal.lateral;

import org.webpanel.girder.internal.strength.StrengthCurves;
import org.webpanel.model.internal.FlatBar;

/**
 * The beam is a doubly symmetric welded I-section under end moments. Lengths are taken between fork supports.
 *
 * @param depth the overall depth d
 * @param width the width b of a flange
 */
public record WeldedBeam(
        double depth,
        double width,
        double webThickness,
        double flangeThickness,
        double flangeYield,
        double webYield,
        double modulus,
        double shearModulus) {
    double webDepth() {
        return depth - 2 * flangeThickness;
    }

    /** The lever arm runs between the flanges' centres. */
    double leverArm() {
        return depth - flangeThickness;
    }

    private FlatBar flange() {
        return new FlatBar(width, flangeThickness);
    }

    private FlatBar web() {
        return new FlatBar(webDepth(), webThickness);
    }

    double flangeArea() {
        return flange().area();
    }

    double webArea() {
        return web().area();
    }

    double majorInertia() {
        return (width * Math.pow(depth, 3) - (width - webThickness) * Math.pow(webDepth(), 3)) / 12;
    }

    double minorInertia() {
        return 2 * flange().majorInertia() + web().minorInertia();
    }

    double torsionConstant() {
        return 2 * flange().torsionConstant() + web().torsionConstant();
    }

    /** Textbooks take the warping constant from the flanges alone, as I_f h² / 2. */
    double warpingConstant() {
        return flangeArea() * width * width * leverArm() * leverArm() / 24;
    }

    /** Equation (1) prints the overall depth in place of the lever arm. */
    double printedWarpingConstant() {
        return minorInertia() * depth * depth / 4;
    }

    public double yieldMoment() {
        return flangeYield * 2 * majorInertia() / depth;
    }

    double plasticMoment() {
        return flangeYield * flangeArea() * leverArm() + webYield * webArea() * webDepth() / 4;
    }

    /** Equation (1) gives the elastic moment, here with the textbook warping constant. */
    public double elasticMoment(double length) {
        return elasticMoment(length, warpingConstant());
    }

    double elasticMoment(double length, double warpingConstant) {
        return Math.sqrt(squaredCriticalMoment(length, minorInertia(), warpingConstant, 0));
    }

    /** This is the square of equation (1), extended to any stiffnesses and to a Wagner term. */
    double squaredCriticalMoment(double length, double inertia, double warpingConstant, double wagner) {
        double euler = Math.PI * Math.PI * modulus / (length * length);
        return euler * inertia * (shearModulus * torsionConstant() + wagner + euler * warpingConstant);
    }

    /** Equation (5) defines the slenderness. */
    public double slenderness(double length) {
        return 2 / Math.PI * Math.sqrt(majorInertia() / minorInertia() * flangeYield / modulus) * length / depth;
    }

    /** Equation (7) gives a slenderness that is a few percent higher. */
    public double simplifiedSlenderness(double length) {
        return 2 / Math.PI * Math.sqrt((3 + webArea() / (2 * flangeArea())) * flangeYield / modulus) * length / width;
    }

    /** Equation (8) gives M / My for a slenderness by (5) or (7) only. The elastic curve continues it. */
    public static double designLine(double slenderness) {
        return slenderness > StrengthCurves.ELASTIC_FROM
                ? StrengthCurves.elastic(slenderness)
                : StrengthCurves.lateral(slenderness);
    }

    /** The equivalent uniform moment is this fraction of the larger end moment. The paper gives no rule for it. */
    static double equivalentShare(double momentRatio) {
        return Math.max(0.4, 0.6 + 0.4 * momentRatio);
    }

    /** Equation (8) limits the larger end moment. A hybrid section may be fully plastic before it reaches My. */
    public double designMoment(double slenderness, double momentRatio) {
        return Math.min(
                plasticMoment(), yieldMoment() * Math.min(1, designLine(slenderness) / equivalentShare(momentRatio)));
    }

    /** The tangent-stiffness method limits the larger end moment to this value. */
    public double inelasticMoment(ResidualPattern pattern, double length, double momentRatio) {
        return endMoment(new TangentStiffness(this, pattern).criticalState(length), momentRatio);
    }

    double endMoment(YieldedSection critical, double momentRatio) {
        return Math.min(plasticMoment(), critical.moment() / equivalentShare(momentRatio));
    }
}
