package org.webpanel.postprocess.internal.fatigue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.webpanel.solver.internal.cycle.StressCurve;
import org.webpanel.solver.internal.cycle.WeldResponse;

/** The way that the panel takes through its branches once the blocks have settled, and the stresses along it. */
final class SteadyCycle {
    private final WeldResponse response;
    private final LoadBlock block;
    private final int start;
    private final int period;
    private final boolean snaps;

    SteadyCycle(WeldResponse response, LoadBlock block) {
        this.response = response;
        this.block = block;
        if (!response.snaps()) {
            start = 0;
            period = 1;
            snaps = false;
            return;
        }
        List<StressCurve> curves = response.curves(0);
        List<Integer> starts = new ArrayList<>();
        int branch = pass(curves, 0, response.entry(), stress -> {}, next -> {});
        while (!starts.contains(branch)) {
            starts.add(branch);
            branch = pass(curves, branch, block.at(block.size() - 1), stress -> {}, next -> {});
        }
        start = branch;
        period = starts.size() - starts.indexOf(branch);
        BitSet landings = new BitSet();
        pass(curves, start, block.at(block.size() - 1), stress -> {}, landings::set);
        snaps = !landings.isEmpty();
    }

    /** Whether the panel still snaps after the first blocks. */
    boolean snaps() {
        return snaps;
    }

    /** Counts the cycles of one block at one point. */
    void count(int point, Rainflow.Sink sink) {
        List<StressCurve> curves = response.curves(point);
        Rainflow counter =
                Rainflow.repeated(period == 1 ? sink : (from, to, count) -> sink.cycle(from, to, count / period));
        for (int k = 0, branch = start; k < period; k++) {
            branch = pass(curves, branch, block.at(block.size() - 1), counter, next -> {});
        }
        counter.finish();
    }

    /** Goes through one block, and returns the branch on which it ends. */
    private int pass(
            List<StressCurve> curves,
            int firstBranch,
            double firstLoad,
            DoubleConsumer stresses,
            IntConsumer landings) {
        int branch = firstBranch;
        StressCurve curve = curves.get(branch);
        double load = firstLoad;
        for (int k = 0; k < block.size(); k++) {
            double to = block.at(k);
            boolean upwards = to > load;
            while ((upwards ? to > curve.highestLoad() : to < curve.lowestLoad())
                    && response.next(branch, upwards) >= 0) {
                double end = upwards ? curve.highestLoad() : curve.lowestLoad();
                curve.travel(load, end, stresses);
                branch = response.next(branch, upwards);
                landings.accept(branch);
                curve = curves.get(branch);
                load = end;
                stresses.accept(curve.at(load));
            }
            curve.travel(load, to, stresses);
            load = to;
        }
        return branch;
    }
}
