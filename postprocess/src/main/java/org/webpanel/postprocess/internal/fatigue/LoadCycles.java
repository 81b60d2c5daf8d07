package org.webpanel.postprocess.internal.fatigue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.webpanel.postprocess.internal.loading.Calibration;
import org.webpanel.solver.internal.state.LoadRange;

/**
 * The cycles of the load itself, with similar ones merged. On one branch, the stress cycles of a history are exactly
 * those of each load cycle gone through alone. So these few give every point's damage closely, and show where to
 * count in full.
 */
public record LoadCycles(List<Group> groups) {
    private static final int MEANS = 48;
    private static final int OCTAVES = 12;
    private static final int PER_OCTAVE = 8;

    /** Similar cycles, with the averages of their lower and upper loads. */
    public record Group(double low, double high, double count) {}

    public static LoadCycles of(LoadBlock block) {
        LoadRange span = block.span();
        double whole = span.highest() - span.lowest();
        double[][] sums = new double[MEANS * OCTAVES * PER_OCTAVE][3];
        block.count((from, to, count) -> {
            int mean = Math.min(MEANS - 1, (int) (MEANS * ((from + to) / 2 - span.lowest()) / whole));
            double part = Math.abs(to - from) / whole;
            int octave = Math.getExponent(part);
            int size = Math.min(
                    OCTAVES * PER_OCTAVE - 1,
                    Math.max(0, -octave * PER_OCTAVE - (int) (PER_OCTAVE * (Math.scalb(part, -octave) - 1))));
            double[] sum = sums[size * MEANS + mean];
            sum[0] += count * Math.min(from, to);
            sum[1] += count * Math.max(from, to);
            sum[2] += count;
        });
        return new LoadCycles(Arrays.stream(sums)
                .filter(sum -> sum[2] > 0)
                .map(sum -> new Group(sum[0] / sum[2], sum[1] / sum[2], sum[2]))
                .toList());
    }

    /** Returns the number of load cycles in one pass. */
    double count() {
        return groups.stream().mapToDouble(Group::count).sum();
    }

    /** Returns the groups as a short block of counted cycles. */
    LoadBlock asBlock() {
        return new LoadBlock(
                groups.stream()
                        .flatMapToDouble(group -> DoubleStream.of(group.low, group.high))
                        .toArray(),
                groups.stream().mapToDouble(Group::count).toArray(),
                Calibration.IDENTITY,
                1);
    }
}
