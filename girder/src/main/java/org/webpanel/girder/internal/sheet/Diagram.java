package org.webpanel.girder.internal.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A diagram holds the numbers of one plot, in the units that its labels name. Its file takes its name. */
public record Diagram(String name, String title, String note, String labelX, String labelY, List<DataSeries> series) {
    /** A guide is a thin line with which the curves are compared. */
    public enum SeriesStyle {
        CURVE,
        GUIDE,
        POINTS
    }

    /** Each series has one entry in the legend. */
    public record DataSeries(String name, SeriesStyle kind, double[] x, double[] y) {
        public static DataSeries point(String name, double x, double y) {
            return new DataSeries(name, SeriesStyle.POINTS, new double[] {x}, new double[] {y});
        }

        public static DataSeries of(String name, SeriesStyle kind, double[] x, DoubleUnaryOperator y) {
            return new DataSeries(name, kind, x, Arrays.stream(x).map(y).toArray());
        }
    }

    public static double[] evenly(double from, double to, int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(k -> from + (to - from) * k / intervals)
                .toArray();
    }
}
