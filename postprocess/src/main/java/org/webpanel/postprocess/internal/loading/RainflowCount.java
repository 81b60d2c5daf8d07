package org.webpanel.postprocess.internal.loading;

import java.util.Arrays;

/** The rainflow cycles of a history. They are counted again for each use, so that millions need no memory. */
public final class RainflowCount {
    private final double[] reversals;
    private final boolean repeated;
    private final double gate;
    private double largest;
    private double total;
    private double belowGate;

    /**
     * Counts a history.
     *
     * @param repeated tells whether the history is one pass of many, which then has only whole cycles
     * @param gate cycles of a smaller range are left out; this changes none of the others
     */
    public RainflowCount(double[] history, boolean repeated, double gate) {
        reversals = Rainflow.reversals(history);
        this.repeated = repeated;
        this.gate = gate;
        countAll((from, to, count) -> {
            if (passesGate(from, to)) {
                largest = Math.max(largest, Math.abs(to - from));
                total += count;
            } else {
                belowGate += count;
            }
        });
    }

    /** A range that equals the gate is kept, even if the subtraction has rounded it down, as in 0.3 - 0.1. */
    private boolean passesGate(double from, double to) {
        return Math.abs(to - from) >= (1 - 1e-10) * gate;
    }

    private void countAll(Rainflow.Sink sink) {
        Rainflow counter = repeated ? Rainflow.repeated(sink) : Rainflow.once(sink);
        Arrays.stream(reversals).forEach(counter);
        counter.finish();
    }

    /** Gives the cycles that pass the gate, in the order of counting. */
    public void forEach(Rainflow.Sink sink) {
        countAll((from, to, count) -> {
            if (passesGate(from, to)) {
                sink.cycle(from, to, count);
            }
        });
    }

    /**
     * Returns the constant range that does the same damage in so many cycles, on a curve of one slope m with no
     * threshold. It is (sum of n range^m / cycles)^(1/m).
     */
    public double equivalentRange(double slope, double cycles) {
        double[] sum = {0};
        forEach((from, to, count) -> sum[0] += count * StrictMath.pow(Math.abs(to - from) / largest, slope));
        return total == 0 ? 0 : largest * StrictMath.pow(sum[0] / cycles, 1 / slope);
    }

    public int reversals() {
        return reversals.length;
    }

    public boolean isRepeated() {
        return repeated;
    }

    public double gate() {
        return gate;
    }

    /** Returns the number of cycles that pass the gate. */
    public double total() {
        return total;
    }

    public double belowGate() {
        return belowGate;
    }

    public double largestRange() {
        return largest;
    }
}
