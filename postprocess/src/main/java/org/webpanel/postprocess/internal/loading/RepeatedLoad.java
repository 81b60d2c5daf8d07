package org.webpanel.postprocess.internal.loading;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.webpanel.solver.InvalidInputException;

/** The loading that a weld must endure, in one of the forms that a case may give. */
public sealed interface RepeatedLoad {
    /** No value may be larger, so that its powers stay finite. */
    double LARGEST = 1e20;

    /** Returns the key that gives this form under {@code [fatigue]}. */
    String key();

    /** One cycle between this multiple of the load and the load itself. */
    record ConstantAmplitude(double ratio) implements RepeatedLoad {
        @Override
        public String key() {
            return "ratio";
        }
    }

    /** A sequence of readings in MPa, whose end joins its start. Only its turning points affect the damage. */
    record History(double[] reversals, Outline outline) implements RepeatedLoad {
        /** Takes the readings, or any part of them that has all the turning points. */
        public static History of(double[] readings, Outline outline) {
            if (readings.length == 0 || !isFinite(readings)) {
                throw new InvalidInputException(
                        "fatigue.history", "must hold at least one value, and only finite ones");
            }
            return new History(Rainflow.reversals(readings), outline);
        }

        @Override
        public String key() {
            return "history";
        }
    }

    /** Cycles that were counted already, with their ranges and means in MPa. Their order is not known. */
    record Spectrum(double[] ranges, double[] counts, Optional<double[]> means) implements RepeatedLoad {
        /** Leaves out the rows that hold no cycle, since their stresses must not set the largest range or the peak. */
        public static Spectrum of(double[] ranges, double[] counts, Optional<double[]> means) {
            if (counts.length != ranges.length || means.orElse(ranges).length != ranges.length) {
                throw new InvalidInputException(
                        "fatigue.spectrum", "needs one count, and one mean if any, for each range");
            }
            if (!isFinite(ranges)
                    || !isFinite(counts)
                    || !isFinite(means.orElse(ranges))
                    || IntStream.range(0, ranges.length).anyMatch(row -> ranges[row] < 0 || counts[row] < 0)) {
                throw new InvalidInputException(
                        "fatigue.spectrum", "must hold only finite values, and no negative range or count");
            }
            int[] rows = IntStream.range(0, ranges.length)
                    .filter(row -> ranges[row] > 0 && counts[row] > 0)
                    .toArray();
            if (rows.length == 0) {
                throw new InvalidInputException(
                        "fatigue.spectrum", "holds no cycle; give a row whose range and count are both above zero");
            }
            return new Spectrum(select(ranges, rows), select(counts, rows), means.map(all -> select(all, rows)));
        }

        private static double[] select(double[] values, int[] rows) {
            return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
        }

        @Override
        public String key() {
            return "spectrum";
        }
    }

    private static boolean isFinite(double[] values) {
        return Arrays.stream(values).allMatch(value -> Math.abs(value) <= LARGEST);
    }
}
