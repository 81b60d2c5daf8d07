package org.webpanel.verification.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** Maeda and Okura (1981), section 4.6, ask how much torsional stiffness a flange needs to clamp the web. */
final class FlangeRestraint extends VerificationSuite {
    private static final double[] CHI = {0, 0.05, 0.1, 0.2, 0.4, 0.8, 1.4, 2.4, 4.8, 9, 16.5};
    /** Each row holds chi, w / t and the weld stress over sigma_e, to three or four digits. */
    private static final double[][] EXPECTED = {
        {0, 2.513, 0},
        {2.4, 1.452, 87.7},
        {4.8, 1.385, 90.7},
        {16.5, 1.334, 92.6},
        {Double.POSITIVE_INFINITY, 1.311, 93.4}
    };

    private final Map<Double, NormalisedPath> solved = new HashMap<>();

    FlangeRestraint() {
        super("Flange restraint (Figure 19)");
    }

    private NormalisedPath with(double chi) {
        return solved.computeIfAbsent(
                chi,
                key -> NormalisedPath.of(example(
                        "flange-restraint", "edges.flanges=" + (Double.isFinite(key) ? key.toString() : "clamped"))));
    }

    private double deflection(double chi) {
        return with(chi).lastDeflection();
    }

    private double weld(double chi) {
        return with(chi).lastWeld();
    }

    @Override
    void compareAll() {
        remarks.add(
                "Nearly all of the change from a simple to a clamped edge comes below chi = 5, as the paper finds.");
        compare("w / t", 1, this::deflection);
        compare("weld / sigma_e", 2, this::weld);
        DeferredPlot plot = newPlot(
                "figure-19",
                "Figure 19: flange restraint",
                "a/b = 0.5, w₀ = 0.5 t, σ = 44.4 σe",
                "Torsional stiffness χ",
                "Ratio to the clamped flange");
        plot.curve("Deflection", CHI, overClamped(this::deflection));
        plot.curve("Weld stress", CHI, overClamped(this::weld));
    }

    private void compare(String name, int column, DoubleUnaryOperator value) {
        addWorstOf(
                EXPECTED.length,
                k -> Comparison.Source.RITZ.check(
                        "flange restraint: " + name, EXPECTED[k][column], value.applyAsDouble(EXPECTED[k][0]), 0.002));
    }

    private static double[] overClamped(DoubleUnaryOperator value) {
        double clamped = value.applyAsDouble(Double.POSITIVE_INFINITY);
        return Arrays.stream(CHI).map(chi -> value.applyAsDouble(chi) / clamped).toArray();
    }
}
