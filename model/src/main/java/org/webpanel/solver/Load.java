package org.webpanel.solver;

/**
 * A load is a set of edge stresses, in MPa, that grow in proportion.
 *
 * @param sigma the compression at the top flange; negative for tension
 * @param psi the stress at the bottom flange over that at the top
 * @param tau the shear on all four edges, in +x on the top one
 */
public record Load(double sigma, double psi, double tau) {
    public Load {
        Require.finite("load.sigma", sigma);
        Require.finite("load.psi", psi);
        Require.finite("load.tau", tau);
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
        return new Load(factor * sigma, psi, factor * tau);
    }

    /** Returns the applied stress along x, tension positive, at a height given as y / b. */
    public double stressAt(double relativeHeight) {
        return -sigma * (psi + (1 - psi) * relativeHeight);
    }
}
