package org.webpanel.analysis.internal.limit;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.analysis.internal.run.Job;
import org.webpanel.analysis.internal.run.PanelResult;
import org.webpanel.analysis.internal.run.Workers;
import org.webpanel.analysis.internal.warnings.PanelSymmetry;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.shape.RandomShape;
import org.webpanel.model.internal.shape.SineGrid;
import org.webpanel.postprocess.Life;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.FactorisationCache;

/**
 * Finds the initial shape with the shortest life among the sums of sine modes that stay within a given height. It
 * maximises the stress range from several starting shapes by the Frank-Wolfe method, in which each step moves towards
 * the allowed shape that lies furthest along the gradient.
 */
public final class WorstShape {
    private static final int SINGLE_STARTS = 3;
    private static final int RANDOM_STARTS = 3;
    private static final int EIGENMODES = 3;
    private static final int MOST_STEPS = 16;

    /** Every starting shape is improved for this many steps, and only the most severe ones are improved further. */
    private static final int FIRST_STEPS = 4;

    private static final int CONTINUED_STARTS = 3;

    /** The iteration ends when a step multiplies the stress range by less than this factor. */
    private static final double LEAST_GAIN = 1.001;

    /**
     * The search can use a loose tolerance, because the error estimate is several times the true error, and the final
     * shapes are solved again at the case's own tolerance.
     */
    private static final double SEARCH_TOLERANCE = 0.08;

    /**
     * A trial holds a shape and its analysis. The amplitudes are those of the sine modes, divided by the height. A
     * buckling mode has none.
     */
    private record Trial(double[] amplitudes, PanelResult result) {
        double range() {
            return result.life().map(life -> life.range().value()).orElse(-1.0);
        }

        double damage() {
            return result.life().map(Life::damage).orElse(-1.0);
        }
    }

    private static final Comparator<Trial> WORST_FIRST = Comparator.comparingDouble(Trial::damage)
            .thenComparingDouble(Trial::range)
            .reversed();

    private final Job job;
    private final double height;
    private final Analysis.Divisions modes;
    private final SineGrid grid;

    /** So many trials are kept, which leaves enough sine modes to start from if every eigenmode is worse. */
    private final int leaders;

    private final AtomicInteger analyses = new AtomicInteger();
    private final AtomicInteger unsolved = new AtomicInteger();
    private final Trial worst;
    private final Trial worstSingle;

    /** Takes the flatness tolerance in mm, and the highest m and n. The case's own shape is set aside. */
    public WorstShape(Job job, double height, Analysis.Divisions modes, int threads) {
        this.job = job;
        this.height = height;
        this.modes = modes;
        grid = new SineGrid(modes.alongX(), modes.alongY());
        // Pressure alone has no buckling modes. The opposite sign needs no trial where it gives a mirror image.
        int shapes = grid.size() + (job.load().sigma() == 0 && job.load().tau() == 0 ? 0 : EIGENMODES);
        int signs = PanelSymmetry.isMirrored(job.panel(), job.load()) ? 1 : 2;
        leaders = SINGLE_STARTS + signs * EIGENMODES;
        List<Trial> singles =
                trials(signs * shapes, threads, (k, cache) -> single(k % shapes, k < shapes ? 1 : -1, cache));
        List<Trial> starts = singles.stream()
                .filter(trial -> trial.amplitudes.length > 0)
                .limit(SINGLE_STARTS)
                .toList();
        List<Trial> improved = trials(
                starts.size() + RANDOM_STARTS,
                threads,
                (k, cache) -> (k < starts.size() ? Optional.of(starts.get(k)) : solve(random(k), cache))
                        .map(start -> maximise(start, FIRST_STEPS, cache)));
        List<Trial> optima = trials(
                Math.min(CONTINUED_STARTS, improved.size()),
                threads,
                (k, cache) -> Optional.of(maximise(improved.get(k), MOST_STEPS, cache)));
        List<Trial> best =
                Stream.concat(singles.stream().limit(2), optima.stream()).toList();
        List<Optional<Trial>> accurate = Workers.map(
                best.size(),
                threads,
                (k, cache) -> solve(
                        best.get(k).amplitudes,
                        best.get(k).result.panel().imperfections(),
                        job.analysis().tolerance(),
                        cache));
        worst = accurate.stream()
                .flatMap(Optional::stream)
                .min(WORST_FIRST)
                .orElseThrow(() -> new InvalidInputException(
                        "--worst",
                        "no shape of this height could be solved under [load]; run the case with one, to see why"));
        worstSingle = accurate.stream()
                .limit(2)
                .flatMap(Optional::stream)
                .min(WORST_FIRST)
                .orElse(worst);
    }

    /** By default, the shortest half-wave is about a fifth of the depth, and shorter in a short panel. */
    public static Analysis.Divisions usualModes(Panel panel) {
        return new Analysis.Divisions(
                (int) Math.min(20, Math.max(4, Math.ceil(6 * panel.length() / panel.depth() - 1e-9))), 5);
    }

    /** Solves one sine mode at the full height, or a buckling mode if the number is past the last sine mode. */
    private Optional<Trial> single(int number, int sign, FactorisationCache cache) {
        if (number >= grid.size()) {
            Imperfection mode = new Imperfection.Eigenmode(number - grid.size() + 1, sign * height);
            return solve(new double[0], List.of(mode), SEARCH_TOLERANCE, cache);
        }
        double[] amplitudes = new double[grid.size()];
        amplitudes[number] = sign;
        return solve(amplitudes, cache);
    }

    private List<Trial> trials(int count, int threads, BiFunction<Integer, FactorisationCache, Optional<Trial>> task) {
        // Only the most severe trials are kept, since each holds its whole solution in memory.
        TreeMap<Integer, Trial> kept = new TreeMap<>();
        Workers.run(
                count,
                threads,
                (number, cache) -> task.apply(number, cache).ifPresent(trial -> {
                    synchronized (kept) {
                        kept.put(number, trial);
                        if (kept.size() > leaders) {
                            kept.remove(Collections.max(
                                            kept.descendingMap().entrySet(), Map.Entry.comparingByValue(WORST_FIRST))
                                    .getKey());
                        }
                    }
                }));
        return kept.values().stream().sorted(WORST_FIRST).toList();
    }

    private double[] random(int seed) {
        double[] amplitudes = new RandomShape(modes.alongX(), modes.alongY(), 1).draw(job.panel(), seed);
        return Vectors.times(1 / grid.height(amplitudes), amplitudes);
    }

    private Optional<Trial> solve(double[] amplitudes, FactorisationCache cache) {
        // The case file will hold six digits of each amplitude, so the height leaves room for that rounding.
        double scale =
                Arrays.stream(amplitudes).filter(amplitude -> amplitude != 0).count() > 1
                        ? (1 - 1e-4) * height
                        : height;
        return solve(
                amplitudes,
                IntStream.range(0, amplitudes.length)
                        .filter(k -> Math.abs(amplitudes[k]) > 1e-7)
                        .<Imperfection>mapToObj(k ->
                                grid.mode(k, Double.parseDouble(Numbers.rounded(scale * amplitudes[k], 6))))
                        .toList(),
                SEARCH_TOLERANCE,
                cache);
    }

    private Optional<Trial> solve(
            double[] amplitudes, List<Imperfection> parts, double tolerance, FactorisationCache cache) {
        Panel.Builder panel = job.panel().toBuilder().clearImperfections();
        parts.forEach(panel::imperfection);
        analyses.incrementAndGet();
        try {
            PanelResult result = job.withPanel(panel.build())
                    .withAnalysis(job.analysis().withTolerance(tolerance))
                    .run(cache);
            if (result.life().isPresent()) {
                return Optional.of(new Trial(amplitudes, result));
            }
        } catch (InvalidInputException e) {
            // This shape cannot hold the residual stress, or the load has no such buckling mode.
        }
        unsolved.incrementAndGet();
        return Optional.empty();
    }

    private Trial maximise(Trial start, int steps, FactorisationCache cache) {
        Trial current = start;
        for (int step = 0; step < steps; step++) {
            double[] gradient = current.result
                    .assessment()
                    .orElseThrow()
                    .rangeGradient(IntStream.range(0, grid.size())
                            .mapToObj(k -> grid.mode(k, 1))
                            .toList());
            if (!(Vectors.norm(gradient) > 0)) {
                break;
            }
            double[] direction = Vectors.plus(grid.furthest(gradient), -1, current.amplitudes);
            Optional<Trial> better = Optional.empty();
            for (double part = 1;
                    better.isEmpty()
                            && part * height * Vectors.dot(gradient, direction) > (LEAST_GAIN - 1) * current.range()
                            && part > 0.1;
                    part /= 2.5) {
                Trial from = current;
                double[] moved = Vectors.plus(current.amplitudes, part, direction);
                better = solve(Vectors.times(1 / grid.height(moved), moved), cache)
                        .filter(trial -> WORST_FIRST.compare(trial, from) < 0);
            }
            if (better.isEmpty()) {
                break;
            }
            double gain = better.get().range() / current.range();
            current = better.get();
            if (gain < LEAST_GAIN) {
                break;
            }
        }
        return current;
    }

    /** Returns the analysis of the worst shape, at the case's own load. */
    public PanelResult result() {
        return worst.result;
    }

    /** Returns the analysis of the worst single sine mode or buckling mode. */
    public PanelResult single() {
        return worstSingle.result;
    }

    public double height() {
        return height;
    }

    public Analysis.Divisions modes() {
        return modes;
    }

    public int analyses() {
        return analyses.get();
    }

    /** Returns the number of shapes that were skipped because their analysis gave no life. */
    public int unsolved() {
        return unsolved.get();
    }
}
