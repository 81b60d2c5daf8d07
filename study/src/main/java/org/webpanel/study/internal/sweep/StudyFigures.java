package org.webpanel.study.internal.sweep;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.webpanel.io.internal.casefile.ExperimentDesign;
import org.webpanel.io.internal.casefile.Factor;
import org.webpanel.model.internal.text.Names;
import org.webpanel.report.internal.plot.BarPlot;
import org.webpanel.report.internal.plot.Figure;
import org.webpanel.report.internal.plot.LinePlot;
import org.webpanel.report.internal.plot.MapPlot;

/** Chooses the plots that suit a study. Where keys are random, curves and maps are of the median. */
final class StudyFigures {
    private static final int MOST_CURVES = 7;
    private static final int MOST_POINTS = 400;

    private final Summary summary;
    private final ExperimentDesign design;
    private final Map<String, Figure> figures = new LinkedHashMap<>();

    /** These are the listed keys with more than one level. Numeric keys come first, and longer lists before shorter. */
    private final List<Factor.Levels> axes;

    private StudyFigures(Summary summary) {
        this.summary = summary;
        design = summary.design;
        axes = design.levels().stream()
                .filter(factor -> factor.size() > 1)
                .sorted(Comparator.<Factor.Levels, Boolean>comparing(factor -> !factor.isNumeric())
                        .thenComparingInt(factor -> -factor.size()))
                .toList();
    }

    static Map<String, Figure> of(Summary summary) {
        StudyFigures study = new StudyFigures(summary);
        if (summary.outcomes.has(summary.primary)) {
            study.drawAll();
        }
        return study.figures;
    }

    private void drawAll() {
        List<Outcomes.Measure> measures = Stream.of(
                        Outcomes.Measure.FATIGUE_RANGE, Outcomes.Measure.TOP_BENDING, Outcomes.Measure.DEFLECTION)
                .filter(summary.outcomes::has)
                .toList();
        if (!axes.isEmpty()) {
            if (summary.hasProbabilities()) {
                curves(
                        "cracking",
                        "Probability of cracking (%)",
                        "Probability of cracking",
                        "95% interval",
                        combination -> {
                            FailureProbability probability = summary.probability(combination);
                            return new double[] {
                                100 * probability.estimate(), 100 * probability.lower(), 100 * probability.upper()
                            };
                        });
            }
            for (Outcomes.Measure measure : measures) {
                curves(
                        "curves-" + file(measure),
                        measure.label,
                        measure.title + (design.isRandom() ? ", median" : ""),
                        design.isRandom() ? "5% and 95% of samples" : "",
                        combination -> DoubleStream.of(0.5, 0.05, 0.95)
                                .map(share -> summary.quantile(measure, combination, share))
                                .toArray());
            }
        }
        // A map interpolates between levels, which has no meaning for keys that are whole numbers.
        if (axes.size() > 1
                && axes.stream()
                        .limit(2)
                        .allMatch(axis -> axis.isNumeric() && !axis.key().matches(".*\\.(m|n|number|sides|seed)"))) {
            map();
        }
        if (design.isRandom()) {
            if (summary.hasProbabilities() && axes.isEmpty()) {
                lifeDistribution();
            }
            for (Outcomes.Measure measure : measures) {
                double[] values = summary.outcomes.sorted(measure, 0, design.runs());
                figures.put(
                        "histogram-" + file(measure),
                        BarPlot.histogram(
                                values,
                                measure.label,
                                measure.title + " over all runs",
                                values.length + " converged runs of " + design.runs()));
            }
            if (design.factors().stream().anyMatch(factor -> factor.key().equals(ExperimentDesign.SHAPE_SEED))) {
                scatter();
            }
        }
        Map<String, Double> shares = summary.ranking();
        if (design.factors().size() > 1 || shares.size() > 1) {
            shares.put(
                    design.isRandom() ? "the rest: random shape, keys together" : "keys together",
                    Math.max(
                            0,
                            1
                                    - shares.values().stream()
                                            .mapToDouble(share -> share)
                                            .sum()));
            shares.replaceAll((key, share) -> 100 * share);
            figures.put(
                    "ranking",
                    BarPlot.ranking(
                            shares,
                            "Share of the variance (%)",
                            "What matters most",
                            "For the " + summary.primary.title.toLowerCase(Locale.ROOT)));
        }
    }

    private static String file(Outcomes.Measure measure) {
        return Names.key(measure).replace('_', '-');
    }

    /** Chooses at most {@code most} evenly spaced levels, in ascending order of their values. */
    private static int[] levels(Factor.Levels factor, int most) {
        int[] order = IntStream.range(0, factor.size())
                .boxed()
                .sorted(Comparator.comparingDouble(level -> factor.numbers()[level]))
                .mapToInt(level -> level)
                .toArray();
        int count = Math.min(most, order.length);
        return IntStream.range(0, count)
                .map(k -> order[(int) Math.round((double) k * (order.length - 1) / (count - 1))])
                .toArray();
    }

    /** Any keys beyond the two that are drawn stay at their middle level. */
    private int middleCombination() {
        return axes.stream()
                .skip(2)
                .mapToInt(factor -> design.stride(factor) * ((factor.size() - 1) / 2))
                .sum();
    }

    private String fixedKeysNote() {
        return axes.size() > 2 ? "At " + design.describe(middleCombination(), axes.get(0), axes.get(1)) : "";
    }

    /** Draws a family of curves. For each combination, {@code values} gives the value and the two ends of its band. */
    private void curves(String name, String label, String title, String band, IntFunction<double[]> values) {
        Factor.Levels along = axes.get(0);
        int[] steps = levels(along, along.isNumeric() ? MOST_POINTS : 12);
        double[] x = IntStream.range(0, steps.length)
                .mapToDouble(k -> along.isNumeric() ? along.numbers()[steps[k]] : k)
                .toArray();
        LinePlot plot = along.isNumeric()
                ? LinePlot.fitted(along.label(), label)
                : LinePlot.overNames(
                        along.label(),
                        Arrays.stream(steps).mapToObj(along::name).toList(),
                        label);
        boolean family = axes.size() > 1;
        for (int member : family ? levels(axes.get(1), MOST_CURVES) : new int[1]) {
            int first = middleCombination() + (family ? member * design.stride(axes.get(1)) : 0);
            List<double[]> points = Arrays.stream(steps)
                    .mapToObj(level -> values.apply(first + level * design.stride(along)))
                    .toList();
            IntFunction<double[]> part =
                    k -> points.stream().mapToDouble(point -> point[k]).toArray();
            plot.dottedCurve(family ? axes.get(1).name(member) : title, x, part.apply(0));
            if (!band.isEmpty()) {
                plot.band(x, part.apply(1), part.apply(2));
            }
        }
        figures.put(
                name,
                plot.figure(
                        title,
                        family ? "A curve for each " + axes.get(1).key() : "",
                        band.isEmpty() ? "" : "Shaded: " + band,
                        fixedKeysNote()));
    }

    private void map() {
        List<int[]> levels =
                axes.stream().limit(2).map(axis -> levels(axis, 100)).toList();
        IntFunction<double[]> numbers = k -> Arrays.stream(levels.get(k))
                .mapToDouble(level -> axes.get(k).numbers()[level])
                .toArray();
        double[] x = numbers.apply(0);
        double[] y = numbers.apply(1);
        double[][] values = Arrays.stream(levels.get(1))
                .mapToObj(row -> Arrays.stream(levels.get(0))
                        .mapToDouble(column -> summary.quantile(
                                summary.primary,
                                middleCombination()
                                        + row * design.stride(axes.get(1))
                                        + column * design.stride(axes.get(0)),
                                0.5))
                        .toArray())
                .toArray(double[][]::new);
        if (x[0] < x[x.length - 1]
                && y[0] < y[y.length - 1]
                && Arrays.stream(values).flatMapToDouble(Arrays::stream).anyMatch(Double::isFinite)) {
            figures.put(
                    "map",
                    MapPlot.of(
                            x,
                            y,
                            values,
                            List.of(axes.get(0).label(), axes.get(1).label(), summary.primary.label),
                            summary.primary.title + " over two keys",
                            fixedKeysNote()));
        }
    }

    /** Plots the probability of a crack against the number of cycles. */
    private void lifeDistribution() {
        double[] all = summary.sorted(Outcomes.Measure.FATIGUE_CYCLES, 0);
        int finite = (int) Arrays.stream(all).filter(Double::isFinite).count();
        if (finite < 2) {
            return;
        }
        int[] ranks = IntStream.range(0, MOST_POINTS / 4)
                .map(k -> (int) ((long) k * (finite - 1) / (MOST_POINTS / 4 - 1)))
                .distinct()
                .toArray();
        double[] cycles = Arrays.stream(ranks).mapToDouble(rank -> all[rank]).toArray();
        List<FailureProbability> probabilities = Arrays.stream(ranks)
                .mapToObj(rank -> new FailureProbability(rank + 1, design.samples() - all.length, design.samples()))
                .toList();
        Function<ToDoubleFunction<FailureProbability>, double[]> percent = part -> probabilities.stream()
                .mapToDouble(part)
                .map(share -> 100 * share)
                .toArray();
        LinePlot plot = LinePlot.logarithmic("Cycles", true, "Probability of a crack by then (%)", false);
        plot.curve("Estimate", cycles, percent.apply(FailureProbability::estimate));
        plot.band(cycles, percent.apply(FailureProbability::lower), percent.apply(FailureProbability::upper));
        figures.put(
                "cracking",
                plot.figure(
                        "Probability of cracking",
                        "Shaded: 95% interval",
                        (all.length - finite) + " of " + design.samples() + " have an unlimited life",
                        summary.fatigue
                                .demand()
                                .map(demand -> "Required: " + demand)
                                .orElse("")));
    }

    /** Plots the result against the shape's height, which shows how little the height alone predicts. */
    private void scatter() {
        double[] heights = summary.outcomes.column(Outcomes.Measure.INITIAL_DEFLECTION);
        double[] results = summary.outcomes.column(summary.primary);
        int[] runs = IntStream.iterate(0, run -> run < design.runs(), run -> run + 1 + design.runs() / 1001)
                .filter(run -> !Double.isNaN(results[run]))
                .toArray();
        double[] x = Arrays.stream(runs).mapToDouble(run -> heights[run]).toArray();
        if (x.length > 1 && StatUtils.max(x) > 1.001 * StatUtils.min(x)) {
            LinePlot plot = new LinePlot(Outcomes.Measure.INITIAL_DEFLECTION.label, summary.primary.label);
            plot.cloud(
                    runs.length + " runs",
                    x,
                    Arrays.stream(runs).mapToDouble(run -> results[run]).toArray());
            figures.put("height", plot.figure(summary.primary.title + " against the shape's height"));
        }
    }
}
