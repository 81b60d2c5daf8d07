package org.webpanel.girder.internal.highway;

import java.util.List;
import org.webpanel.girder.internal.model.Grade;
import org.webpanel.solver.Material;

/** Sections 10.2 and 10.3 limit a web's thickness and its stiffeners' spacing. */
final class WebRules {
    /**
     * The specification tabulates these constants of the spacing rule, in MPa.
     *
     * @param lowestPanel the depth h of the sub-panel beside the tension flange, as a fraction of the web's
     */
    record Spacing(double lowestPanel, double bending, double longShear, double shortShear) {
        /** The specification calls this constant C_tau. */
        double shear(double aspect) {
            return aspect > lowestPanel ? longShear + 58 / (aspect * aspect) : shortShear + 77 / (aspect * aspect);
        }

        double leftSide(double depthRatio, double aspect, double sigma, double tau) {
            return Math.pow(depthRatio / 100, 4) * (Math.pow(sigma / bending, 2) + Math.pow(tau / shear(aspect), 2));
        }
    }

    private WebRules() {}

    /** The table covers up to two longitudinal stiffeners. */
    static Spacing spacing(int ribs) {
        return List.of(new Spacing(1, 345, 77, 58), new Spacing(0.8, 900, 121, 90), new Spacing(0.64, 3012, 189, 141))
                .get(ribs);
    }

    /** The table gives the largest B / t for up to two longitudinal stiffeners. */
    static double depthRatioLimit(Grade grade, int ribs) {
        List<Integer> limits = switch (grade) {
            case SM400 -> List.of(152, 256, 310);
            case SM490 -> List.of(130, 220, 310);
            case SM520 -> List.of(123, 209, 294);
            case SM570 -> List.of(110, 188, 262);
        };
        return limits.get(ribs);
    }

    /** A web may have no intermediate transverse stiffeners up to this B / t. */
    static double unstiffenedLimit(Grade grade) {
        return switch (grade) {
            case SM400 -> 70;
            case SM490 -> 60;
            case SM520 -> 57;
            case SM570 -> 50;
        };
    }

    /**
     * Equation 8.4.5 of the commentary, multiplied through by the stress, gives the largest b / t of one panel.
     *
     * @param sigma the larger compression, or zero for a panel in tension
     */
    static double panelRatioLimit(
            Material steel, double sigma, double psi, double tau, double directCoefficient, double shearCoefficient) {
        double bendingShare = tau == 0 ? 1 : Math.exp(-4.3 * tau / sigma);
        double safety = 1.25 + Math.max(0, 0.30 + 0.15 * psi) * bendingShare;
        double r = Math.min(1, 0.9 - 0.1 * psi);
        double direct = sigma / (4 * directCoefficient);
        double stress = (1 + psi) * direct + Math.hypot((3 - psi) * direct, tau / shearCoefficient);
        return r * Math.sqrt(steel.eulerStress(1, 1) / (safety * stress));
    }
}
