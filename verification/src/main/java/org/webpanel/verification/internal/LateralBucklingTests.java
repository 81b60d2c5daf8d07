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

/** The 43 tests of Fukumoto and others (1971) are divided by our predictions, as in a separate calculation. */
final class LateralBucklingTests extends VerificationSuite {
    private static final Comparison.Source SEPARATE =
            new Comparison.Source(Comparison.SourceKind.INDEPENDENTLY_COMPUTED, "separate fibre calculation");

    /** The separate calculation's fibres are this accurate, and its scatter is rounded to about as much. */
    private static final double MEAN_TOLERANCE = 0.005;

    private static final double SCATTER_TOLERANCE = 0.01;

    /** The mean and the scatter over all the tests come from the separate calculation. */
    record Predictor(String name, String id, double mean, double scatter) {}

    static final List<Predictor> PREDICTORS = List.of(
            new Predictor("(8) with (5)", "lateral_buckling_design", 1.207, 0.118),
            new Predictor("(8) with (7)", "lateral_buckling_design_simplified", 1.239, 0.124),
            new Predictor("pattern 1", "lateral_buckling_inelastic", 1.054, 0.108),
            new Predictor("pattern 2", "lateral_buckling_inelastic_2", 1.028, 0.105));

    record CheckedSpecimen(Specimen specimen, GirderChecks checks) {
        double predicted(String id) {
            return checks.value(id).orElseThrow();
        }
    }

    LateralBucklingTests() {
        super("Lateral buckling: test over prediction, as mean (coefficient of variation)");
    }

    static List<CheckedSpecimen> trials() {
        return Specimen.all().stream()
                .map(specimen -> new CheckedSpecimen(specimen, specimen.check()))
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

    static DescriptiveStatistics ratios(List<CheckedSpecimen> trials, Predicate<Specimen> group, String id) {
        return new DescriptiveStatistics(trials.stream()
                .filter(trial -> group.test(trial.specimen))
                .mapToDouble(trial -> trial.specimen.testMoment() / trial.predicted(id))
                .toArray());
    }

    static double scatter(DescriptiveStatistics ratios) {
        return ratios.getStandardDeviation() / ratios.getMean();
    }

    @Override
    void compareAll() {
        List<CheckedSpecimen> trials = trials();
        for (Predictor method : PREDICTORS) {
            DescriptiveStatistics all = ratios(trials, specimen -> true, method.id);
            String name = "Fukumoto's " + all.getN() + " tests over " + method.name + ": ";
            checks.add(SEPARATE.check(name + "mean", method.mean, all.getMean(), MEAN_TOLERANCE));
            checks.add(
                    SEPARATE.check(name + "coefficient of variation", method.scatter, scatter(all), SCATTER_TOLERANCE));
        }
        table.add(Stream.concat(
                        Stream.of("Specimens", "Number"), PREDICTORS.stream().map(Predictor::name))
                .toList());
        groups().forEach((name, group) -> table.add(Stream.concat(
                        Stream.of(
                                name,
                                Long.toString(trials.stream()
                                        .map(CheckedSpecimen::specimen)
                                        .filter(group)
                                        .count())),
                        PREDICTORS.stream()
                                .map(method -> ratios(trials, group, method.id))
                                .map(ratios ->
                                        String.format(Locale.ROOT, "%.3f (%.3f)", ratios.getMean(), scatter(ratios))))
                .toList()));
        remarks.add("The tests are those of Fukumoto, Fujiwara and Watanabe (1971). Their design line (8) was"
                + " drawn from these same tests, so it is not checked independently here.");
        plot(trials, PREDICTORS.get(0), "lateral-buckling-design", "the design line (8)");
        plot(trials, PREDICTORS.get(2), "lateral-buckling-inelastic", "the inelastic moment");
    }

    /** The moments are divided by the yield moment, so that small beams and large girders share one scale. */
    private void plot(List<CheckedSpecimen> trials, Predictor method, String file, String title) {
        DescriptiveStatistics all = ratios(trials, specimen -> true, method.id);
        DeferredPlot plot = newPlot(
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
        plot.guide("Test = prediction", diagonal, diagonal);
        plot.points(
                "Beams",
                scaled(trials, "beam", trial -> trial.predicted(method.id)),
                scaled(trials, "beam", trial -> trial.specimen.testMoment()));
        plot.curve("Mean", new double[] {0, 1.3 / all.getMean()}, diagonal);
        plot.points(
                "Girders",
                scaled(trials, "girder", trial -> trial.predicted(method.id)),
                scaled(trials, "girder", trial -> trial.specimen.testMoment()));
    }

    private static double[] scaled(
            List<CheckedSpecimen> trials, String kind, ToDoubleFunction<CheckedSpecimen> moment) {
        return trials.stream()
                .filter(trial -> trial.specimen.text("kind").equals(kind))
                .mapToDouble(trial -> moment.applyAsDouble(trial) / trial.specimen.yieldMoment())
                .toArray();
    }
}
