package org.webpanel.girder.internal.lateral;

import org.webpanel.model.internal.FlatBar;
import org.webpanel.girder.internal.strength.StrengthCurves;

/**
 * A doubly symmetric welded I-section under end moments. Lengths given to its methods are between fork supports.
 *
 * @param depth d, overall
 * @param width b, of a flange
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

    /** Between the flanges' centres. */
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

    /** The textbook value. */
    double warpingConstant() {
        return flangeArea() * width * width * leverArm() * leverArm() / 24;
    }

    /** As in (1), with the overall depth for the lever arm. */
    double printedWarpingConstant() {
        return minorInertia() * depth * depth / 4;
    }

    public double yieldMoment() {
        return flangeYield * 2 * majorInertia() / depth;
    }

    double plasticMoment() {
        return flangeYield * flangeArea() * leverArm() + webYield * webArea() * webDepth() / 4;
    }

    /** (1), with the textbook warping constant. */
    public double elasticMoment(double length) {
        return elasticMoment(length, warpingConstant());
    }

    double elasticMoment(double length, double warpingConstant) {
        return Math.sqrt(squaredCriticalMoment(length, minorInertia(), warpingConstant, 0));
    }

    /** (1) squared, for any stiffnesses and with a Wagner term. */
    double squaredCriticalMoment(double length, double inertia, double warpingConstant, double wagner) {
        double euler = Math.PI * Math.PI * modulus / (length * length);
        return euler * inertia * (shearModulus * torsionConstant() + wagner + euler * warpingConstant);
    }

    /** (5). */
    public double slenderness(double length) {
        return 2 / Math.PI * Math.sqrt(majorInertia() / minorInertia() * flangeYield / modulus) * length / depth;
    }

    /** (7), which is a few percent higher. */
    public double simplifiedSlenderness(double length) {
        return 2 / Math.PI * Math.sqrt((3 + webArea() / (2 * flangeArea())) * flangeYield / modulus) * length / width;
    }

    /** (8) over the yield moment, continued by the elastic curve that it meets. Only (5) or (7) may be put into it. */
    public static double designLine(double slenderness) {
        return slenderness > StrengthCurves.ELASTIC_FROM
                ? StrengthCurves.elastic(slenderness)
                : StrengthCurves.lateral(slenderness);
    }

    /** The uniform moment that is as severe as these end moments, over the larger of them. The paper gives no rule. */
    static double equivalentShare(double momentRatio) {
        return Math.max(0.4, 0.6 + 0.4 * momentRatio);
    }

    /** The larger end moment by (8). A hybrid section with a weak web may be fully plastic before its flanges' My. */
    public double designMoment(double slenderness, double momentRatio) {
        return Math.min(
                plasticMoment(), yieldMoment() * Math.min(1, designLine(slenderness) / equivalentShare(momentRatio)));
    }

    /** The larger end moment by the tangent stiffness. */
    public double inelasticMoment(ResidualPattern pattern, double length, double momentRatio) {
        return endMoment(new TangentStiffness(this, pattern).criticalState(length), momentRatio);
    }

    double endMoment(YieldedSection critical, double momentRatio) {
        return Math.min(plasticMoment(), critical.moment() / equivalentShare(momentRatio));
    }
}
