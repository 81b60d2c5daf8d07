package org.webpanel.postprocess.internal.fatigue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.postprocess.Life;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.internal.Frame;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Panel;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.Lazy;
import org.webpanel.solver.internal.SineSurface;
import org.webpanel.solver.internal.algebra.Vectors;
import org.webpanel.solver.internal.cycle.LoadSpan;
import org.webpanel.solver.internal.cycle.StressCurve;
import org.webpanel.solver.internal.cycle.WeldPoints;
import org.webpanel.solver.internal.cycle.WeldResponse;
import org.webpanel.solver.internal.plate.Plate;

/** Counts the cycles at every point of every weld, sums their damage, and finds the worst. */
public final class Assessment implements Life {
    /** Up to this many reversals times points, every point is counted in full. */
    private static final double AFFORDABLE = 1e7;

    /** Otherwise so many are, of those whose estimated damage is greatest. */
    private static final int CANDIDATES = 4;

    /** Points that differ by less are mirror images, and the first is taken. */
    private static final double TIE = 1e-6;

    /** The Miner sum of one block at one point. */
    private final class Tally implements Rainflow.Sink {
        private double largest;
        private double sum;

        @Override
        public void cycle(double from, double to, double count) {
            double range = Math.abs(to - from) * unit;
            largest = Math.max(largest, range);
            sum += count * fatigue.curve().damage(range * safety);
        }

        double damage() {
            return largest * safety > threshold ? sum : 0;
        }
    }

    private final Panel panel;
    private final Loading fatigue;
    private final WeldResponse response;
    private final LoadBlock block;
    private final SteadyCycle cycle;

    /** MPa to the response's unit of stress. */
    private final double unit;

    private final double safety;
    private final double threshold;
    private final double[] ranges;

    /** Of one block; zero at points that were not counted in full. */
    private final double[] damages;

    private final double loadCycles;
    private final int crack;
    private final Lazy<Boolean> pastYield;

    public Assessment(
            Panel panel, Loading fatigue, LoadBlock block, WeldResponse response, Supplier<Boolean> pastYield) {
        this.panel = panel;
        this.fatigue = fatigue;
        this.block = block;
        this.response = response;
        this.pastYield = new Lazy<>(pastYield);
        cycle = new SteadyCycle(response, block);
        unit = new Frame(panel).membraneStress();
        safety = fatigue.safety().product();
        threshold = CodeCurves.threshold(fatigue);
        ranges = new double[response.points().all().size()];
        damages = new double[ranges.length];
        int[] judged = response.judgedWelds().stream()
                .flatMapToInt(response.points()::on)
                .toArray();
        if (response.snaps() || (double) block.size() * ranges.length <= AFFORDABLE) {
            IntStream.range(0, ranges.length).forEach(this::count);
            loadCycles = block.size() <= 2 ? 1 : new LoadCycles(block).count();
        } else {
            LoadCycles cycles = new LoadCycles(block);
            Arrays.setAll(ranges, point -> unit * response.envelope(point));
            candidates(cycles, judged).forEach(this::count);
            loadCycles = cycles.count();
        }
        int mostDamaged = first(judged, damages);
        crack = damages[mostDamaged] > 0 ? mostDamaged : first(judged, ranges);
    }

    private void count(int point) {
        Tally tally = new Tally();
        cycle.count(point, tally);
        ranges[point] = tally.largest;
        damages[point] = tally.damage();
    }

    private IntStream candidates(LoadCycles cycles, int[] judged) {
        double[] estimates = new double[ranges.length];
        for (int point : judged) {
            if (ranges[point] * safety > threshold) {
                Tally tally = new Tally();
                cycles.estimate(response.curves(point).get(0), tally);
                estimates[point] = tally.sum;
            }
        }
        return Arrays.stream(judged)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(point -> -estimates[point])
                        .thenComparingDouble(point -> -ranges[point]))
                .limit(CANDIDATES)
                .mapToInt(Integer::intValue);
    }

    private static int first(int[] points, double[] values) {
        double largest =
                Arrays.stream(points).mapToDouble(point -> values[point]).max().orElseThrow();
        return Arrays.stream(points)
                .filter(point -> values[point] >= (1 - TIE) * largest)
                .findFirst()
                .orElseThrow();
    }

    private Peak peak(int point) {
        WeldPoints.Point at = response.points().all().get(point);
        double along = at.position() * panel.depth();
        double across = Plate.of(panel).offset(at.weld()) * panel.depth();
        return at.weld().isAlongX()
                ? new Peak(ranges[point], Math.min(along, panel.length()), across)
                : new Peak(ranges[point], Math.min(across, panel.length()), along);
    }

    @Override
    public WeldLine weld() {
        return response.points().all().get(crack).weld();
    }

    @Override
    public Peak range() {
        return peak(crack);
    }

    @Override
    public int face() {
        return response.points().all().get(crack).face();
    }

    @Override
    public double cycles() {
        return damages[crack] == 0 ? Double.POSITIVE_INFINITY : repeats() * loadCycles;
    }

    @Override
    public double repeats() {
        return fatigue.minerLimit() / damages[crack];
    }

    @Override
    public double damage() {
        return damages[crack] * fatigue.repeats();
    }

    @Override
    public boolean isEnough() {
        return damage() <= fatigue.minerLimit();
    }

    @Override
    public boolean isPastYield() {
        return pastYield.get();
    }

    @Override
    public Peak largestRange(WeldLine weld) {
        return peak(first(response.points().on(weld).toArray(), ranges));
    }

    /** For a part of this loading, which the response must cover. Whether the steel yields is not sought again. */
    public Assessment scaled(double part) {
        return new Assessment(
                panel, fatigue, new LoadBlock(block.reversals(), block.unit() / part), response, pastYield);
    }

    /**
     * How the range at the crack grows with each of some modes of the initial shape, in MPa for the whole mode. It
     * follows the bending stress between the loads of the greatest and the least stress, and leaves out the small
     * membrane part.
     */
    public double[] rangeGradient(List<Imperfection.Sine> modes) {
        WeldPoints.Point at = response.points().all().get(crack);
        List<StressCurve> curves = response.curves(crack);
        // Each entry is a stress, its branch and its load.
        List<double[]> samples = IntStream.range(0, curves.size())
                .boxed()
                .flatMap(branch -> Arrays.stream(Grid.evenly(
                                curves.get(branch).lowestLoad(),
                                curves.get(branch).highestLoad(),
                                20))
                        .mapToObj(load -> new double[] {curves.get(branch).at(load), branch, load}))
                .sorted(Comparator.comparingDouble(sample -> sample[0]))
                .toList();
        double[] gradient = new double[modes.size()];
        for (int sign : new int[] {1, -1}) {
            double[] sample = samples.get(sign > 0 ? samples.size() - 1 : 0);
            response.stateAt((int) sample[1], sample[2])
                    .momentGradient(at.weld(), at.position())
                    .ifPresent(rate -> Vectors.addTo(
                            gradient,
                            6 * unit * sign * at.face(),
                            modes.stream()
                                    .mapToDouble(mode -> rate.along(SineSurface.of(panel, List.of(mode))))
                                    .toArray()));
        }
        return gradient;
    }

    public Loading fatigue() {
        return fatigue;
    }

    public WeldResponse response() {
        return response;
    }

    public LoadSpan span() {
        return block.span();
    }

    /** Whether the panel snaps in every block, and not only in the first. */
    public boolean snapsRepeatedly() {
        return cycle.snaps();
    }

    /** The largest range at each point along one face of a weld. */
    public List<Peak> along(WeldLine weld, int face) {
        return response.points()
                .on(weld)
                .filter(point -> response.points().all().get(point).face() == face)
                .mapToObj(this::peak)
                .toList();
    }

    /** For drawing: entry k is the number of cycles at the crack, in all repeats, of at least k / 100 of its range. */
    public double[] spectrum() {
        Spectrum spectrum = new Spectrum(ranges[crack] / unit);
        cycle.count(crack, spectrum);
        return Vectors.times(fatigue.repeats(), spectrum.exceedances());
    }
}
