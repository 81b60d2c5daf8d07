package org.webpanel.postprocess.internal.loading;

import java.util.Arrays;
import java.util.function.DoubleConsumer;

/** Counts the cycles of a history as its values arrive: ASTM E1049, sections 5.4.4 and 5.4.5. Nothing is binned. */
public final class Rainflow implements DoubleConsumer {
    /** Receives each cycle, in the order of counting. */
    public interface Sink {
        /** Rainflow counting gives a count of 1, or 0.5 for half a cycle. A spectrum may give any count. */
        void cycle(double from, double to, double count);
    }

    /** The ways to count a range that touches the oldest reversal. */
    private enum Start {
        HALF_CYCLE,
        HELD_BACK,
        WHOLE_CYCLE
    }

    private final Start rule;
    private final Sink sink;
    private double[] stack = new double[8];
    private int oldest;
    private int size;

    private Rainflow(Start rule, Sink sink) {
        this.rule = rule;
        this.sink = sink;
    }

    /** Counts a history that happens once. Its residue is counted as half cycles. */
    public static Rainflow once(Sink sink) {
        return new Rainflow(Start.HALF_CYCLE, sink);
    }

    /** Counts one pass of a repeated history, which has only whole cycles. */
    public static Rainflow repeated(Sink sink) {
        return new Rainflow(Start.HELD_BACK, sink);
    }

    /** Returns the first and last values, and those at which the direction changes. */
    public static double[] reversals(double[] values) {
        double[] kept = new double[keepReversals(values, new double[0])];
        keepReversals(values, kept);
        return kept;
    }

    /** Stores as many reversals as there is room for, and returns their number. */
    private static int keepReversals(double[] values, double[] kept) {
        int count = 0;
        double last = Double.NaN;
        boolean rising = false;
        for (double value : values) {
            if (value != last) {
                count += count >= 2 && rising == (value > last) ? 0 : 1;
                rising = value > last;
                last = value;
                if (count <= kept.length) {
                    kept[count - 1] = value;
                }
            }
        }
        return count;
    }

    @Override
    public void accept(double value) {
        if (size > 0 && value == stack[size - 1]) {
            return;
        }
        // A value that carries on in the same direction replaces the last, and closes every cycle that the last closed.
        if (size - oldest >= 2 && (stack[size - 1] > stack[size - 2]) == (value > stack[size - 1])) {
            size--;
        } else if (size == stack.length) {
            stack = Arrays.copyOf(stack, size + size / 2);
        }
        stack[size++] = value;
        while (size - oldest >= 3 && Math.abs(value - stack[size - 2]) >= Math.abs(stack[size - 2] - stack[size - 3])) {
            if (size - oldest > 3 || rule == Start.WHOLE_CYCLE) {
                sink.cycle(stack[size - 3], stack[size - 2], 1);
                size -= 2;
                stack[size - 1] = value;
            } else {
                if (rule == Start.HALF_CYCLE) {
                    sink.cycle(stack[oldest], stack[oldest + 1], 0.5);
                }
                oldest++;
            }
        }
    }

    /** Counts what is left. The residue of a repeated history is rotated to start and end at its highest peak. */
    public void finish() {
        if (rule == Start.HALF_CYCLE) {
            for (int k = oldest; k + 1 < size; k++) {
                sink.cycle(stack[k], stack[k + 1], 0.5);
            }
        } else if (size > 1) {
            int highest = 0;
            for (int k = 1; k < size; k++) {
                highest = stack[k] > stack[highest] ? k : highest;
            }
            Rainflow closing = new Rainflow(Start.WHOLE_CYCLE, sink);
            for (int k = 0; k <= size; k++) {
                closing.accept(stack[(highest + k) % size]);
            }
        }
    }
}
