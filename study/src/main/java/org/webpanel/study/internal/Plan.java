package org.webpanel.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.internal.Numbers;
import org.webpanel.solver.internal.shape.Draws;

/**
 * The runs of a study. They go through the combinations of the listed keys, the first key slowest, with every sample
 * of the random keys in each. A sample has the same draws in every combination, which makes comparisons between them
 * sharper.
 */
public final class Plan {
    public static final int MOST_RUNS = 1_000_000;

    /** The key that gives each sample its own random shape. */
    public static final String SHAPE_SEED = "imperfection.random.seed";

    private final List<Factor> factors;
    private final int samples;
    private final int combinations;
    private final long seed;

    /** For Latin hypercube sampling, each random key's stratum in each sample. */
    private final Map<String, int[]> strata = new HashMap<>();

    Plan(Entry root) {
        factors = new ArrayList<>(new VaryReader(root).factors());
        Function<String, Optional<Entry>> study = name -> root.find("study").flatMap(table -> table.find(name));
        boolean shapes = root.closestTo(SHAPE_SEED).key.equals("imperfection.random")
                || factors.stream().anyMatch(factor -> factor.key().startsWith("imperfection.random."));
        if (shapes
                && !root.closestTo(SHAPE_SEED).key.equals(SHAPE_SEED)
                && factors.stream().noneMatch(factor -> factor.key().equals(SHAPE_SEED))) {
            factors.add(new Factor.Spread(SHAPE_SEED, "", share -> Math.floor(1e9 * share)));
        }
        if (factors.isEmpty()) {
            throw new InvalidInputException(
                            "vary",
                            "is missing, so there is nothing to sweep; add [[vary]] with"
                                    + " key = \"load.sigma\" and values = [100, 150]")
                    .at(root.place);
        }
        boolean random = factors.stream().anyMatch(Factor.Spread.class::isInstance);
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
                    .filter(Factor.Spread.class::isInstance)
                    .forEach(factor -> strata.put(factor.key(), shuffled(factor)));
        }
    }

    /** Returns their number. */
    static int requireRuns(Entry blamed, List<Factor> factors, int samples) {
        double runs = factors.stream()
                .mapToDouble(factor -> factor instanceof Factor.Levels listed ? listed.size() : 1)
                .reduce(samples, (a, b) -> a * b);
        if (runs > MOST_RUNS) {
            throw blamed.fault("gives " + Numbers.exact(runs) + " runs, and the limit is " + MOST_RUNS
                    + "; use fewer values or samples, or split the study");
        }
        return (int) runs;
    }

    /** By its key, so that adding a factor to a study changes no other's draws. */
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

    /** How many combinations lie between one level of a key and the next. */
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

    /** The share of a random key's distribution that lies below a run's draw. */
    public double share(Factor factor, int run) {
        int sample = run % samples;
        double share = Draws.uniform(seed, stream(factor), sample);
        int[] order = strata.get(factor.key());
        return order == null ? share : Math.min(Math.nextDown(1.0), (order[sample] + share) / samples);
    }

    /** A key's value in a run, counted from 0, as TOML. */
    public String value(Factor factor, int run) {
        if (factor instanceof Factor.Levels listed) {
            return listed.value().apply(level(listed, run / samples));
        }
        return VaryReader.toToml(((Factor.Spread) factor).quantile().applyAsDouble(share(factor, run)), factor.unit());
    }

    /** A run's changes to the case, each {@code KEY=VALUE}. */
    public List<String> settings(int run) {
        return factors.stream()
                .map(factor -> factor.key() + "=" + value(factor, run))
                .toList();
    }

    /** A combination in words, leaving out some keys. */
    public String describe(int combination, Factor... except) {
        return levels().stream()
                .filter(factor ->
                        Arrays.stream(except).noneMatch(other -> other.key().equals(factor.key())))
                .map(factor -> factor.key() + " = " + factor.name(level(factor, combination)))
                .collect(Collectors.joining(", "));
    }
}
