package org.webpanel.girder.internal.model;

import org.webpanel.girder.internal.sheet.Input;
import org.webpanel.model.internal.PlateSection;
import org.webpanel.solver.Flange;
import org.webpanel.solver.Material;

/** The checks see the case's {@link Material} through this view, which adds the shear modulus that only they take. */
public record DesignSteel(Material material, double shearModulus) {
    public double modulus() {
        return material.youngsModulus();
    }

    /** Only some checks need the yield stress, so it may be missing. */
    public Input<Double> givenYield() {
        return new Input<>(
                "material.yield", material.yieldStress().stream().boxed().findFirst());
    }

    /** A flange has the web's yield stress unless it has its own. */
    public Input<Double> givenYield(Flange flange) {
        return flange.yieldStress().isPresent()
                ? Input.of("flange.yield", flange.yieldStress().getAsDouble())
                : givenYield();
    }

    public PlateSection plate(double depth, double thickness) {
        return new PlateSection(depth, thickness, material.poissonRatio());
    }

    public double yieldStress() {
        return givenYield().get();
    }

    /** Von Mises's criterion gives the yield stress in shear. */
    public double shearYield() {
        return yieldStress() / Math.sqrt(3);
    }

    /**
     * JSCE equation 9.26 equals {@link Material#eulerStress} but for its last bit. That bit orders rows of equal
     * utilisation and moves the best slope of a tension field, so this form keeps stored checks reproducible.
     */
    public double eulerStress(double width, double thickness) {
        return Math.PI * Math.PI * plate(width, thickness).rigidity(modulus()) / (width * width * thickness);
    }

    /** The root of the yield strain turns a ratio of sizes into a slenderness. */
    public double rootYieldStrain() {
        return Math.sqrt(yieldStress() / modulus());
    }

    /** The range covers the moduli in use for structural steel, with a margin. */
    public boolean isStructural() {
        return modulus() >= 180_000 && modulus() <= 230_000;
    }
}
