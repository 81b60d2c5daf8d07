package org.webpanel.postprocess.internal.fatigue;

import java.util.List;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.cycle.LoadSpan;
import org.webpanel.solver.internal.plate.Plate;

/** The codes' limits on a web's slenderness, stress and flatness, in mm and MPa. */
public final class CodeLimits {
    /** Present AASHTO LRFD, with no longitudinal stiffener. */
    public static final double AASHTO_SLENDERNESS = 150;

    /** EN 1993-2, section 7.4. */
    public static final double BREATHING = 1.1;

    private static final double SHORTEST_SPAN = 20;

    private CodeLimits() {}

    /** The span in metres as EN 1993-2 takes it. With none given it is the shortest, which is the strictest. */
    public static double spanMetres(Loading fatigue) {
        return Math.max(SHORTEST_SPAN, fatigue.span().orElse(0) / 1000);
    }

    public static double roadSlenderness(double spanMetres) {
        return Math.min(30 + 4.0 * spanMetres, 300);
    }

    public static double railSlenderness(double spanMetres) {
        return Math.min(55 + 3.3 * spanMetres, 250);
    }

    /** AASHTO's load factor design: 36,500 over the root of the yield stress in psi. */
    public static double formerAashtoSlenderness(double yieldStress, boolean stiffened) {
        return (stiffened ? 2 : 1) * 3031 / Math.sqrt(yieldStress);
    }

    /** EN 1090-2's essential tolerance on the bow of a web. */
    public static double essentialBow(double depth, double thickness) {
        double slenderness = depth / thickness;
        return Math.max(
                thickness,
                slenderness <= 80 ? depth / 200 : slenderness <= 200 ? depth * slenderness / 16_000 : depth / 80);
    }

    /** The left side of EN 1993-2's criterion: the greatest of any sub-panel, at either end of the cycle. */
    public static double breathing(Panel panel, Load load, LoadSpan span) {
        double[] levels = Plate.of(panel).levels();
        double greatest = 0;
        for (int k = 1; k < levels.length; k++) {
            for (Load peak : List.of(load.times(span.lowest()), load.times(span.highest()))) {
                greatest = Math.max(
                        greatest,
                        breathing(
                                panel.length(),
                                (levels[k] - levels[k - 1]) * panel.depth(),
                                panel.thickness(),
                                -peak.stressAt(levels[k]),
                                -peak.stressAt(levels[k - 1]),
                                peak.tau()));
            }
        }
        return greatest;
    }

    /**
     * The left side of EN 1993-2's criterion for one sub-panel, from the compression at its two edges and the shear.
     */
    public static double breathing(
            double length, double depth, double thickness, double atTop, double atBottom, double tau) {
        double euler = 190_000 * thickness * thickness / (depth * depth);
        double sigma = Math.max(atTop, atBottom);
        double direct = sigma <= 0 ? 0 : sigma / bucklingCoefficient(Math.min(atTop, atBottom) / sigma);
        double squared = depth * depth / (length * length);
        double shear = BREATHING * tau / (length >= depth ? 5.34 + 4 * squared : 4 + 5.34 * squared);
        return StrictMath.hypot(direct, shear) / euler;
    }

    /** EN 1993-1-5, Table 4.1, for hinged edges. It ends at psi = -3, whose value is on the safe side beyond. */
    private static double bucklingCoefficient(double psi) {
        if (psi >= 0) {
            return 8.2 / (1.05 + psi);
        }
        double bounded = Math.max(-3, psi);
        return psi >= -1 ? 7.81 - 6.29 * psi + 9.78 * psi * psi : 5.98 * (1 - bounded) * (1 - bounded);
    }
}
