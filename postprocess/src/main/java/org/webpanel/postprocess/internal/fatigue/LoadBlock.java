package org.webpanel.postprocess.internal.fatigue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.webpanel.postprocess.internal.loading.Calibration;
import org.webpanel.postprocess.internal.loading.LeadingStress;
import org.webpanel.postprocess.internal.loading.Rainflow;
import org.webpanel.postprocess.internal.loading.RepeatedLoad;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.internal.state.LoadRange;

/**
 * One pass of the loading, as multiples of the case's load. It is either a sequence of turning points, or counted
 * cycles. In the second form, points 2k and 2k + 1 are the lower and the upper end of cycle k.
 *
 * @param counts has the number of each counted cycle, and is empty for a sequence
 * @param unit is the calibrated value that stands for the full load
 */
public record LoadBlock(double[] readings, double[] counts, Calibration calibration, double unit) {
    private static final double[] SEQUENCE = {};
    private static final int CLASSES = 1024;

    public static LoadBlock of(FatigueCase fatigue, Load load) {
        Calibration calibration = fatigue.loading().calibration();
        RepeatedLoad repeated = fatigue.loading().load();
        if (repeated instanceof RepeatedLoad.ConstantAmplitude cycle) {
            return sequence(cycle.ratio(), 1);
        }
        double unit = LeadingStress.valueIn(load);
        if (unit == 0) {
            throw new InvalidInputException(
                    "load.sigma",
                    "is zero, but the " + repeated.key() + " scales it; set it to the " + repeated.key()
                            + "'s largest value");
        }
        if (calibration.strain() && load.sigma() == 0) {
            throw new InvalidInputException(
                    "fatigue." + repeated.key(),
                    LeadingStress.of(load) == LeadingStress.TAU
                            ? "holds strains, but the load is shear alone, and E times a strain is no shear stress;"
                                    + " give values of tau in MPa, or give load.sigma"
                            : "holds strains, but the load is pressure alone; give values of the pressure, with their"
                                    + " unit, or give load.sigma");
        }
        return repeated instanceof RepeatedLoad.Spectrum spectrum
                ? new LoadBlock(
                        ends(spectrum, Math.signum(unit * calibration.scale())), spectrum.counts(), calibration, unit)
                : new LoadBlock(((RepeatedLoad.History) repeated).reversals(), SEQUENCE, calibration, unit);
    }

    static LoadBlock sequence(double... loads) {
        return new LoadBlock(loads, SEQUENCE, Calibration.IDENTITY, 1);
    }

    /** A cycle without a mean starts from a reading of zero, and goes the way that raises the load. */
    private static double[] ends(RepeatedLoad.Spectrum spectrum, double upwards) {
        double[] ends = new double[2 * spectrum.ranges().length];
        for (int row = 0; row < spectrum.ranges().length; row++) {
            double half = upwards * spectrum.ranges()[row] / 2;
            double mean = spectrum.means().isPresent() ? spectrum.means().get()[row] : half;
            ends[2 * row] = mean - half;
            ends[2 * row + 1] = mean + half;
        }
        return ends;
    }

    public int size() {
        return readings.length;
    }

    boolean isCounted() {
        return counts.length > 0;
    }

    /** Returns the load at one point. Adding zero turns -0.0 into 0.0. */
    public double at(int k) {
        return calibration.stress(readings[k]) / unit + 0.0;
    }

    LoadBlock times(double factor) {
        return new LoadBlock(readings, counts, calibration, unit / factor);
    }

    public LoadRange span() {
        DoubleSummaryStatistics loads =
                IntStream.range(0, size()).mapToDouble(this::at).summaryStatistics();
        return new LoadRange(loads.getMin(), loads.getMax());
    }

    /** Returns the least and the greatest stress of a history or a spectrum, in MPa. */
    public DoubleSummaryStatistics stresses() {
        return IntStream.range(0, size()).mapToDouble(k -> unit * at(k) + 0.0).summaryStatistics();
    }

    /**
     * Returns the counted cycles that no other encloses, since on one branch only they can have the largest stress
     * range. Lower ends within one narrow class count as equal, so that few cycles remain of a long spectrum.
     */
    LoadBlock outermostCycles() {
        LoadRange span = span();
        int[] highestOfClass = new int[CLASSES + 1];
        Arrays.fill(highestOfClass, -1);
        for (int row = 0; row < counts.length; row++) {
            int k = (int) (CLASSES * (at(2 * row) - span.lowest()) / (span.highest() - span.lowest()));
            if (highestOfClass[k] < 0 || at(2 * row + 1) > at(2 * highestOfClass[k] + 1)) {
                highestOfClass[k] = row;
            }
        }
        IntStream.Builder outermost = IntStream.builder();
        double reached = Double.NEGATIVE_INFINITY;
        for (int row : highestOfClass) {
            if (row >= 0 && at(2 * row + 1) > reached) {
                outermost.add(row);
                reached = at(2 * row + 1);
            }
        }
        int[] rows = outermost.build().toArray();
        return new LoadBlock(
                Arrays.stream(rows)
                        .mapToObj(row -> DoubleStream.of(readings[2 * row], readings[2 * row + 1]))
                        .flatMapToDouble(ends -> ends)
                        .toArray(),
                Arrays.stream(rows).mapToDouble(row -> counts[row]).toArray(),
                calibration,
                unit);
    }

    /** Gives the cycles of the load itself. */
    void count(Rainflow.Sink sink) {
        if (isCounted()) {
            for (int row = 0; row < counts.length; row++) {
                sink.cycle(at(2 * row), at(2 * row + 1), counts[row]);
            }
        } else {
            Rainflow counter = Rainflow.repeated(sink);
            IntStream.range(0, size()).mapToDouble(this::at).forEach(counter);
            counter.finish();
        }
    }
}
