package org.webpanel.postprocess.internal.fatigue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.webpanel.solver.internal.cycle.LoadSpan;
import org.webpanel.solver.internal.cycle.StressCurve;

/**
 * The cycles of the load itself, with similar ones merged. On one branch, the stress cycles of a history are exactly
 * those of each load cycle gone through alone. So these few give every point's damage closely, and show where to
 * count in full.
 */
final class LoadCycles {
    private static final int MEANS = 48;
    private static final int OCTAVES = 12;
    private static final int PER_OCTAVE = 8;

    private record Group(double low, double high, double count) {}

    private final List<Group> groups = new ArrayList<>();

    LoadCycles(LoadBlock block) {
        LoadSpan span = block.span();
        double whole = span.highest() - span.lowest();
        double[][] sums = new double[MEANS * OCTAVES * PER_OCTAVE][3];
        Rainflow counter = Rainflow.repeated((from, to, count) -> {
            int mean = Math.min(MEANS - 1, (int) (MEANS * ((from + to) / 2 - span.lowest()) / whole));
            double part = Math.abs(to - from) / whole;
            int octave = Math.getExponent(part);
            int size = Math.min(
                    OCTAVES * PER_OCTAVE - 1,
                    Math.max(0, -octave * PER_OCTAVE - (int) (PER_OCTAVE * (Math.scalb(part, -octave) - 1))));
            double[] sum = sums[size * MEANS + mean];
            sum[0] += Math.min(from, to);
            sum[1] += Math.max(from, to);
            sum[2] += count;
        });
        IntStream.range(0, block.size()).mapToDouble(block::at).forEach(counter);
        counter.finish();
        Arrays.stream(sums)
                .filter(sum -> sum[2] > 0)
                .forEach(sum -> groups.add(new Group(sum[0] / sum[2], sum[1] / sum[2], sum[2])));
    }

    /** The number of load cycles in a block. */
    double count() {
        return groups.stream().mapToDouble(Group::count).sum();
    }

    /** Gives each group's largest stress cycle, and any within it. */
    void estimate(StressCurve curve, Rainflow.Sink sink) {
        for (Group group : groups) {
            Rainflow counter = Rainflow.repeated((from, to, count) -> sink.cycle(from, to, group.count));
            curve.travel(group.low, group.high, counter);
            curve.travel(group.high, group.low, counter);
            counter.finish();
        }
    }
}
