package org.webpanel.verification.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.webpanel.model.internal.Numbers;
import org.webpanel.postprocess.Life;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.loading.LoadingNames;

/** Table 2 of Maeda and Okura (1981) lists seven panels from three series of fatigue tests. Each is solved whole. */
final class FatigueTests extends ReferenceCases {
    /** The paper reports the measured w0max / t, the number of type-1 cracks and, for some panels, when they came. */
    private record FatigueSpecimen(String name, double height, int cracks, String when) {}

    private record ComputedRange(FatigueSpecimen test, double range) {}

    private static final String MAEDA = "120,000 to 400,000";
    private static final Map<String, FatigueSpecimen> TESTS = Map.of(
            "toprac-21020b", new FatigueSpecimen("Toprac 21020B", 1.643, 0, "none in 2,000,000"),
            "toprac-22550b", new FatigueSpecimen("Toprac 22550B", 1.195, 1, "670,000"),
            "yen-f6-2", new FatigueSpecimen("Yen F6 panel 2", 1.318, 0, "none"),
            "yen-f7-4", new FatigueSpecimen("Yen F7 panel 4", 1.483, 0, "none"),
            "maeda-f6-1", new FatigueSpecimen("Maeda F6 panel I", 0.625, 1, MAEDA),
            "maeda-f10-1", new FatigueSpecimen("Maeda F10 panel I", 1.250, 2, MAEDA),
            "maeda-f10-2", new FatigueSpecimen("Maeda F10 panel II", 1.875, 1, MAEDA));

    private final List<ComputedRange> outcomes = new ArrayList<>();

    FatigueTests() {
        super("The seven fatigue tests (Table 2)", "fatigue-tests", 0.01, 0.003);
    }

    @Override
    void onResult(String name, Result result) {
        FatigueSpecimen test = Objects.requireNonNull(TESTS.get(name));
        Life life = result.life().orElseThrow();
        ComputedRange outcome = new ComputedRange(test, life.range().value());
        outcomes.add(outcome);
        table.add(List.of(
                test.name,
                Numbers.brief(test.height),
                Integer.toString(test.cracks),
                test.when,
                Numbers.rounded(outcome.range, 3),
                Numbers.rounded(life.range().x() / result.panel().length(), 2),
                (Double.isFinite(life.cycles()) ? LoadingNames.count(life.cycles()) : "unlimited")
                        + (life.isPastYield() ? ", past yield" : "")));
    }

    @Override
    void compareAll() {
        table.add(List.of(
                "Panel", "w0/t", "Cracks", "Cycles to a crack", "Our range, MPa", "At x/a", "Our life on EN 100"));
        super.compareAll();
        double[] cracked = values(true, ComputedRange::range);
        checks.add(Comparison.Source.paper("Table 2")
                .check(
                        "cracked panels whose range exceeds every uncracked one's",
                        cracked.length,
                        (double) Arrays.stream(cracked)
                                .filter(range -> Arrays.stream(values(false, ComputedRange::range))
                                        .allMatch(other -> range > other))
                                .count(),
                        0));
        remarks.add("The paper does not give all that a whole analysis needs. Assumed here: one"
                + " half sine wave over the depth; clamped flanges, each with"
                + " the web's area; straight ends; no residual stress; and t = 4 mm, which only sets the scale."
                + " Yen's F7 had its load raised late in the test, which is left out.");
        remarks.add("The stress range parts the cracked panels from the others, and the largest initial"
                + " deflection does not. The life on EN 100, a design curve,"
                + " is short for Yen's panels, which did not crack. Seven panels"
                + " support the model, but calibrate no curve.");
        DeferredPlot plot = newPlot(
                "fatigue-tests",
                "Two predictors of cracking",
                "Only the stress range parts the two groups",
                "Largest initial deflection w₀ / t",
                "Our stress range (MPa)");
        plot.marks("Cracked", true, values(true, outcome -> outcome.test.height), cracked);
        plot.marks(
                "Not cracked",
                false,
                values(false, outcome -> outcome.test.height),
                values(false, ComputedRange::range));
        double between = (Arrays.stream(cracked).min().orElseThrow()
                        + Arrays.stream(values(false, ComputedRange::range))
                                .max()
                                .orElseThrow())
                / 2;
        plot.guide("Between the groups", new double[] {0, 2}, new double[] {between, between});
    }

    private double[] values(boolean cracked, ToDoubleFunction<ComputedRange> measure) {
        return outcomes.stream()
                .filter(outcome -> (outcome.test.cracks > 0) == cracked)
                .mapToDouble(measure)
                .toArray();
    }
}
