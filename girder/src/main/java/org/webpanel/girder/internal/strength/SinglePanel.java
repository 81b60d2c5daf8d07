package org.webpanel.girder.internal.strength;

import org.webpanel.girder.internal.model.DesignSteel;
import org.webpanel.girder.internal.model.StiffenedPlate;

/**
 * A single panel of section 9.3.1 is a simply supported plate between neighbouring flanges or stiffeners. The stress
 * ratio psi is the stress at one edge over the larger compression at the other.
 */
public record SinglePanel(double depth, double length, double thickness, DesignSteel steel) {
    /** Equation 9.28 ends here. Holding its value beyond is on the safe side. */
    public static final double LOWEST_PSI = -7;

    public static SinglePanel of(StiffenedPlate plate, StiffenedPlate.SubPanel subPanel) {
        return new SinglePanel(subPanel.depth(), plate.length(), plate.thickness(), plate.steel());
    }

    /** Equation 9.28 gives the least coefficient over all lengths. */
    public static double directCoefficient(double psi) {
        if (psi >= 0) {
            return 8.4 / (1.1 + psi);
        }
        return psi > -1
                ? 10 * psi * psi - 6.264 * psi + 7.636
                : 23.9 * InteractionSum.squared((1 - Math.max(psi, LOWEST_PSI)) / 2);
    }

    /** Equation 9.30 takes the aspect ratio as length over depth. */
    public static double shearCoefficient(double aspect) {
        return aspect >= 1 ? 5.34 + 4 / (aspect * aspect) : 4 + 5.34 / (aspect * aspect);
    }

    public double shearCoefficient() {
        return shearCoefficient(length / depth);
    }

    public double eulerStress() {
        return steel.eulerStress(depth, thickness);
    }

    double directSlenderness(double psi) {
        return Math.sqrt(steel.yieldStress() / (directCoefficient(psi) * eulerStress()));
    }

    /** Equation 9.29 gives the strength as a stress at the more compressed edge. */
    double directStrength(double psi) {
        return steel.yieldStress() * StrengthCurves.singlePanel(directSlenderness(psi), psi);
    }

    double shearSlenderness() {
        return Math.sqrt(steel.shearYield() / (shearCoefficient() * eulerStress()));
    }

    /** Equation 9.31 gives the strength in shear. */
    double shearStrength() {
        return steel.shearYield() * StrengthCurves.buckling(shearSlenderness());
    }

    /** Equation 9.32 takes the stresses at the two edges. A panel wholly in tension is left with its shear. */
    InteractionSum interaction(double first, double second, double shear) {
        double inShear = InteractionSum.squared(shear / shearStrength());
        if (first <= 0) {
            return new InteractionSum(0, inShear);
        }
        double ratio = first / directStrength(second / first);
        double psi = Math.max(second / first, -1);
        return new InteractionSum((1 + psi) / 2 * ratio, (1 - psi) / 2 * ratio * ratio + inShear);
    }
}
