package org.webpanel.postprocess.internal.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.internal.state.Branch;
import org.webpanel.solver.internal.state.LoadRange;
import org.webpanel.solver.internal.state.PlateState;

/** The stresses at all points along one branch, at loads close enough for cubics between them. */
final class BranchTable {
    /** An interval gets this short, relative to the load, only beside a critical point, where rates are unbounded. */
    private static final double SHORTEST = 1.5e-3;

    /**
     * An interval may differ this much from the trapezoid rule on its end rates, relative to its change in stress and
     * in units of the tolerance. The cubic then has the slope, and so a small cycle's range, to a fraction of the
     * tolerance.
     */
    private static final double DEFECT = 4;

    private record Sample(double load, double[] stresses, double[] rates) {}

    private final Branch branch;
    private final Function<PlateState, double[]> stresses;
    private final double tolerance;
    private final double shortest;
    private final List<Sample> samples = new ArrayList<>();

    /** An interval that never became smooth is taken as straight. */
    private final List<Boolean> straight = new ArrayList<>();

    private final double negligible;
    private final double[] loads;

    BranchTable(Branch branch, Function<PlateState, double[]> stresses, LoadRange range, double tolerance) {
        this.branch = branch;
        this.stresses = stresses;
        this.tolerance = Math.max(tolerance, 1e-3);
        shortest = SHORTEST * range.magnitude();
        List<Sample> given =
                Arrays.stream(branch.loads()).mapToObj(this::sample).toList();
        negligible = 0.02
                * given.stream()
                        .mapToDouble(sample -> Vectors.largest(sample.stresses))
                        .max()
                        .orElseThrow();
        samples.add(given.get(0));
        given.subList(1, given.size()).forEach(this::extendTo);
        loads = samples.stream().mapToDouble(Sample::load).toArray();
    }

    private Sample sample(double load) {
        Branch.StatePair pair = branch.at().apply(load);
        double[] here = stresses.apply(pair.state());
        double increment = pair.nearby().factor() - pair.state().factor();
        return new Sample(
                load,
                here,
                increment == 0
                        ? new double[here.length]
                        : Vectors.times(1 / increment, Vectors.plus(stresses.apply(pair.nearby()), -1, here)));
    }

    private void extendTo(Sample end) {
        Sample start = samples.get(samples.size() - 1);
        double width = end.load - start.load;
        double[] change = Vectors.plus(end.stresses, -1, start.stresses);
        double defect = Vectors.largest(Vectors.plus(change, -width / 2, Vectors.plus(start.rates, 1, end.rates)));
        boolean smooth = defect <= DEFECT * tolerance * Math.max(Vectors.largest(change), negligible);
        if (smooth || width <= shortest) {
            samples.add(end);
            straight.add(!smooth);
        } else {
            extendTo(sample(start.load + width / 2));
            extendTo(end);
        }
    }

    StressCurve curve(int point) {
        double[] values = new double[loads.length];
        double[] leaving = new double[loads.length];
        double[] arriving = new double[loads.length];
        Arrays.setAll(values, k -> samples.get(k).stresses[point]);
        for (int k = 0; k + 1 < loads.length; k++) {
            double chord = (values[k + 1] - values[k]) / (loads[k + 1] - loads[k]);
            leaving[k] = straight.get(k) ? chord : samples.get(k).rates[point];
            arriving[k] = straight.get(k) ? chord : samples.get(k + 1).rates[point];
        }
        return new StressCurve(loads, values, leaving, arriving);
    }
}
