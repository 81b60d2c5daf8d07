package org.webpanel.postprocess.internal.fatigue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.webpanel.postprocess.internal.response.WeldResponse;

/** The largest stress range and the damage of one pass at every point of every weld. */
final class WeldDamage {
    /** Every point is counted in full while the turning points times the weld points are no more than this. */
    private static final double MOST_COUNTED = 1e7;

    /** Beyond that, only so many points are counted in full. They have the greatest estimated damage. */
    private static final int CANDIDATES = 4;

    /** Points that differ by less are mirror images, and the first is taken. */
    private static final double TIE = 1e-6;

    final StressCycles cycles;

    /** The load has so many cycles in one pass. */
    final double loadCycles;

    /** This point has the greatest damage of all judged points, or the greatest range if none is damaged. */
    final int critical;

    private final FatigueCase fatigue;
    private final double unit;
    private final int[] judged;
    private final double[] ranges;

    /** The damage is zero at points that were not counted in full. */
    private final double[] damages;

    /** Takes the size in MPa of the response's unit of stress. */
    WeldDamage(WeldResponse response, double unit, LoadBlock block, FatigueCase fatigue) {
        this.fatigue = fatigue;
        this.unit = unit;
        cycles = block.isCounted()
                ? new SpectrumCycles(response, block)
                : new SteadyCycle(response, block, 0, response.entry());
        ranges = new double[response.points().all().size()];
        damages = new double[ranges.length];
        judged = response.judgedWelds().stream()
                .flatMapToInt(response.points()::on)
                .toArray();
        if (response.snaps() || (double) block.size() * ranges.length <= MOST_COUNTED) {
            IntStream.range(0, ranges.length).forEach(this::count);
            loadCycles = block.size() <= 2 && !block.isCounted()
                    ? block.size() - 1
                    : LoadCycles.of(block).count();
        } else {
            LoadCycles grouped = LoadCycles.of(block);
            // A history has a cycle over its whole span, but the rows of a spectrum may each cover only a part.
            if (block.isCounted()) {
                StressCycles outermost = new SpectrumCycles(response, block.outermostCycles());
                Arrays.setAll(ranges, point -> sum(outermost, point).largestRange());
            } else {
                Arrays.setAll(ranges, point -> unit * response.envelope(point));
            }
            candidates(new SpectrumCycles(response, grouped.asBlock())).forEach(this::count);
            loadCycles = grouped.count();
        }
        int mostDamaged = greatest(judged, damages);
        critical = damages[mostDamaged] > 0 ? mostDamaged : greatest(judged, ranges);
    }

    private MinerSum sum(StressCycles counted, int point) {
        MinerSum sum = new MinerSum(fatigue, unit);
        counted.count(point, sum);
        return sum;
    }

    private void count(int point) {
        MinerSum sum = sum(cycles, point);
        ranges[point] = sum.largestRange();
        damages[point] = sum.damage();
    }

    private IntStream candidates(StressCycles estimate) {
        double[] estimates = new double[ranges.length];
        for (int point : judged) {
            if (ranges[point] * fatigue.loading().safety().product() > fatigue.threshold()) {
                estimates[point] = sum(estimate, point).sumWithoutThreshold();
            }
        }
        return Arrays.stream(judged)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(point -> -estimates[point])
                        .thenComparingDouble(point -> -ranges[point]))
                .limit(CANDIDATES)
                .mapToInt(Integer::intValue);
    }

    private static int greatest(int[] points, double[] values) {
        double largest =
                Arrays.stream(points).mapToDouble(point -> values[point]).max().orElseThrow();
        return Arrays.stream(points)
                .filter(point -> values[point] >= (1 - TIE) * largest)
                .findFirst()
                .orElseThrow();
    }

    /** Returns the one of these points that has the largest range. */
    int widest(int[] points) {
        return greatest(points, ranges);
    }

    double largestJudgedRange() {
        return ranges[widest(judged)];
    }

    double range(int point) {
        return ranges[point];
    }

    double criticalDamage() {
        return damages[critical];
    }
}
