package org.webpanel.postprocess.internal.fatigue;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.webpanel.postprocess.internal.loading.Rainflow;
import org.webpanel.postprocess.internal.response.StressCurve;
import org.webpanel.postprocess.internal.response.WeldResponse;
import org.webpanel.solver.internal.state.LoadRange;

/**
 * The stress cycles of a counted spectrum. Each of its load cycles is repeated by itself until it settles.
 *
 * <p>Where the panel snaps, a small cycle may run on any branch that a larger one has left it on. A spectrum does not
 * keep the order of its cycles, so each point takes the most severe of those branches.
 */
final class SpectrumCycles implements StressCycles {
    private final WeldResponse response;
    private final LoadBlock block;

    /** Each row has one steady cycle for each branch that it may start on. The list is empty if nothing snaps. */
    private final List<List<SteadyCycle>> alternatives;

    SpectrumCycles(WeldResponse response, LoadBlock block) {
        this.response = response;
        this.block = block;
        if (response.snaps()) {
            BitSet branches = new BitSet();
            addReachable(0, block.span(), branches);
            alternatives = IntStream.range(0, block.counts().length)
                    .mapToObj(row -> steadyCycles(row, branches))
                    .toList();
        } else {
            alternatives = List.of();
        }
    }

    /** The response may cover a wider span than this loading, and so hold branches that it never reaches. */
    private void addReachable(int branch, LoadRange span, BitSet reached) {
        if (branch >= 0 && !reached.get(branch)) {
            reached.set(branch);
            StressCurve curve = response.curves(0).get(branch);
            if (span.highest() > curve.highestLoad()) {
                addReachable(response.next(branch, true), span, reached);
            }
            if (span.lowest() < curve.lowestLoad()) {
                addReachable(response.next(branch, false), span, reached);
            }
        }
    }

    private List<SteadyCycle> steadyCycles(int row, BitSet branches) {
        LoadBlock cycle = LoadBlock.sequence(block.at(2 * row), block.at(2 * row + 1));
        double start = cycle.at(0);
        List<SteadyCycle> cycles = branches.stream()
                .filter(branch -> holds(branch, start))
                .mapToObj(branch -> new SteadyCycle(response, cycle, branch, start))
                .toList();
        // A load within the tracer's last step before a snap may lie between two branches.
        return cycles.isEmpty() ? List.of(new SteadyCycle(response, cycle, 0, response.entry())) : cycles;
    }

    private boolean holds(int branch, double load) {
        StressCurve curve = response.curves(0).get(branch);
        return (load >= curve.lowestLoad() || response.next(branch, false) < 0)
                && (load <= curve.highestLoad() || response.next(branch, true) < 0);
    }

    @Override
    public boolean snaps() {
        return alternatives.stream().flatMap(List::stream).anyMatch(SteadyCycle::snaps);
    }

    @Override
    public void count(int point, Rainflow.Sink sink) {
        StressCurve only = response.curves(point).get(0);
        for (int row = 0; row < block.counts().length; row++) {
            double repeats = block.counts()[row];
            Rainflow.Sink repeated = (from, to, count) -> sink.cycle(from, to, repeats * count);
            if (alternatives.isEmpty()) {
                Rainflow counter = Rainflow.repeated(repeated);
                only.travel(block.at(2 * row), block.at(2 * row + 1), counter);
                only.travel(block.at(2 * row + 1), block.at(2 * row), counter);
                counter.finish();
            } else {
                Collections.max(alternatives.get(row), Comparator.comparingDouble(cycle -> severity(cycle, point)))
                        .count(point, repeated);
            }
        }
    }

    /** The sum of the cubed ranges is in proportion to the damage on a curve of slope 3. */
    private static double severity(SteadyCycle cycle, int point) {
        double[] sum = {0};
        cycle.count(point, (from, to, count) -> sum[0] += count * Math.abs((to - from) * (to - from) * (to - from)));
        return sum[0];
    }
}
