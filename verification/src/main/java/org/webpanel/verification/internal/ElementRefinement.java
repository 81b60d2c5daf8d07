package org.webpanel.verification.internal;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.webpanel.model.internal.Numbers;

/** The 1981 element is run on finer and finer meshes, for m = 2, n = 1 and w0 = 0.5 t. */
final class ElementRefinement extends VerificationSuite {
    private static final Comparison.Source SAME_ELEMENT =
            new Comparison.Source(Comparison.SourceKind.INDEPENDENTLY_COMPUTED, "separate program of the same element");
    private static final double[] LOADS = {20, 40, 60};

    ElementRefinement() {
        super("The paper's element under refinement");
    }

    @Override
    void compareAll() {
        double[] errors = {
            compare(4, new double[] {0.284, 0.878, 1.460}, new double[] {18.4, 60.8, 108}),
            compare(8, new double[] {0.292, 1.011, 1.795}, new double[] {19.4, 70.0, 130}),
            compare(16, new double[] {0.294, 1.062, 2.001}, new double[] {19.7, 74.7, 154}),
            mesh(32).lastWeld()
        };
        NormalisedPath converged = NormalisedPath.at(example("half-wave", TableOne.converged()), LOADS);
        add(
                Comparison.Source.RITZ,
                "half-wave, converged",
                converged,
                new double[] {0.295, 1.088, 2.151},
                new double[] {19.8, 76.4, 171});
        Arrays.setAll(errors, k -> 100 * (1 - errors[k] / converged.lastWeld()));
        remarks.add("At a load of 60 sigma_e the element's weld stress is low by "
                + Arrays.stream(errors)
                        .mapToObj(error -> Numbers.rounded(error, 2) + "%")
                        .collect(Collectors.joining(", "))
                + " on 4 x 8, 8 x 16, 16 x 32 and 32 x 64.");
        DeferredPlot plot = newPlot(
                "element-1981",
                "The paper's element converges to our solution",
                "σ = 60 σe",
                "Divisions over the depth",
                "Shortfall in weld stress (%)");
        double[] divisions = {8, 16, 32, 64};
        plot.curve("Paper's element", divisions, errors);
        plot.points("Computed", divisions, errors);
    }

    private NormalisedPath mesh(int alongX) {
        return NormalisedPath.at(
                example("half-wave", "analysis.divisions=[" + alongX + ", " + 2 * alongX + "]"), LOADS);
    }

    private double compare(int alongX, double[] deflections, double[] welds) {
        NormalisedPath curve = mesh(alongX);
        add(SAME_ELEMENT, "paper's element, " + alongX + " x " + 2 * alongX, curve, deflections, welds);
        return curve.lastWeld();
    }

    /** The expected values have three digits, so they are good to 0.5%. */
    private void add(
            Comparison.Source source, String name, NormalisedPath curve, double[] deflections, double[] welds) {
        addWorstOf(3, k -> source.check(name + ": w / t", deflections[k], curve.deflections()[k], 0.005));
        addWorstOf(3, k -> source.check(name + ": weld / sigma_e", welds[k], curve.welds()[k], 0.005));
    }
}
