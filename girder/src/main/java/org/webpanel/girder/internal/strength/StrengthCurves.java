package org.webpanel.girder.internal.strength;

import org.webpanel.girder.internal.sheet.Unavailable;

/** Each curve gives strength over yield stress against lambda = sqrt(yield stress / elastic buckling stress). */
public final class StrengthCurves {
    /** The inelastic branches meet the elastic curve here, at half the yield stress. */
    public static final double ELASTIC_FROM = Math.sqrt(2);

    private StrengthCurves() {}

    /** Equation 9.29 includes a single panel's post-buckling strength. At psi = 1 it is Winter's curve. */
    static double singlePanel(double lambda, double psi) {
        double p = 1.1 - 0.1 * Math.max(psi, -1);
        double q = 0.27 - 0.05 * Math.max(psi, -1);
        // The expression falls again for stocky plates, so the plateau is found from its larger root.
        return lambda <= (p + Math.sqrt(p * p - 4 * q)) / 2 ? 1 : (p - q / lambda) / lambda;
    }

    /** Equations 9.31 in shear and 9.59 in bending allow no post-buckling strength. */
    static double buckling(double lambda) {
        return lambda > ELASTIC_FROM ? elastic(lambda) : 1 - 0.614 * Math.max(0, lambda - 0.6);
    }

    /** Equation 9.34 prints the exponent 3.86, which misses the elastic curve. Basler's 1.36 is used here. */
    static double outstand(double lambda) {
        return lambda >= ELASTIC_FROM ? elastic(lambda) : 1 - 0.53 * Math.pow(Math.max(0, lambda - 0.45), 1.36);
    }

    /** Equation 9.55 is for a stiffened plate in compression. */
    static double stiffenedCompression(double lambda) {
        return lambda > ELASTIC_FROM ? elastic(lambda) : Math.min(1, Math.pow(1.9 * lambda, -0.7));
    }

    /** Equation 9.71 is (8) of Fukumoto and others (1971). Past its range it lies above the elastic curve. */
    public static double lateral(double lambda) {
        Unavailable.unless(
                lambda <= ELASTIC_FROM,
                "The flange's lateral slenderness exceeds 1.414, where the strength line ends.");
        return 1 - 0.412 * Math.max(0, lambda - 0.2);
    }

    public static double elastic(double lambda) {
        return 1 / (lambda * lambda);
    }
}
