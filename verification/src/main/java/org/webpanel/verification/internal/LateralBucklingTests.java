package org.webpanel.verification.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.webpanel.study.GirderChecks;

/**
 * The 43 tests of Fukumoto and others (1971) over our predictions, against a separate calculation of the same ratios.
 */
final class LateralBucklingTests extends Topic {
    private static final Check.Source SEPARATE =
            new Check.Source(Check.Kind.INDEPENDENTLY_COMPUTED, "separate fibre calculation");

    /** The separate calculation's fibres are this accurate, and its scatter is rounded to about as much. */
    private static final double MEAN_TOLERANCE = 0.005;

    private static final double SCATTER_TOLERANCE = 0.01;

    /** A way to predict the moment, with the separate calculation's mean and scatter over all the tests. */
    record Method(String name, String id, double mean, double scatter) {}

    static final List<Method> METHODS = List.of(
            new Method("(8) with (5)", "lateral_buckling_design", 1.207, 0.118),
            new Method("(8) with (7)", "lateral_buckling_design_simplified", 1.239, 0.124),
            new Method("pattern 1", "lateral_buckling_inelastic", 1.054, 0.108),
            new Method("pattern 2", "lateral_buckling_inelastic_2", 1.028, 0.105));

    /** A specimen with its checks made. */
    record Trial(Specimen specimen, GirderChecks checks) {
        double predicted(String id) {
            return checks.value(id).orElseThrow();
        }
    }

    LateralBucklingTests() {
        super("Lateral buckling: test over prediction, as mean (coefficient of variation)");
    }

    static List<Trial> trials() {
        return Specimen.all().stream()
                .map(specimen -> new Trial(specimen, specimen.check()))
                .toList();
    }

    static Map<String, Predicate<Specimen>> groups() {
        Predicate<Specimen> plain = specimen -> !specimen.isAnnealed() && specimen.hasUniformMoment();
        Predicate<Specimen> girder = specimen -> specimen.text("kind").equals("girder");
        Map<String, Predicate<Specimen>> groups = new LinkedHashMap<>();
        for (String steel : List.of("SM50A", "HT80")) {
            groups.put(
                    "As-welded " + steel + " beams",
                    plain.and(girder.negate())
                            .and(specimen -> specimen.text("flange_steel").equals(steel)));
        }
        groups.put("Girders", girder);
        groups.put("These three groups", plain);
        groups.put("Annealed beams", Specimen::isAnnealed);
        groups.put("End moment ratio 0.5", specimen -> !specimen.hasUniformMoment());
        groups.put("All", specimen -> true);
        return groups;
    }

    static DescriptiveStatistics ratios(List<Trial> trials, Predicate<Specimen> group, String id) {
        return new DescriptiveStatistics(trials.stream()
                .filter(trial -> group.test(trial.specimen))
                .mapToDouble(trial -> trial.specimen.testMoment() / trial.predicted(id))
                .toArray());
    }

    static double scatter(DescriptiveStatistics ratios) {
        return ratios.getStandardDeviation() / ratios.getMean();
    }

    @Override
    void study() {
        List<Trial> trials = trials();
        for (Method method : METHODS) {
            DescriptiveStatistics all = ratios(trials, specimen -> true, method.id);
            String name = "Fukumoto's " + all.getN() + " tests over " + method.name + ": ";
            checks.add(SEPARATE.check(name + "mean", method.mean, all.getMean(), MEAN_TOLERANCE));
            checks.add(
                    SEPARATE.check(name + "coefficient of variation", method.scatter, scatter(all), SCATTER_TOLERANCE));
        }
        table.add(
                Stream.concat(Stream.of("Specimens", "Number"), METHODS.stream().map(Method::name))
                        .toList());
        groups().forEach((name, group) -> table.add(Stream.concat(
                        Stream.of(
                                name,
                                Long.toString(trials.stream()
                                        .map(Trial::specimen)
                                        .filter(group)
                                        .count())),
                        METHODS.stream()
                                .map(method -> ratios(trials, group, method.id))
                                .map(ratios ->
                                        String.format(Locale.ROOT, "%.3f (%.3f)", ratios.getMean(), scatter(ratios))))
                .toList()));
        remarks.add("The tests are those of Fukumoto, Fujiwara and Watanabe (1971). Their design line (8) was"
                + " drawn from these same tests, so it is not checked independently here.");
        plot(trials, METHODS.get(0), "lateral-buckling-design", "the design line (8)");
        plot(trials, METHODS.get(2), "lateral-buckling-inelastic", "the inelastic moment");
    }

    /** Over the flange's yield moment, so that small beams and large girders share one scale. */
    private void plot(List<Trial> trials, Method method, String file, String title) {
        DescriptiveStatistics all = ratios(trials, specimen -> true, method.id);
        Sketch sketch = new Sketch(
                this,
                file,
                "Fukumoto's tests against " + title,
                String.format(
                        Locale.ROOT,
                        "Test over %s: mean %.3f, from %.2f to %.2f",
                        method.name,
                        all.getMean(),
                        all.getMin(),
                        all.getMax()),
                "Predicted moment / My",
                "Test moment / My");
        double[] diagonal = {0, 1.3};
        sketch.guide("Test = prediction", diagonal, diagonal);
        sketch.points(
                "Beams",
                scaled(trials, "beam", trial -> trial.predicted(method.id)),
                scaled(trials, "beam", trial -> trial.specimen.testMoment()));
        sketch.curve("Mean", new double[] {0, 1.3 / all.getMean()}, diagonal);
        sketch.points(
                "Girders",
                scaled(trials, "girder", trial -> trial.predicted(method.id)),
                scaled(trials, "girder", trial -> trial.specimen.testMoment()));
    }

    private static double[] scaled(List<Trial> trials, String kind, ToDoubleFunction<Trial> moment) {
        return trials.stream()
                .filter(trial -> trial.specimen.text("kind").equals(kind))
                .mapToDouble(trial -> moment.applyAsDouble(trial) / trial.specimen.yieldMoment())
                .toArray();
    }
}
