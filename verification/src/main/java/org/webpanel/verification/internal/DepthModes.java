package org.webpanel.verification.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.model.internal.Numbers;

/** Maeda and Okura (1981), section 2, ask which mode over the depth stresses the weld most. */
final class DepthModes extends VerificationSuite {
    DepthModes() {
        super("Modes over the depth (Figures 3 and 4)");
    }

    @Override
    void compareAll() {
        remarks.add("By small-deflection theory at a load of 30 sigma_e, the mode n = 2"
                + " gives the largest deflection and weld stress at"
                + " every aspect ratio, as the paper finds.");
        double[] heights = Grid.evenly(0, 1, 100);
        for (double aspect : new double[] {0.5, 0.75, 1, 1.5}) {
            String ratio = Numbers.brief(aspect);
            DeferredPlot shapes = newPlot(
                    "figure-03-aspect-" + ratio,
                    "Figure 3: deflection at mid-length, a/b = " + ratio,
                    "σ = 30 σe",
                    "Added deflection w / w₀",
                    "y / b");
            DeferredPlot stresses = newPlot(
                    "figure-04-aspect-" + ratio,
                    "Figure 4: weld stress, a/b = " + ratio,
                    "w₀ = 0.1 t",
                    DeferredPlot.WELD,
                    DeferredPlot.LOAD);
            List<NormalisedPath> curves = new ArrayList<>();
            for (int n = 1; n <= 4; n++) {
                NormalisedPath curve = NormalisedPath.of(
                        example("depth-modes", "panel.length=" + ratio + " b", "imperfection.modes.1.n=" + n));
                shapes.curve(
                        "n = " + n,
                        Arrays.stream(heights)
                                .map(up -> curve.deflection(curve.result().last(), 0.5, up) / 0.1)
                                .toArray(),
                        heights);
                stresses.curve("n = " + n, curve.welds(), curve.loads());
                curves.add(curve);
            }
            Comparison.Source source = Comparison.Source.paper("section 2");
            String name = "a/b = " + ratio + ": n of the largest ";
            checks.add(source.check(name + "deflection", 2, worstMode(curves, NormalisedPath::lastDeflection), 0));
            checks.add(source.check(name + "weld stress", 2, worstMode(curves, NormalisedPath::lastWeld), 0));
        }
    }

    private static int worstMode(List<NormalisedPath> curves, ToDoubleFunction<NormalisedPath> measure) {
        return 1 + curves.indexOf(Collections.max(curves, Comparator.comparingDouble(measure)));
    }
}
