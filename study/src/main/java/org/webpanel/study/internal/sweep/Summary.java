package org.webpanel.study.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.webpanel.io.internal.casefile.CaseReader;
import org.webpanel.io.internal.casefile.ExperimentDesign;
import org.webpanel.io.internal.casefile.Factor;
import org.webpanel.io.internal.export.JsonText;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.text.Names;
import org.webpanel.report.internal.text.Descriptions;

/** The statistics of a finished study. */
public final class Summary {
    /** The report lists the combinations one by one only up to this number. */
    static final int MOST_LISTED = 200;

    final CaseReader study;
    final ExperimentDesign design;
    final Outcomes outcomes;
    final StudyFatigue fatigue;

    /** The ranking and the map are drawn for this result. */
    final Outcomes.Measure primary;

    Summary(CaseReader study, ExperimentDesign design, Outcomes outcomes) {
        this.study = study;
        this.design = design;
        this.outcomes = outcomes;
        fatigue = new StudyFatigue(study, design, outcomes);
        primary = outcomes.has(Outcomes.Measure.FATIGUE_RANGE)
                ? Outcomes.Measure.FATIGUE_RANGE
                : Arrays.stream(outcomes.column(Outcomes.Measure.TOP_BENDING)).anyMatch(stress -> stress > 0)
                        ? Outcomes.Measure.TOP_BENDING
                        : Outcomes.Measure.DEFLECTION;
    }

    public String title() {
        return study.title().isBlank() ? "Parametric study" : study.title();
    }

    public boolean allConverged() {
        return outcomes.statuses.getOrDefault("converged", 0) == design.runs();
    }

    /** A probability of cracking needs a random sample whose runs have fatigue verdicts. */
    boolean hasProbabilities() {
        return design.isRandom() && outcomes.has(Outcomes.Measure.FATIGUE_CRACKS);
    }

    double[] sorted(Outcomes.Measure measure, int combination) {
        return outcomes.sorted(measure, combination * design.samples(), design.samples());
    }

    /** Returns a quantile of one combination's converged samples, or NaN if there are none. */
    double quantile(Outcomes.Measure measure, int combination, double share) {
        double[] values = sorted(measure, combination);
        return values.length == 0 ? Double.NaN : StatUtils.percentile(values, 100 * share);
    }

    FailureProbability probability(int combination) {
        double[] verdicts = sorted(Outcomes.Measure.FATIGUE_CRACKS, combination);
        return new FailureProbability(
                (int) Arrays.stream(verdicts).sum(), design.samples() - verdicts.length, design.samples());
    }

    /**
     * Ranks the keys by the share of the primary result's variance that each explains alone. That share is the
     * correlation ratio, corrected for sampling bias. A random key is cut into equally likely classes, and a random
     * shape is classed by its height.
     */
    Map<String, Double> ranking() {
        int classes = (int) Math.max(2, Math.min(30, Math.sqrt(design.samples()) / 2));
        Map<String, Double> shares = new HashMap<>();
        for (Factor factor : design.factors()) {
            if (factor instanceof Factor.Levels listed) {
                int stride = design.stride(listed) * design.samples();
                shares.put(factor.key(), share(run -> run / stride % listed.size(), listed.size()));
            } else if (!factor.key().endsWith(".random.seed")) {
                shares.put(factor.key(), share(run -> (int) (classes * design.share(factor, run)), classes));
            } else if (factor.key().equals(ExperimentDesign.SHAPE_SEED)
                    && design.factors().stream()
                            .noneMatch(other -> other.key().matches("imperfection\\.random\\.(height|rms)"))) {
                double[] heights = outcomes.column(Outcomes.Measure.INITIAL_DEFLECTION);
                double[] order = outcomes.sorted(Outcomes.Measure.INITIAL_DEFLECTION, 0, design.runs());
                if (order.length > 0 && order[order.length - 1] > 1.001 * order[0]) {
                    shares.put(
                            "the shape's largest height",
                            share(
                                    run -> (int)
                                            ((long) classes * Arrays.binarySearch(order, heights[run]) / order.length),
                                    classes));
                }
            }
        }
        return shares.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (a, b) -> a, LinkedHashMap::new));
    }

    private double share(IntUnaryOperator classOf, int classes) {
        double[] values = outcomes.column(primary);
        int[] known = IntStream.range(0, values.length)
                .filter(run -> !Double.isNaN(values[run]))
                .toArray();
        double mean =
                Arrays.stream(known).mapToDouble(run -> values[run]).average().orElse(0);
        double[] sums = new double[classes];
        int[] counts = new int[classes];
        double total = 0;
        for (int run : known) {
            sums[classOf.applyAsInt(run)] += values[run] - mean;
            counts[classOf.applyAsInt(run)]++;
            total += (values[run] - mean) * (values[run] - mean);
        }
        int[] used = IntStream.range(0, classes).filter(k -> counts[k] > 0).toArray();
        double between = Arrays.stream(used)
                .mapToDouble(k -> sums[k] * sums[k] / counts[k])
                .sum();
        double byChance = design.isRandom() && known.length > used.length
                ? (used.length - 1) * (total - between) / (known.length - used.length)
                : 0;
        return total <= 1e-18 * mean * mean * known.length ? 0 : Math.max(0, between - byChance) / total;
    }

    long cracked() {
        return Arrays.stream(outcomes.column(Outcomes.Measure.FATIGUE_CRACKS))
                .filter(verdict -> verdict == 1)
                .count();
    }

    String cracking() {
        return "in " + cracked() + " of the "
                + outcomes.sorted(Outcomes.Measure.FATIGUE_CRACKS, 0, design.runs()).length + " runs with a verdict";
    }

    private static String listCounts(Map<String, Integer> counts) {
        return counts.entrySet().stream()
                .map(entry -> entry.getValue() + " " + entry.getKey().replace('_', ' '))
                .collect(Collectors.joining(", "));
    }

    public String status() {
        return design.runs() + " runs: " + listCounts(outcomes.statuses);
    }

    /** Says why a pass may be false. */
    public List<String> warnings() {
        return fatigue.warnings();
    }

    /** Says why runs did not converge, with one line for each reason. */
    public List<String> failures() {
        return outcomes.reasons.values().stream()
                .map(reason -> (reason.count() == 1
                                ? "Run " + reason.run()
                                : reason.count() + " runs, first run " + reason.run())
                        + ": " + reason.message())
                .toList();
    }

    /** Returns the lines of the summary. They are plain ASCII, so that any console can show them. */
    public List<Descriptions.Line> findings() {
        List<Descriptions.Line> lines = new ArrayList<>();
        double[] values = outcomes.sorted(primary, 0, design.runs());
        if (values.length > 0) {
            lines.add(new Descriptions.Line(
                    "Results",
                    primary.label + " from " + Numbers.brief(values[0]) + " to "
                            + Numbers.brief(values[values.length - 1]) + ", median "
                            + Numbers.brief(StatUtils.percentile(values, 50))));
        }
        fatigue.demand().ifPresent(demand -> lines.add(new Descriptions.Line("Required", demand)));
        if (hasProbabilities() && design.combinations() <= 6) {
            IntStream.range(0, design.combinations())
                    .forEach(combination -> lines.add(new Descriptions.Line(
                            "Cracking",
                            (design.combinations() == 1 ? "" : design.describe(combination) + ": ")
                                    + probability(combination).inWords())));
        } else if (outcomes.has(Outcomes.Measure.FATIGUE_CRACKS)) {
            lines.add(new Descriptions.Line("Cracking", cracking()));
        }
        Map<String, Double> ranking = ranking();
        if (values.length > 1 && design.factors().size() > 1 && !ranking.isEmpty()) {
            lines.add(new Descriptions.Line(
                    "Matters most",
                    ranking.entrySet().stream()
                                    .limit(4)
                                    .map(entry -> entry.getKey() + " " + Math.round(100 * entry.getValue()) + "%")
                                    .collect(Collectors.joining(", "))
                            + " of the variance"));
        }
        if (!outcomes.notes.isEmpty()) {
            lines.add(new Descriptions.Line("Notes", listCounts(outcomes.notes) + "; see the table's column notes"));
        }
        return lines;
    }

    public String json(boolean indented) {
        return JsonText.of(indented, json -> {
            json.writeStartObject();
            json.writeNumberField("format", 1);
            json.writeStringField("status", allConverged() ? "converged" : "some_fell_short");
            json.writeStringField("title", study.title());
            json.writeNumberField("runs", design.runs());
            for (String status : List.of("converged", "tolerance_not_met", "load_not_reached", RunRow.FAILED)) {
                json.writeNumberField(status, outcomes.statuses.getOrDefault(status, 0));
            }
            json.writeStringField("required", fatigue.demand().orElse(null));
            json.writeArrayFieldStart("cracking");
            for (int combination = 0, count = hasProbabilities() ? design.combinations() : 0;
                    combination < count;
                    combination++) {
                FailureProbability probability = probability(combination);
                json.writeStartObject();
                json.writeStringField("combination", design.describe(combination));
                json.writeNumberField("samples", probability.samples());
                json.writeNumberField("cracked", probability.cracked());
                json.writeNumberField("unknown", probability.unknown());
                JsonText.number(json, "probability", probability.estimate());
                JsonText.number(json, "lower", probability.lower());
                JsonText.number(json, "upper", probability.upper());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeStringField("ranked_by", Names.key(primary));
            json.writeArrayFieldStart("ranking");
            for (Map.Entry<String, Double> entry : ranking().entrySet()) {
                json.writeStartObject();
                json.writeStringField("key", entry.getKey());
                JsonText.number(json, "share", entry.getValue());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }
}
