package org.webpanel.solver;

/**
 * A load is a set of stresses, in MPa, that grow in proportion. In a girder they act at the middle of the panel, and
 * the shear changes the moment along x.
 *
 * @param sigma the compression at the top flange; negative for tension
 * @param psi the stress at the bottom flange over that at the top
 * @param tau the shear on all four edges, in +x on the top one; in a girder, its mean over the depth
 * @param pressure the pressure on the web, towards +z
 */
public record Load(double sigma, double psi, double tau, double pressure) {
    public Load {
        Require.finite("load.sigma", sigma);
        Require.finite("load.psi", psi);
        Require.finite("load.tau", tau);
        Require.finite("load.pressure", pressure);
    }

    /** Makes a load with no pressure. */
    public Load(double sigma, double psi, double tau) {
        this(sigma, psi, tau, 0);
    }

    /** Returns pure bending, for which psi = -1. */
    public static Load bending(double sigma) {
        return new Load(sigma, -1, 0);
    }

    /** Returns uniform compression, for which psi = 1. */
    public static Load compression(double sigma) {
        return new Load(sigma, 1, 0);
    }

    public static Load shear(double tau) {
        return new Load(0, -1, tau);
    }

    public Load times(double factor) {
        return new Load(factor * sigma, psi, factor * tau, factor * pressure);
    }

    public Load withPressure(double value) {
        return new Load(sigma, psi, tau, value);
    }

    /** Returns the applied stress along x, tension positive, at a height given as y / b. */
    public double stressAt(double relativeHeight) {
        return -sigma * (psi + (1 - psi) * relativeHeight);
    }
}
