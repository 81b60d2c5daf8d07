package org.webpanel.girder.internal.strength;

import java.util.function.DoubleFunction;
import org.webpanel.girder.internal.numerics.Search;

/**
 * The shear that a buckled web carries as a diagonal band in tension, as Vt / (yield stress times web area).
 *
 * @param aspect alpha = a / B
 * @param buckling rho, the buckling strength over the shear yield stress
 */
record TensionField(double aspect, double buckling) {
    /**
     * One collapse mechanism.
     *
     * @param angle theta, the band's slope in radians
     * @param hinge c / a, from the corner to the flange's hinge
     * @param stress the band's, over the yield stress
     */
    record Band(double angle, double hinge, double stress, double shear) {}

    /** 9.60. */
    double designStress() {
        return 1 - Math.pow(buckling, 1.2);
    }

    /** 9.61: the hinge at a third of the length. */
    double designShear() {
        double q = Math.sqrt(9 + 4 * aspect * aspect);
        return designStress() * (q - aspect - 2 * aspect * aspect / q) / 6;
    }

    /** Section 9.9.2: a box's thin flange anchors nothing, so c = 0 in 9.12 and 9.20. */
    double unanchoredShear() {
        return designStress() * (Math.hypot(1, aspect) - aspect) / 2;
    }

    /** 9.17. */
    double baslerStress() {
        return 1 - buckling;
    }

    /** 9.23, with the factor 1/2 that the print lacks. */
    double baslerShear() {
        return baslerStress() / (2 * Math.hypot(1, aspect));
    }

    /** 9.11: what von Mises's criterion leaves for the band. */
    double yieldingStress(double angle) {
        double sine = Math.sin(2 * angle);
        return Math.max(
                0, Math.sqrt(1 - buckling * buckling * (1 - 0.75 * sine * sine)) - Math.sqrt(0.75) * buckling * sine);
    }

    /** 9.12 and 9.14, for the flange's plastic moment Mp*. The frame's share, 9.13, is already in alpha_c. */
    Band band(double angle, double stress, double flangeMoment) {
        double sine = Math.sin(angle);
        double hinge = stress > 0 ? Math.min(1, Math.sqrt(flangeMoment / stress) / (aspect * sine)) : 1;
        return new Band(angle, hinge, stress, stress * sine * (Math.cos(angle) - aspect * (1 - 2 * hinge) * sine));
    }

    /** Porter, Rockey and Evans: the slope that carries most, 9.15. Unlike 9.16, this holds when c reaches a too. */
    Band porter(double flangeMoment) {
        return best(angle -> band(angle, yieldingStress(angle), flangeMoment));
    }

    /** The same with Basler's stress, which is 9.19. */
    Band simplifiedPorter(double flangeMoment) {
        return best(angle -> band(angle, baslerStress(), flangeMoment));
    }

    /** The slope of the panel's diagonal, of which 9.21 takes a half and 9.22 two thirds. */
    double diagonal() {
        return Math.atan(1 / aspect);
    }

    private Band best(DoubleFunction<Band> mechanism) {
        return mechanism.apply(Search.peak(
                        angle -> Math.max(0, mechanism.apply(angle).shear()), diagonal() / 2, Math.PI / 4, 32)
                .at());
    }
}
