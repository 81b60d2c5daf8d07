package org.webpanel.postprocess.internal.loading;

/** Counts how many cycles reach each of a hundred equally spaced levels of range. */
public final class Exceedances implements Rainflow.Sink {
    public static final int STEPS = 100;

    private final double largest;
    private final double[] counts = new double[STEPS + 1];

    /** Takes the largest range of the cycles that will be counted. */
    public Exceedances(double largest) {
        this.largest = largest;
    }

    @Override
    public void cycle(double from, double to, double count) {
        counts[(int) Math.min(STEPS, STEPS * Math.abs(to - from) / largest + 1e-9)] += count;
    }

    /** Entry k is the number of cycles of at least k / {@link #STEPS} of the largest range. */
    public double[] toArray() {
        double[] sums = counts.clone();
        for (int k = STEPS; k > 0; k--) {
            sums[k - 1] += sums[k];
        }
        return sums;
    }
}
