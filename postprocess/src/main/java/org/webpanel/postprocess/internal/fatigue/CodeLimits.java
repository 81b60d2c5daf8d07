package org.webpanel.postprocess.internal.fatigue;

import java.util.List;
import org.webpanel.postprocess.internal.stress.AppliedStress;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.state.LoadRange;

/** The codes' limits on a web's slenderness, stress and flatness, in mm and MPa. */
public final class CodeLimits {
    /** AASHTO LRFD allows this b/t to a web with no longitudinal stiffener. */
    public static final double AASHTO_SLENDERNESS = 150;

    /** EN 1993-2, section 7.4, has this number both as its limit and as the factor on the shear. */
    public static final double BREATHING = 1.1;

    public static final double SHORTEST_SPAN = 20;

    private CodeLimits() {}

    /** Returns the span in metres as EN 1993-2 takes it. The default is the shortest, which is the strictest. */
    public static double spanMetres(FatigueCase fatigue) {
        return Math.max(SHORTEST_SPAN, fatigue.loading().span().orElse(0) / 1000);
    }

    public static double roadSlenderness(double spanMetres) {
        return Math.min(30 + 4.0 * spanMetres, 300);
    }

    public static double railSlenderness(double spanMetres) {
        return Math.min(55 + 3.3 * spanMetres, 250);
    }

    /** AASHTO's load factor design allowed a b/t of 36,500 over the root of the yield stress in psi. */
    public static double formerAashtoSlenderness(double yieldStress, boolean stiffened) {
        return (stiffened ? 2 : 1) * 3031 / Math.sqrt(yieldStress);
    }

    /** Returns EN 1090-2's essential tolerance on the bow of a web. */
    public static double essentialBow(double depth, double thickness) {
        double slenderness = depth / thickness;
        return Math.max(
                thickness,
                slenderness <= 80 ? depth / 200 : slenderness <= 200 ? depth * slenderness / 16_000 : depth / 80);
    }

    /**
     * Returns the greatest left side of EN 1993-2's criterion in any sub-panel, at either end of the cycle. In a girder
     * the stresses are those at 0.4 a or 0.5 b from the worse end, whichever is nearer (EN 1993-1-5, 4.6, recalled).
     */
    public static double breathing(Panel panel, Load load, LoadRange span) {
        AppliedStress applied = new AppliedStress(panel, load);
        double inset = Math.min(0.4 * panel.length(), 0.5 * panel.depth());
        return Math.max(
                breathingOfSection(panel, applied.at(inset), span),
                breathingOfSection(panel, applied.at(panel.length() - inset), span));
    }

    private static double breathingOfSection(Panel panel, Load load, LoadRange span) {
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
     * Returns the left side of EN 1993-2's criterion for one sub-panel, from the compression at its two edges and
     * the shear.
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

    /** EN 1993-1-5, Table 4.1, gives k for hinged edges. It ends at psi = -3, whose value is safe beyond that. */
    private static double bucklingCoefficient(double psi) {
        if (psi >= 0) {
            return 8.2 / (1.05 + psi);
        }
        double bounded = Math.max(-3, psi);
        return psi >= -1 ? 7.81 - 6.29 * psi + 9.78 * psi * psi : 5.98 * (1 - bounded) * (1 - bounded);
    }
}
