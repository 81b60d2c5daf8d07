package org.webpanel.verification.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.text.Names;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.report.internal.plot.ContourPlot;
import org.webpanel.solver.Event;
import org.webpanel.solver.Panel;

/** Maeda and Okura (1981), sections 4.3 and 4.5, follow single modes along a panel, and m = 1 changes shape. */
final class LengthModes extends VerificationSuite {
    private static final String UNKNOWN = "The load at which m = 1 turns back: cause unknown. The paper does not say"
            + " where it read the deflection, and a coarse mesh of its"
            + " own element also changes shape early.";
    /** The compressed zone bulges most at this y / b. */
    private static final double CREST = 0.7;

    private static final String AT_CREST = "Added deflection w / t at the first crest of w₀, y = 0.7 b";

    private final double aspect;

    /** The paper studies a / b = 1 and 1.5. */
    LengthModes(double aspect) {
        super(aspect == 1 ? "Modes along a square panel (Figures 9 to 13)" : "Modes along a longer panel (Figure 17)");
        this.aspect = aspect;
    }

    private NormalisedPath mode(int m, double amplitude, String... more) {
        List<String> settings = new ArrayList<>(List.of(more));
        settings.addAll(List.of(
                "panel.length=" + aspect + " b",
                "imperfection.modes.1.m=" + m,
                "imperfection.modes.1.amplitude=" + amplitude + " t"));
        return NormalisedPath.of(example("length-modes", settings.toArray(String[]::new)));
    }

    private static void addPath(DeferredPlot plot, String name, NormalisedPath curve, int m) {
        plot.curve(name, curve.values(state -> curve.deflection(state, 0.5 / m, CREST)), curve.loads());
    }

    @Override
    void compareAll() {
        boolean square = aspect == 1;
        DeferredPlot paths = newPlot(
                square ? "figure-09" : "figure-17",
                "Figure " + (square ? 9 : 17) + ": load against deflection, a/b = " + Numbers.brief(aspect),
                "w₀ = 0.5 t",
                AT_CREST,
                DeferredPlot.LOAD);
        List<NormalisedPath> curves =
                IntStream.rangeClosed(1, 3).mapToObj(m -> mode(m, 0.5)).toList();
        for (int m = 1; m <= 3; m++) {
            NormalisedPath curve = curves.get(m - 1);
            addPath(paths, "m = " + m, curve, m);
            for (Event event : curve.result().events()) {
                remarks.add("With m = " + m + " the panel meets a " + Names.words(event.kind())
                        + " at a load of "
                        + Numbers.rounded(
                                event.factor() * curve.load(curve.result().last()), 3) + ".");
            }
        }
        Comparison.Source source = Comparison.Source.paper(square ? "section 4.3" : "section 4.5");
        String name = "a/b = " + Numbers.brief(aspect) + ", m = 1: load at which the deflection turns back";
        checks.add(source.disagreement(name, square ? 80 : 65, turningLoad(curves.get(0)), UNKNOWN));
        NormalisedPath coarse = mode(
                1,
                0.5,
                "analysis.method=element-1981",
                "analysis.divisions=[" + Math.round(8 * aspect) + ", 8]",
                "load.sigma=60 sigma_e");
        checks.add(source.disagreement(name + ", paper's element", square ? 80 : 65, turningLoad(coarse), UNKNOWN));
        remarks.add(
                0,
                "The mode m = 1 first resists the load and then changes shape, as"
                        + " the paper finds, but at a lower load. Ours is"
                        + " where the deflection at mid-length and y = 0.7 b is greatest;"
                        + " the paper's element has 8 divisions to a depth.");
        if (square) {
            shapes(curves);
            DeferredPlot amplitudes = newPlot(
                    "figure-13", "Figure 13: larger amplitudes of m = 1", "a/b = 1", AT_CREST, DeferredPlot.LOAD);
            addPath(amplitudes, "w₀ = 0.5 t", curves.get(0), 1);
            addPath(amplitudes, "w₀ = 1 t", mode(1, 1), 1);
            addPath(amplitudes, "w₀ = 1.5 t", mode(1, 1.5), 1);
        }
    }

    /** The deflection at mid-length first falls after this load, found to half a sigma_e. It is NaN if none does. */
    private static double turningLoad(NormalisedPath curve) {
        double[] loads = curve.loads();
        double[] w = curve.values(state -> curve.deflection(state, 0.5, CREST));
        for (int k = 2; k < w.length; k++) {
            if (w[k] < w[k - 1]) {
                double from = loads[k - 2];
                double to = loads[k];
                return DoubleStream.iterate(Math.floor(from), load -> load <= to, load -> load + 0.5)
                        .boxed()
                        .map(load -> Map.entry(load, curve.deflection(curve.state(load), 0.5, CREST)))
                        .max(Map.Entry.comparingByValue())
                        .orElseThrow()
                        .getKey();
            }
        }
        return Double.NaN;
    }

    private void shapes(List<NormalisedPath> curves) {
        Result changed = curves.get(0).result();
        figures.put(
                "figure-10",
                () -> ContourPlot.of(
                        changed.panel(),
                        changed.last().field(Quantity.DEFLECTION),
                        false,
                        "Figure 10: m = 1 after its change of shape",
                        "w (mm)",
                        "σ = 85 σe, t = 6 mm"));
        double[] fractions = Grid.evenly(0, 1, 100);
        for (int m = 1; m <= 3; m++) {
            NormalisedPath curve = curves.get(m - 1);
            Panel panel = curve.result().panel();
            DeferredPlot along = newPlot(
                    "figure-11-m" + m,
                    "Figure 11: deflection along the panel, m = " + m,
                    "At y = 0.7 b",
                    "x / a",
                    "Added deflection w / t");
            DeferredPlot membrane = newPlot(
                    "figure-12-m" + m,
                    "Figure 12: membrane stress, m = " + m,
                    "At the first crest of w₀",
                    "Membrane stress σx / σe, tension positive",
                    "y / b");
            double[] y = Grid.evenly(0, panel.depth(), 100);
            for (int load : new int[] {20, 40, 60, 80}) {
                State state = curve.state(load);
                along.curve(
                        "σ = " + load + " σe",
                        fractions,
                        Arrays.stream(fractions)
                                .map(x -> curve.deflection(state, x, CREST))
                                .toArray());
                double[][] stress = state.field(Quantity.MEMBRANE_X).on(new double[] {panel.length() / 2 / m}, y);
                membrane.curve(
                        "σ = " + load + " σe",
                        Arrays.stream(stress)
                                .mapToDouble(row -> row[0] / panel.eulerStress())
                                .toArray(),
                        fractions);
            }
            membrane.guide("Beam theory at 80 σe", new double[] {80, -80}, new double[] {0, 1});
        }
    }
}
