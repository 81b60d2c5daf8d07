package org.webpanel.verification.internal;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.webpanel.solver.internal.Numbers;

/** The 1981 element on finer and finer meshes, for m = 2, n = 1 and w0 = 0.5 t. */
final class PapersElement extends Topic {
    private static final Check.Source SAME_ELEMENT =
            new Check.Source(Check.Kind.INDEPENDENTLY_COMPUTED, "separate program of the same element");
    private static final double[] LOADS = {20, 40, 60};

    PapersElement() {
        super("The paper's element under refinement");
    }

    @Override
    void study() {
        double[] errors = {
            compare(4, new double[] {0.284, 0.878, 1.460}, new double[] {18.4, 60.8, 108}),
            compare(8, new double[] {0.292, 1.011, 1.795}, new double[] {19.4, 70.0, 130}),
            compare(16, new double[] {0.294, 1.062, 2.001}, new double[] {19.7, 74.7, 154}),
            weldAt60(mesh(32))
        };
        Curve converged = Curve.at(example("half-wave", TableOne.converged()), LOADS);
        add(Check.Source.RITZ, "half-wave, converged", converged, new double[] {0.295, 1.088, 2.151}, new double[] {
            19.8, 76.4, 171
        });
        Arrays.setAll(errors, k -> 100 * (1 - errors[k] / weldAt60(converged)));
        remarks.add("At a load of 60 sigma_e the element's weld stress is low by "
                + Arrays.stream(errors)
                        .mapToObj(error -> Numbers.rounded(error, 2) + "%")
                        .collect(Collectors.joining(", "))
                + " on 4 x 8, 8 x 16, 16 x 32 and 32 x 64.");
        Sketch sketch = new Sketch(
                this,
                "element-1981",
                "The paper's element converges to our solution",
                "σ = 60 σe",
                "Divisions over the depth",
                "Shortfall in weld stress (%)");
        double[] divisions = {8, 16, 32, 64};
        sketch.curve("Paper's element", divisions, errors);
        sketch.points("Computed", divisions, errors);
    }

    private Curve mesh(int alongX) {
        return Curve.at(example("half-wave", "analysis.divisions=[" + alongX + ", " + 2 * alongX + "]"), LOADS);
    }

    private static double weldAt60(Curve curve) {
        return curve.weld(curve.result().last());
    }

    private double compare(int alongX, double[] deflections, double[] welds) {
        Curve curve = mesh(alongX);
        add(SAME_ELEMENT, "paper's element, " + alongX + " x " + 2 * alongX, curve, deflections, welds);
        return weldAt60(curve);
    }

    /** The expected values have three digits, so they are good to 0.5%. */
    private void add(Check.Source source, String name, Curve curve, double[] deflections, double[] welds) {
        checks.add(Check.worstOf(IntStream.range(0, 3)
                .mapToObj(k -> source.check(name + ": w / t", deflections[k], curve.deflections()[k], 0.005))
                .toList()));
        checks.add(Check.worstOf(IntStream.range(0, 3)
                .mapToObj(k -> source.check(name + ": weld / sigma_e", welds[k], curve.welds()[k], 0.005))
                .toList()));
    }
}
