package org.webpanel.io.internal.table;

/** Detects a gauge at the end of its range, which gives flat peaks in a record that is otherwise never flat. */
final class Saturation {
    /** A shorter history was probably typed, and has no noise to judge by. */
    private static final int LEAST_SAMPLES = 100;

    private long samples;
    private long repeats;
    private long run;
    private double last = Double.NaN;
    private double peak;

    /** This counts the readings at the peak that equal the two before them. A smooth peak has at most two equal. */
    private long flatReadings;

    void add(double value) {
        samples++;
        run = value == last ? run + 1 : 1;
        last = value;
        if (Math.abs(value) > peak) {
            peak = Math.abs(value);
            flatReadings = 0;
        } else if (run > 1 && Math.abs(value) < peak) {
            repeats++;
        } else if (run > 2) {
            flatReadings++;
        }
    }

    /** Takes the number of reversals, which is large in a measured record because of its noise. */
    boolean isLikely(long reversals) {
        return samples >= LEAST_SAMPLES && flatReadings >= 3 && repeats < samples / 3 && reversals > samples / 10;
    }
}
