package org.webpanel.postprocess.internal.fatigue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.webpanel.postprocess.internal.loading.Rainflow;
import org.webpanel.postprocess.internal.response.StressCurve;
import org.webpanel.postprocess.internal.response.WeldResponse;

/** The stress cycles of a sequence of loads, once the way that the panel takes through its branches has settled. */
final class SteadyCycle implements StressCycles {
    private final WeldResponse response;
    private final LoadBlock block;

    /** The settled passes start on this branch, and return to it after {@link #period} passes. */
    private final int start;

    private final int period;
    private final boolean snaps;

    /** Takes the branch and the load at which the panel stands before the first pass. */
    SteadyCycle(WeldResponse response, LoadBlock block, int firstBranch, double firstLoad) {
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
        int branch = pass(curves, firstBranch, firstLoad, stress -> {}, next -> {});
        while (!starts.contains(branch)) {
            starts.add(branch);
            branch = pass(curves, branch, block.at(block.size() - 1), stress -> {}, next -> {});
        }
        start = branch;
        period = starts.size() - starts.indexOf(branch);
        BitSet afterSnaps = new BitSet();
        pass(curves, start, block.at(block.size() - 1), stress -> {}, afterSnaps::set);
        snaps = !afterSnaps.isEmpty();
    }

    @Override
    public boolean snaps() {
        return snaps;
    }

    @Override
    public void count(int point, Rainflow.Sink sink) {
        List<StressCurve> curves = response.curves(point);
        Rainflow counter =
                Rainflow.repeated(period == 1 ? sink : (from, to, count) -> sink.cycle(from, to, count / period));
        for (int k = 0, branch = start; k < period; k++) {
            branch = pass(curves, branch, block.at(block.size() - 1), counter, next -> {});
        }
        counter.finish();
    }

    /** Goes through the loads once, and returns the branch on which it ends. */
    private int pass(
            List<StressCurve> curves,
            int firstBranch,
            double firstLoad,
            DoubleConsumer stresses,
            IntConsumer afterSnaps) {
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
                afterSnaps.accept(branch);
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
