package org.webpanel.postprocess.internal.fatigue;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.internal.cycle.LoadSpan;

/**
 * One block of the loading, as multiples of the case's load.
 *
 * @param unit the value in {@code reversals} that stands for the full load
 */
public record LoadBlock(double[] reversals, double unit) {
    public static LoadBlock of(Loading fatigue, Load load) {
        double unit = fatigue.ratio().isPresent() ? 1 : leadingStress(load);
        if (unit == 0) {
            throw new InvalidInputException(
                    "load.sigma", "is zero, but the history scales it; set it to the history's largest value");
        }
        return new LoadBlock(fatigue.reversals(), unit);
    }

    /** The stress that a history gives, and that plots show: sigma, or for shear alone tau. */
    public static double leadingStress(Load load) {
        return load.sigma() != 0 ? load.sigma() : load.tau();
    }

    int size() {
        return reversals.length;
    }

    /** Adding zero turns -0.0 into 0.0. */
    double at(int k) {
        return reversals[k] / unit + 0.0;
    }

    public LoadSpan span() {
        DoubleSummaryStatistics loads =
                IntStream.range(0, size()).mapToDouble(this::at).summaryStatistics();
        return new LoadSpan(loads.getMin(), loads.getMax());
    }
}
