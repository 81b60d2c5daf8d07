package org.webpanel.io.internal.casefile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.shape.Draws;
import org.webpanel.solver.InvalidInputException;

/**
 * The design of experiments, which lists the runs of a study. They go through every combination of the listed keys,
 * with the first key changing slowest. Each combination has every sample of the random keys. A sample has the same
 * draws in every combination (common random numbers), which makes comparisons between them sharper.
 */
public final class ExperimentDesign {
    public static final int MOST_RUNS = 1_000_000;

    /** The key that gives each sample its own random shape. */
    public static final String SHAPE_SEED = "imperfection.random.seed";

    private final List<Factor> factors;
    private final int samples;
    private final int combinations;
    private final long seed;

    /** For Latin hypercube sampling, this holds each random key's stratum in each sample. */
    private final Map<String, int[]> strata = new HashMap<>();

    ExperimentDesign(Entry root) {
        factors = new ArrayList<>(new VaryReader(root).factors());
        Function<String, Optional<Entry>> study = name -> root.find("study").flatMap(table -> table.find(name));
        Stream.concat(
                        Stream.of("imperfection"),
                        ShapeReader.tables(root).stream().map(table -> table.key))
                .distinct()
                .forEach(shape -> addSeed(root, shape + ".random"));
        if (factors.isEmpty()) {
            throw new InvalidInputException(
                            "vary",
                            "is missing, so there is nothing to sweep; add [[vary]] with"
                                    + " key = \"load.sigma\" and values = [100, 150]")
                    .at(root.place);
        }
        boolean random = factors.stream().anyMatch(Factor.Distribution.class::isInstance);
        // With no random key, every sample would be the same run.
        int asked = study.apply("samples").map(Entry::wholeNumber).orElse(100);
        if (asked < 1) {
            throw root.closestTo("study.samples").fault("must be at least 1, but is " + asked);
        }
        samples = random ? asked : 1;
        seed = study.apply("seed").map(Entry::wholeNumber).orElse(1);
        combinations = requireRuns(root.closestTo("study.samples"), factors, samples) / samples;
        if (study.apply("sampling")
                .filter(entry ->
                        entry.word(List.of("random", "latin-hypercube")).startsWith("latin"))
                .isPresent()) {
            factors.stream()
                    .filter(Factor.Distribution.class::isInstance)
                    .forEach(factor -> strata.put(factor.key(), shuffled(factor)));
        }
    }

    /** A random shape with no seed of its own gets a new one in each sample. */
    private void addSeed(Entry root, String random) {
        String key = random + ".seed";
        String given = root.closestTo(key).key;
        boolean isRandom = given.equals(random)
                || factors.stream().anyMatch(factor -> factor.key().startsWith(random + "."));
        if (isRandom
                && !given.equals(key)
                && factors.stream().noneMatch(factor -> factor.key().equals(key))) {
            factors.add(new Factor.Distribution(key, "", share -> Math.floor(1e9 * share)));
        }
    }

    /** Returns the number of runs, and refuses a study that has too many. */
    static int requireRuns(Entry entry, List<Factor> factors, int samples) {
        double runs = factors.stream()
                .mapToDouble(factor -> factor instanceof Factor.Levels listed ? listed.size() : 1)
                .reduce(samples, (a, b) -> a * b);
        if (runs > MOST_RUNS) {
            throw entry.fault("gives " + Numbers.exact(runs) + " runs, and the limit is " + MOST_RUNS
                    + "; use fewer values or samples, or split the study");
        }
        return (int) runs;
    }

    /** The random stream depends on the key alone, so that adding a factor changes the draws of no other. */
    private static long stream(Factor factor) {
        return factor.key().hashCode();
    }

    private int[] shuffled(Factor factor) {
        int[] order = new int[samples];
        for (int k = 0; k < samples; k++) {
            int other = (int) ((k + 1) * Draws.uniform(seed, stream(factor), -1L - k));
            order[k] = order[other];
            order[other] = k;
        }
        return order;
    }

    public List<Factor> factors() {
        return Collections.unmodifiableList(factors);
    }

    public List<Factor.Levels> levels() {
        return factors.stream()
                .filter(Factor.Levels.class::isInstance)
                .map(Factor.Levels.class::cast)
                .toList();
    }

    public boolean isRandom() {
        return levels().size() < factors.size();
    }

    public int samples() {
        return samples;
    }

    public int combinations() {
        return combinations;
    }

    public int runs() {
        return samples * combinations;
    }

    /** Returns the number of combinations between one level of a key and the next. */
    public int stride(Factor.Levels factor) {
        int stride = 1;
        for (int k = factors.size() - 1; !factors.get(k).key().equals(factor.key()); k--) {
            stride *= factors.get(k) instanceof Factor.Levels later ? later.size() : 1;
        }
        return stride;
    }

    public int level(Factor.Levels factor, int combination) {
        return combination / stride(factor) % factor.size();
    }

    /** Returns the cumulative probability of a run's draw of a random key. */
    public double share(Factor factor, int run) {
        int sample = run % samples;
        double share = Draws.uniform(seed, stream(factor), sample);
        int[] order = strata.get(factor.key());
        return order == null ? share : Math.min(Math.nextDown(1.0), (order[sample] + share) / samples);
    }

    /** Returns a key's value in a run, as TOML. Runs are counted from 0. */
    public String value(Factor factor, int run) {
        if (factor instanceof Factor.Levels listed) {
            return listed.value().apply(level(listed, run / samples));
        }
        return VaryReader.toToml(
                ((Factor.Distribution) factor).quantile().applyAsDouble(share(factor, run)), factor.unit());
    }

    /** Returns a run's changes to the case, each as {@code KEY=VALUE}. */
    public List<String> settings(int run) {
        return factors.stream()
                .map(factor -> factor.key() + "=" + value(factor, run))
                .toList();
    }

    /** Describes a combination in words, without the keys in {@code except}. */
    public String describe(int combination, Factor... except) {
        return levels().stream()
                .filter(factor ->
                        Arrays.stream(except).noneMatch(other -> other.key().equals(factor.key())))
                .map(factor -> factor.key() + " = " + factor.name(level(factor, combination)))
                .collect(Collectors.joining(", "));
    }
}
