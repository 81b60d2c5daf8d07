package org.webpanel.solver.internal.plate;

import org.webpanel.solver.Flange;
import org.webpanel.solver.Stiffener;

/**
 * A flange or longitudinal stiffener, as a line on the web's mid-plane.
 *
 * @param y its height over b
 * @param delta its area, A / bt
 * @param gamma its bending stiffness out of the web's plane, EI / bD
 * @param chi its St Venant stiffness, GK / bD: Maeda and Okura (1981), equation 17
 * @param inPlane its second moment of area for bending in the web's plane, over b³t
 */
public record Member(double y, double delta, double gamma, double chi, double inPlane) {
    /** Its edge does not deflect, so it needs no gamma. */
    public static Member of(Flange flange, double y, double depth, double thickness, double nu) {
        return ofStrips(y, flange.width(), flange.thickness(), 0, depth, thickness, nu);
    }

    public static Member of(Stiffener stiffener, double depth, double thickness, double nu) {
        double y = stiffener.y() / depth;
        if (stiffener instanceof Stiffener.Ratios ratios) {
            return new Member(y, ratios.delta(), ratios.gamma(), ratios.chi(), 0);
        }
        Stiffener.Flat flat = (Stiffener.Flat) stiffener;
        // A single bar bends with a strip of the web, which is the customary reason to take it about the web's face.
        double inertia = flat.sides() == 1
                ? flat.thickness() * cube(flat.width()) / 3
                : flat.thickness() * (cube(2 * flat.width() + thickness) - cube(thickness)) / 12;
        return ofStrips(y, flat.sides() * flat.width(), flat.thickness(), inertia, depth, thickness, nu);
    }

    private static Member ofStrips(
            double y, double width, double gauge, double inertia, double b, double t, double nu) {
        double bdOverE = b * cube(t) / (12 * (1 - nu * nu));
        double torsion = width * cube(gauge) / 3;
        return new Member(
                y,
                width * gauge / (b * t),
                inertia / bdOverE,
                torsion / (2 * (1 + nu)) / bdOverE,
                width * cube(gauge) / 12 / (cube(b) * t));
    }

    private static double cube(double value) {
        return value * value * value;
    }
}
