package org.webpanel.postprocess.internal.fatigue;

/** For drawing: how many cycles reach each of a hundred even levels of range. */
public final class Spectrum implements Rainflow.Sink {
    public static final int STEPS = 100;

    private final double largest;
    private final double[] counts = new double[STEPS + 1];

    /** Takes the largest range that it will hear of. */
    public Spectrum(double largest) {
        this.largest = largest;
    }

    @Override
    public void cycle(double from, double to, double count) {
        counts[(int) Math.min(STEPS, STEPS * Math.abs(to - from) / largest + 1e-9)] += count;
    }

    /** Entry k is the number of cycles of at least k / {@link #STEPS} of the largest range. */
    public double[] exceedances() {
        double[] sums = counts.clone();
        for (int k = STEPS; k > 0; k--) {
            sums[k - 1] += sums[k];
        }
        return sums;
    }
}
