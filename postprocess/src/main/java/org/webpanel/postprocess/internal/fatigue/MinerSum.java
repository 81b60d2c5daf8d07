package org.webpanel.postprocess.internal.fatigue;

import org.webpanel.postprocess.SnCurve;
import org.webpanel.postprocess.internal.loading.Rainflow;

/** Sums the damage n / N of the cycles at one point, by the Palmgren-Miner rule. */
final class MinerSum implements Rainflow.Sink {
    private final SnCurve curve;
    private final double partialFactors;
    private final double threshold;
    private final double unit;
    private double largest;
    private double sum;

    /** Takes the size in MPa of the unit in which the stresses arrive. */
    MinerSum(FatigueCase fatigue, double unit) {
        curve = fatigue.curve();
        partialFactors = fatigue.loading().safety().product();
        threshold = fatigue.threshold();
        this.unit = unit;
    }

    @Override
    public void cycle(double from, double to, double count) {
        double range = Math.abs(to - from) * unit;
        largest = Math.max(largest, range);
        sum += count * curve.damage(range * partialFactors);
    }

    /** Returns the largest range in MPa, without the partial factors. */
    double largestRange() {
        return largest;
    }

    /** There is no damage unless the largest range is past the threshold. */
    double damage() {
        return largest * partialFactors > threshold ? sum : 0;
    }

    double sumWithoutThreshold() {
        return sum;
    }
}
