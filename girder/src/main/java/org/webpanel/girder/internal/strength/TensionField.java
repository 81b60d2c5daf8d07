package org.webpanel.girder.internal.strength;

import java.util.function.DoubleFunction;
import org.webpanel.girder.internal.numerics.ScalarSearch;

/**
 * A buckled web carries shear as a diagonal band in tension. That shear is given as Vt / (yield stress · web area).
 *
 * @param aspect the ratio alpha = a / B
 * @param buckling the ratio rho of the buckling strength to the shear yield stress
 */
record TensionField(double aspect, double buckling) {
    /**
     * The web collapses when the band yields and hinges form in the flanges.
     *
     * @param angle the band's slope theta, in radians
     * @param hinge the distance c / a from the corner to the flange's hinge
     * @param stress the band's stress over the yield stress
     */
    record Mechanism(double angle, double hinge, double stress, double shear) {}

    /** Equation 9.60 gives the band's stress for design. */
    double designStress() {
        return 1 - Math.pow(buckling, 1.2);
    }

    /** Equation 9.61 puts the hinge at a third of the length. */
    double designShear() {
        double q = Math.sqrt(9 + 4 * aspect * aspect);
        return designStress() * (q - aspect - 2 * aspect * aspect / q) / 6;
    }

    /** By section 9.9.2 a box's thin flange anchors nothing, so c = 0 in equations 9.12 and 9.20. */
    double unanchoredShear() {
        return designStress() * (Math.hypot(1, aspect) - aspect) / 2;
    }

    /** Equation 9.17 gives Basler's stress in the band. */
    double baslerStress() {
        return 1 - buckling;
    }

    /** Equation 9.23 is printed without the factor 1/2. */
    double baslerShear() {
        return baslerStress() / (2 * Math.hypot(1, aspect));
    }

    /** Equation 9.11 gives the stress that von Mises's criterion leaves for the band. */
    double yieldingStress(double angle) {
        double sine = Math.sin(2 * angle);
        return Math.max(
                0, Math.sqrt(1 - buckling * buckling * (1 - 0.75 * sine * sine)) - Math.sqrt(0.75) * buckling * sine);
    }

    /** Equations 9.12 and 9.14 take the flange's plastic moment Mp*. The frame's share, 9.13, is in alpha_c. */
    Mechanism band(double angle, double stress, double flangeMoment) {
        double sine = Math.sin(angle);
        double hinge = stress > 0 ? Math.min(1, Math.sqrt(flangeMoment / stress) / (aspect * sine)) : 1;
        return new Mechanism(angle, hinge, stress, stress * sine * (Math.cos(angle) - aspect * (1 - 2 * hinge) * sine));
    }

    /** Equation 9.15 seeks the slope that carries most. Unlike 9.16, this holds when c reaches a too. */
    Mechanism porter(double flangeMoment) {
        return best(angle -> band(angle, yieldingStress(angle), flangeMoment));
    }

    /** Equation 9.19 does the same with Basler's stress. */
    Mechanism simplifiedPorter(double flangeMoment) {
        return best(angle -> band(angle, baslerStress(), flangeMoment));
    }

    /** Equation 9.21 takes a half of the diagonal's slope, and 9.22 takes two thirds. */
    double diagonal() {
        return Math.atan(1 / aspect);
    }

    private Mechanism best(DoubleFunction<Mechanism> mechanism) {
        return mechanism.apply(ScalarSearch.peak(
                        angle -> Math.max(0, mechanism.apply(angle).shear()), diagonal() / 2, Math.PI / 4, 32)
                .at());
    }
}
