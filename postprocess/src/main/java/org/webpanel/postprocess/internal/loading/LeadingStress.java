package org.webpanel.postprocess.internal.loading;

import org.webpanel.solver.Load;

/** The part of a load that a history gives and that plots show. The other parts follow it in proportion. */
public enum LeadingStress {
    SIGMA,
    /** The shear leads if there is no direct stress. */
    TAU,
    /** The pressure leads if it acts alone. */
    PRESSURE;

    public static LeadingStress of(Load load) {
        if (load.sigma() == 0 && load.tau() != 0) {
            return TAU;
        }
        return load.sigma() == 0 && load.pressure() != 0 ? PRESSURE : SIGMA;
    }

    /** Returns the value of a load's leading part, in MPa. */
    public static double valueIn(Load load) {
        return switch (of(load)) {
            case SIGMA -> load.sigma();
            case TAU -> load.tau();
            case PRESSURE -> load.pressure();
        };
    }
}
