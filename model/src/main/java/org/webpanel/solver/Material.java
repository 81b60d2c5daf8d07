package org.webpanel.solver;

import java.util.OptionalDouble;
import org.webpanel.model.internal.PlateSection;

/** A material is isotropic and elastic, and may have a yield stress. */
public final class Material {
    private final double youngsModulus;
    private final double poissonRatio;
    private final OptionalDouble yieldStress;

    private Material(double youngsModulus, double poissonRatio, OptionalDouble yieldStress) {
        this.youngsModulus = Require.positive("material.E", youngsModulus);
        Require.that(poissonRatio >= 0 && poissonRatio <= 0.5, "material.nu", "must be from 0 to 0.5", poissonRatio);
        this.poissonRatio = poissonRatio;
        this.yieldStress = yieldStress;
    }

    /** Returns a steel with E = 206,000 MPa, nu = 0.3 and no yield stress. */
    public static Material steel() {
        return of(206_000, 0.3);
    }

    /** Returns a material with no yield stress, so that first yield is not sought. */
    public static Material of(double youngsModulus, double poissonRatio) {
        return new Material(youngsModulus, poissonRatio, OptionalDouble.empty());
    }

    /** Sets the yield stress. The analysis stays elastic, and reports the load at which this stress is reached. */
    public Material withYieldStress(double stress) {
        return new Material(youngsModulus, poissonRatio, OptionalDouble.of(Require.positive("material.yield", stress)));
    }

    public double youngsModulus() {
        return youngsModulus;
    }

    public double poissonRatio() {
        return poissonRatio;
    }

    public OptionalDouble yieldStress() {
        return yieldStress;
    }

    /** Returns the Euler stress sigma_e of a plate of this material, by Maeda and Okura (1981), equation 12. */
    public double eulerStress(double depth, double thickness) {
        return new PlateSection(depth, thickness, poissonRatio).eulerStress(youngsModulus);
    }
}
