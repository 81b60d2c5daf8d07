package org.webpanel.girder.internal.box;

/** Two sources limit the diaphragms' stiffness and spacing. */
public enum DiaphragmRules {
    /** The paper's limits are its equations (44) and (39). */
    PAPER(30, 2400),
    /** The Japanese design handbook for steel road bridges later chose these limits, as it is commonly quoted. */
    HANDBOOK(20, 1000);

    /** Equation (38) rounds 2 P / p of the live load of 1973 to this length. */
    static final double LOAD_LENGTH = 30_000;

    final double leastStiffnessRatio;
    private final double spacingOffset;

    DiaphragmRules(double leastStiffnessRatio, double spacingOffset) {
        this.leastStiffnessRatio = leastStiffnessRatio;
        this.spacingOffset = spacingOffset;
    }

    double largestSpacing(double span) {
        return Math.max(6000, Math.min(20_000, 0.14 * span - spacingOffset));
    }

    /** Equation (38) gives the warping stress over the bending stress, for a live load with this 2 P / p. */
    static double stressRatio(double spacing, double span, double loadLength) {
        return 2 * spacing * (spacing + loadLength) / (span * (span + loadLength));
    }

    /** This solves equation (38) for the spacing. */
    static double spacingFor(double stressRatio, double span) {
        return (Math.sqrt(LOAD_LENGTH * LOAD_LENGTH + 2 * stressRatio * span * (span + LOAD_LENGTH)) - LOAD_LENGTH) / 2;
    }
}
