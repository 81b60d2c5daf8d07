package org.webpanel.verification.internal;

import org.webpanel.mesh.internal.Grid;

/** Maeda and Okura (1981) check their method on Coan's plate in section 3. */
final class CoanPlate extends VerificationSuite {
    private static final double[] RATIOS = Grid.evenly(0.5, 2, 6);

    CoanPlate() {
        super("Coan's plate (Figure 7)");
    }

    @Override
    void compareAll() {
        remarks.add("The paper does not give the initial deflection, and Coan's curve"
                + " was not to hand. The values compared here are"
                + " computed for w0 = 0.1 t; they are not Coan's own.");
        DeferredPlot plot = newPlot(
                "figure-07",
                "Figure 7: Coan's plate",
                "w₀ = 0.1 t",
                "Added deflection at the centre w / t",
                "Load / buckling load");
        compare(plot, "straight", "displacement", 0.0972, 0.259, 0.656, 1.105, 1.480, 1.803, 2.092);
        compare(plot, "free", "stress", 0.0978, 0.267, 0.736, 1.313, 1.828, 2.312, 2.784);
    }

    /** The smallest values have three digits, so they are good to 0.2%. */
    private void compare(DeferredPlot plot, String ends, String uniform, double... expected) {
        NormalisedPath curve = NormalisedPath.at(example("coan", "edges.ends_in_plane=" + ends), Grid.evenly(0, 8, 40));
        addWorstOf(
                RATIOS.length,
                k -> Comparison.Source.RITZ.check(
                        "Coan's plate, uniform " + uniform + ": w / t",
                        expected[k],
                        curve.deflection(curve.state(4 * RATIOS[k])),
                        0.002));
        plot.curve("Uniform " + uniform, curve.deflections(), curve.values(state -> curve.load(state) / 4));
        plot.points("Independent, " + uniform, expected, RATIOS);
    }
}
