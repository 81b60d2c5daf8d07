package org.webpanel.model.internal;

import static org.webpanel.model.internal.FlatBar.cube;

/**
 * A plate's section gives its rigidity, and the scale against which its flanges and stiffeners are measured. The
 * members are of the plate's material, so their ratios do not depend on the modulus.
 *
 * @param depth the width b across the direct stress
 */
public record PlateSection(double depth, double thickness, double poissonRatio) {
    /** The plate rigidity is D = E t³ / 12 (1 - nu²). */
    public double rigidity(double modulus) {
        return modulus * thickness * thickness * thickness / rigidityDivisor();
    }

    /** The Euler stress is sigma_e = pi² D / b² t, by Maeda and Okura (1981), equation 12. */
    public double eulerStress(double modulus) {
        double ratio = Math.PI * thickness / depth;
        return modulus * ratio * ratio / rigidityDivisor();
    }

    /** A member's relative bending stiffness is gamma = E I / b D. */
    public double gamma(double inertia) {
        return inertia / referenceInertia();
    }

    /** A member's relative area is delta = A / b t. */
    public double delta(double area) {
        return area / (depth * thickness);
    }

    /** A member's relative torsional stiffness is chi = G K / b D: Maeda and Okura (1981), equation 17. */
    public double chi(double torsionConstant) {
        return torsionConstant / (2 * (1 + poissonRatio)) / referenceInertia();
    }

    /** For bending in the plate's plane, a member's second moment of area is measured against b³ t. */
    public double inPlaneRatio(double inertia) {
        return inertia / (cube(depth) * thickness);
    }

    /** A member with gamma = 1 has the second moment of area b D / E. */
    private double referenceInertia() {
        return depth * cube(thickness) / rigidityDivisor();
    }

    private double rigidityDivisor() {
        return 12 * (1 - poissonRatio * poissonRatio);
    }
}
