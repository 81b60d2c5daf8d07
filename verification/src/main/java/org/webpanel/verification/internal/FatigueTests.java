package org.webpanel.verification.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.webpanel.postprocess.Life;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.FatigueText;
import org.webpanel.solver.internal.Numbers;

/** Maeda and Okura (1981), Table 2: seven panels of three series of fatigue tests, each computed whole. */
final class FatigueTests extends ReferenceCases {
    /** The type-1 cracks that were seen, and when, as far as the paper says. */
    private record Test(String name, int cracks, String when) {}

    private record Outcome(Test test, double height, double range) {}

    private static final String MAEDA = "120,000 to 400,000";
    private static final Map<String, Test> TESTS = Map.of(
            "toprac-21020b", new Test("Toprac 21020B", 0, "none in 2,000,000"),
            "toprac-22550b", new Test("Toprac 22550B", 1, "670,000"),
            "yen-f6-2", new Test("Yen F6 panel 2", 0, "none"),
            "yen-f7-4", new Test("Yen F7 panel 4", 0, "none"),
            "maeda-f6-1", new Test("Maeda F6 panel I", 1, MAEDA),
            "maeda-f10-1", new Test("Maeda F10 panel I", 2, MAEDA),
            "maeda-f10-2", new Test("Maeda F10 panel II", 1, MAEDA));

    /** The measured w0max / t of Table 2. */
    private static final Map<String, Double> HEIGHTS = Map.of(
            "toprac-21020b",
            1.643,
            "toprac-22550b",
            1.195,
            "yen-f6-2",
            1.318,
            "yen-f7-4",
            1.483,
            "maeda-f6-1",
            0.625,
            "maeda-f10-1",
            1.250,
            "maeda-f10-2",
            1.875);

    private final List<Outcome> outcomes = new ArrayList<>();

    FatigueTests() {
        super("The seven fatigue tests (Table 2)", "fatigue-tests", 0.01, 0.003);
    }

    @Override
    void note(String name, Result result) {
        Test test = Objects.requireNonNull(TESTS.get(name));
        Life life = result.life().orElseThrow();
        Outcome outcome = new Outcome(
                test, Objects.requireNonNull(HEIGHTS.get(name)), life.range().value());
        outcomes.add(outcome);
        table.add(List.of(
                test.name,
                Numbers.brief(outcome.height),
                Integer.toString(test.cracks),
                test.when,
                Numbers.rounded(outcome.range, 3),
                Numbers.rounded(life.range().x() / result.panel().length(), 2),
                (Double.isFinite(life.cycles()) ? FatigueText.count(life.cycles()) : "unlimited")
                        + (life.isPastYield() ? ", past yield" : "")));
    }

    @Override
    void study() {
        table.add(List.of(
                "Panel", "w0/t", "Cracks", "Cycles to a crack", "Our range, MPa", "At x/a", "Our life on EN 100"));
        super.study();
        double[] cracked = values(true, Outcome::range);
        checks.add(Check.Source.paper("Table 2")
                .check(
                        "cracked panels whose range exceeds every uncracked one's",
                        cracked.length,
                        (double) Arrays.stream(cracked)
                                .filter(range -> Arrays.stream(values(false, Outcome::range))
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
        Sketch sketch = new Sketch(
                this,
                "fatigue-tests",
                "Two predictors of cracking",
                "Only the stress range parts the two groups",
                "Largest initial deflection w₀ / t",
                "Our stress range (MPa)");
        sketch.marks("Cracked", true, values(true, Outcome::height), cracked);
        sketch.marks("Not cracked", false, values(false, Outcome::height), values(false, Outcome::range));
        double between = (Arrays.stream(cracked).min().orElseThrow()
                        + Arrays.stream(values(false, Outcome::range)).max().orElseThrow())
                / 2;
        sketch.guide("Between the groups", new double[] {0, 2}, new double[] {between, between});
    }

    private double[] values(boolean cracked, ToDoubleFunction<Outcome> measure) {
        return outcomes.stream()
                .filter(outcome -> (outcome.test.cracks > 0) == cracked)
                .mapToDouble(measure)
                .toArray();
    }
}
