package org.webpanel.postprocess.internal.loading;

import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * A history reduced for plotting: the least and the greatest value in each run of consecutive samples.
 *
 * @param firstSample holds the number, from 1, of each run's first sample
 */
public record Outline(long[] firstSample, double[] least, double[] greatest) {
    static Outline of(double[] samples) {
        Builder builder = new Builder();
        Arrays.stream(samples).forEach(builder::add);
        return builder.build();
    }

    /** Collects an outline of a history whose length is unknown, by joining pairs of runs whenever it is full. */
    public static final class Builder {
        private static final int RUNS = 1024;

        private final double[] least = new double[RUNS];
        private final double[] greatest = new double[RUNS];
        private int runs;
        private long runLength = 1;
        private long room;

        public void add(double value) {
            if (room == 0) {
                if (runs == RUNS) {
                    runs /= 2;
                    runLength *= 2;
                    for (int k = 0; k < runs; k++) {
                        least[k] = Math.min(least[2 * k], least[2 * k + 1]);
                        greatest[k] = Math.max(greatest[2 * k], greatest[2 * k + 1]);
                    }
                }
                least[runs] = value;
                greatest[runs++] = value;
                room = runLength;
            } else if (value < least[runs - 1]) {
                least[runs - 1] = value;
            } else if (value > greatest[runs - 1]) {
                greatest[runs - 1] = value;
            }
            room--;
        }

        public Outline build() {
            return new Outline(
                    LongStream.range(0, runs).map(run -> 1 + run * runLength).toArray(),
                    Arrays.copyOf(least, runs),
                    Arrays.copyOf(greatest, runs));
        }
    }
}
