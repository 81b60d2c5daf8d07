package org.webpanel.solver.internal.plate;

import org.webpanel.solver.Panel;

/**
 * The welding stress along x, in units of sigma_e. It is tension at yield in a block beside each flange, and uniform
 * compression between the blocks.
 */
public record ResidualStress(double compression, double tension) {
    public static final ResidualStress NONE = new ResidualStress(0, 1);

    public static ResidualStress of(Panel panel) {
        double unit = panel.eulerStress();
        return panel.residualCompression() == 0
                ? NONE
                : new ResidualStress(
                        panel.residualCompression() / unit,
                        panel.material().yieldStress().orElseThrow() / unit);
    }

    /** Returns the depth of each block over b, for which the web's stresses balance. */
    public double block() {
        return compression / (2 * (compression + tension));
    }
}
