package org.webpanel.girder.internal.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The numbers of one plot, in the units that its labels name.
 *
 * @param name for its file
 */
public record Diagram(String name, String title, String note, String labelX, String labelY, List<Series> series) {
    /** How a series is drawn. */
    public enum Kind {
        CURVE,
        GUIDE,
        POINTS
    }

    /** One entry of the legend. */
    public record Series(String name, Kind kind, double[] x, double[] y) {
        public static Series point(String name, double x, double y) {
            return new Series(name, Kind.POINTS, new double[] {x}, new double[] {y});
        }

        public static Series of(String name, Kind kind, double[] x, DoubleUnaryOperator y) {
            return new Series(name, kind, x, Arrays.stream(x).map(y).toArray());
        }
    }

    public static double[] evenly(double from, double to, int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(k -> from + (to - from) * k / intervals)
                .toArray();
    }
}
