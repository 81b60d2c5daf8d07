package org.webpanel.girder.internal.strength;

import org.webpanel.girder.internal.model.DesignSteel;
import org.webpanel.girder.internal.model.StiffenedPlate;
import org.webpanel.girder.internal.sheet.Calculation;
import org.webpanel.girder.internal.sheet.Unit;
import org.webpanel.model.internal.FlatBar;
import org.webpanel.model.internal.member.MemberRatios;
import org.webpanel.solver.Flange;

/** A plate girder's compression flange buckles in one of the three ways of section 9.7.1. */
record CompressionFlange(Flange flange, StiffenedPlate web, Calculation work) {
    /** Equation 9.33 has this coefficient for a long outstand. */
    private static final double OUTSTAND_COEFFICIENT = 0.425;

    /** Equations 9.70 and 9.71 treat the flange and a sixth of the web as a column. */
    double lateralStrength(double length) {
        FlatBar bar = MemberRatios.bar(flange);
        double rigidity = Math.PI * Math.PI * web.steel().modulus() * bar.majorInertia();
        double elastic = rigidity / (length * length * (bar.area() + web.area() / 6));
        work.step("Lateral buckling: elastic stress, 9.70", elastic, Unit.STRESS);
        double lambda = work.step("Lateral buckling: λf", Math.sqrt(yieldStress() / elastic));
        return work.step(
                "Lateral buckling: strength, 9.71", yieldStress() * StrengthCurves.lateral(lambda), Unit.STRESS);
    }

    /** Equations 9.33 and 9.34 are applied to an outstand of half the width. */
    double torsionalStrength() {
        double elastic = OUTSTAND_COEFFICIENT * web.steel().eulerStress(flange.width() / 2, flange.thickness());
        work.step("Torsional buckling: elastic stress, 9.33", elastic, Unit.STRESS);
        double lambda = work.step("Torsional buckling: λc", Math.sqrt(yieldStress() / elastic));
        return work.step(
                "Torsional buckling: strength, 9.34", yieldStress() * StrengthCurves.outstand(lambda), Unit.STRESS);
    }

    private double yieldStress() {
        return web.steel().givenYield(flange).get();
    }

    /** Equation 9.73 gives the largest B / t at which the web holds up the flange at 1.5 times its yield strain. */
    double verticalLimit() {
        DesignSteel steel = web.steel();
        double areas =
                work.step("Aw / Af", web.area() / MemberRatios.bar(flange).area());
        double limit = Math.PI
                * Math.sqrt(areas
                        / (36 * (1 - InteractionSum.squared(steel.material().poissonRatio()))))
                * steel.modulus()
                / steel.yieldStress();
        return work.step("Vertical buckling: largest B / t, 9.73", limit);
    }
}
