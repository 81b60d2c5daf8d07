package org.webpanel.verification.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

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
        return with(chi).deflection(with(chi).result().last());
    }

    private double weld(double chi) {
        return with(chi).weld(with(chi).result().last());
    }

    @Override
    void compareAll() {
        remarks.add(
                "Nearly all of the change from a simple to a clamped edge comes below chi = 5, as the paper finds.");
        checks.add(Comparison.worstOf(Arrays.stream(EXPECTED)
                .map(row -> Comparison.Source.RITZ.check("flange restraint: w / t", row[1], deflection(row[0]), 0.002))
                .toList()));
        checks.add(Comparison.worstOf(Arrays.stream(EXPECTED)
                .map(row ->
                        Comparison.Source.RITZ.check("flange restraint: weld / sigma_e", row[2], weld(row[0]), 0.002))
                .toList()));
        DeferredPlot plot = new DeferredPlot(
                this,
                "figure-19",
                "Figure 19: flange restraint",
                "a/b = 0.5, w₀ = 0.5 t, σ = 44.4 σe",
                "Torsional stiffness χ",
                "Ratio to the clamped flange");
        plot.curve(
                "Deflection",
                CHI,
                Arrays.stream(CHI)
                        .map(chi -> deflection(chi) / deflection(Double.POSITIVE_INFINITY))
                        .toArray());
        plot.curve(
                "Weld stress",
                CHI,
                Arrays.stream(CHI)
                        .map(chi -> weld(chi) / weld(Double.POSITIVE_INFINITY))
                        .toArray());
    }
}
