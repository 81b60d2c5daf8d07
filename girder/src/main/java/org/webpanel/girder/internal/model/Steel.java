package org.webpanel.girder.internal.model;

import org.webpanel.girder.internal.sheet.Input;

/** The elastic constants, and a yield stress that only some checks need. */
public record Steel(double modulus, double poissonRatio, double shearModulus, Input<Double> givenYield) {
    public double yieldStress() {
        return givenYield.get();
    }

    /** By von Mises. */
    public double shearYield() {
        return yieldStress() / Math.sqrt(3);
    }

    /** The plate rigidity D. */
    public double rigidity(double thickness) {
        return modulus * thickness * thickness * thickness / (12 * (1 - poissonRatio * poissonRatio));
    }

    /** The stress sigma_e that a buckling coefficient multiplies: JSCE 9.26. */
    public double eulerStress(double width, double thickness) {
        return Math.PI * Math.PI * rigidity(thickness) / (width * width * thickness);
    }

    /** The root of the yield strain, which turns a ratio of sizes into a slenderness. */
    public double rootYieldStrain() {
        return Math.sqrt(yieldStress() / modulus);
    }

    /** Whether the modulus is one of those in use for structural steel, with a margin. */
    public boolean isStructural() {
        return modulus >= 180_000 && modulus <= 230_000;
    }
}
