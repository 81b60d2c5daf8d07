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
 * The shape with the shortest life among the sums of some sine modes that stay within a height. From each of several
 * starts it climbs by Frank and Wolfe's method: towards the allowed shape that lies furthest along the gradient of
 * the stress range.
 */
public final class WorstShape {
    private static final int SINGLE_STARTS = 3;
    private static final int RANDOM_STARTS = 3;
    private static final int EIGENMODES = 3;
    private static final int MOST_STEPS = 16;

    /** Every start takes so many steps, and only the best go on. */
    private static final int FIRST_STEPS = 4;

    private static final int FINALISTS = 3;

    /** A step that raises the range by less ends the climb. */
    private static final double LEAST_GAIN = 1.001;

    /** The estimate is several times the error, and the shapes that are kept are solved again. */
    private static final double LOOSE = 0.08;

    /**
     * A shape and its analysis. The amplitudes are those of the sine modes over the height; none for a buckling mode.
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
        // The opposite sign is a mirror image, with the same life.
        List<Trial> singles = trials(
                grid.size() + EIGENMODES,
                threads,
                (k, cache) -> k < grid.size()
                        ? solve(
                                IntStream.range(0, grid.size())
                                        .mapToDouble(mode -> mode == k ? 1 : 0)
                                        .toArray(),
                                cache)
                        : solve(
                                new double[0],
                                List.of(new Imperfection.Eigenmode(k - grid.size() + 1, height)),
                                LOOSE,
                                cache));
        List<Trial> starts = singles.stream()
                .filter(trial -> trial.amplitudes.length > 0)
                .limit(SINGLE_STARTS)
                .toList();
        List<Trial> scouts = trials(
                starts.size() + RANDOM_STARTS,
                threads,
                (k, cache) -> (k < starts.size() ? Optional.of(starts.get(k)) : solve(random(k), cache))
                        .map(start -> climb(start, FIRST_STEPS, cache)));
        List<Trial> climbed = trials(
                Math.min(FINALISTS, scouts.size()),
                threads,
                (k, cache) -> Optional.of(climb(scouts.get(k), MOST_STEPS, cache)));
        List<Trial> close =
                Stream.concat(singles.stream().limit(2), climbed.stream()).toList();
        List<Optional<Trial>> settled = Workers.map(
                close.size(),
                threads,
                (k, cache) -> solve(
                        close.get(k).amplitudes,
                        close.get(k).result.panel().imperfections(),
                        job.analysis().tolerance(),
                        cache));
        worst = settled.stream()
                .flatMap(Optional::stream)
                .min(WORST_FIRST)
                .orElseThrow(() -> new InvalidInputException(
                        "--worst",
                        "no shape of this height could be solved under [load]; run the case with one, to see why"));
        worstSingle = settled.stream()
                .limit(2)
                .flatMap(Optional::stream)
                .min(WORST_FIRST)
                .orElse(worst);
    }

    /** Half-waves down to about a fifth of the depth, or of a shorter length. */
    public static Analysis.Divisions usualModes(Panel panel) {
        return new Analysis.Divisions(
                (int) Math.min(20, Math.max(4, Math.ceil(6 * panel.length() / panel.depth() - 1e-9))), 5);
    }

    private static List<Trial> trials(
            int count, int threads, BiFunction<Integer, FactorisationCache, Optional<Trial>> task) {
        // Only the leaders are kept, since each holds its whole solution.
        TreeMap<Integer, Trial> kept = new TreeMap<>();
        Workers.run(
                count,
                threads,
                (number, cache) -> task.apply(number, cache).ifPresent(trial -> {
                    synchronized (kept) {
                        kept.put(number, trial);
                        if (kept.size() > SINGLE_STARTS + EIGENMODES) {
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
        // To six digits, as the case file will hold them, and with room for that rounding.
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
                LOOSE,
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

    private Trial climb(Trial start, int steps, FactorisationCache cache) {
        Trial here = start;
        for (int step = 0; step < steps; step++) {
            double[] gradient = here.result
                    .assessment()
                    .orElseThrow()
                    .rangeGradient(IntStream.range(0, grid.size())
                            .mapToObj(k -> grid.mode(k, 1))
                            .toList());
            if (!(Vectors.norm(gradient) > 0)) {
                break;
            }
            double[] stride = Vectors.plus(grid.furthest(gradient), -1, here.amplitudes);
            Optional<Trial> better = Optional.empty();
            for (double part = 1;
                    better.isEmpty()
                            && part * height * Vectors.dot(gradient, stride) > (LEAST_GAIN - 1) * here.range()
                            && part > 0.1;
                    part /= 2.5) {
                Trial from = here;
                double[] moved = Vectors.plus(here.amplitudes, part, stride);
                better = solve(Vectors.times(1 / grid.height(moved), moved), cache)
                        .filter(trial -> WORST_FIRST.compare(trial, from) < 0);
            }
            if (better.isEmpty()) {
                break;
            }
            double gain = better.get().range() / here.range();
            here = better.get();
            if (gain < LEAST_GAIN) {
                break;
            }
        }
        return here;
    }

    /** The analysis of the worst shape, at the case's own load. */
    public PanelResult result() {
        return worst.result;
    }

    /** That of the worst single sine mode or buckling mode. */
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

    /** The shapes that gave no verdict, and so were passed over. */
    public int unsolved() {
        return unsolved.get();
    }
}
