package org.webpanel.solver.internal.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.internal.algebra.Vectors;

/** The smooth shape that a survey shows, measured from the panel's own edges, and how well it meets the readings. */
public final class SurveyFit {
    /** How the readings lie. */
    public enum Layout {
        AREA,
        LINE_ALONG_X,
        LINE_ALONG_Y
    }

    /** Readings within this part of a side of each other are on one line. */
    private static final double ONE_LINE = 0.01;

    private static final int MOST_MODES = 320;

    /** More readings than this are first averaged in as many cells; the third mode loses 0.04% by it. */
    private static final int MOST_READINGS = 10_000;

    /** Amplitudes below this part of the largest are left out. */
    private static final double NEGLIGIBLE = 1e-5;

    private final Layout layout;
    private final double[][] amplitudes;

    /** At each reading: the fitted shape, and the reading less the whole fit. */
    private final double[] fitted;

    private final double[] residuals;
    private final double edgeDeparture;

    /** The residuals of a fit with too few modes to bend round one wrong reading. */
    private final double[] misfits;

    /** Takes the panel's length and depth, in mm like the readings. */
    public SurveyFit(Readings given, double length, double depth) {
        layout = layoutOf(given, length, depth);
        boolean swapped = layout == Layout.LINE_ALONG_Y;
        Readings readings = swapped ? given.transposed() : given;
        double a = swapped ? depth : length;
        double b = swapped ? length : depth;
        double[] level = withoutPlane(readings, a, b, layout == Layout.AREA);
        SmoothSeries series = series(readings.size(), a / b, layout == Layout.AREA);
        feed(series, new Readings(readings.x(), readings.y(), level), a, b);
        double[] coefficients = series.solve();
        misfits = readings.size() > 3 * MOST_MODES
                ? level
                : stiffResiduals(new Readings(readings.x(), readings.y(), level), a, b, layout == Layout.AREA);
        fitted = new double[readings.size()];
        residuals = level;
        double departure = 0;
        for (int k = 0; k < fitted.length; k++) {
            double[] parts = parts(series, coefficients, readings.x()[k] / a, readings.y()[k] / b);
            fitted[k] = parts[0];
            residuals[k] -= parts[0] + parts[1] + parts[2];
            departure = Math.max(departure, Math.abs(parts[1]));
        }
        edgeDeparture = departure;
        // Maeda and Okura (1981), equation 19, with one half-wave across the line.
        double across = layout == Layout.AREA
                ? 1
                : StrictMath.sin(Math.PI * Arrays.stream(readings.y()).average().orElseThrow() / b);
        amplitudes = amplitudes(series, Vectors.times(1 / across, coefficients), swapped);
    }

    public static Layout layoutOf(Readings readings, double length, double depth) {
        return extent(readings.y()) <= ONE_LINE * depth
                ? Layout.LINE_ALONG_X
                : extent(readings.x()) <= ONE_LINE * length ? Layout.LINE_ALONG_Y : Layout.AREA;
    }

    /** The greatest value less the least. */
    public static double extent(double[] values) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        return all.getMax() - all.getMin();
    }

    /** Half as many modes again as readings, shared between the axes by their lengths. */
    private static SmoothSeries series(int readings, double aspect, boolean area) {
        double modes = Math.min(MOST_MODES, 1.5 * readings);
        DoubleUnaryOperator bounded = count -> Math.max(4, Math.min(40, Math.ceil(count)));
        return area
                ? new SmoothSeries(
                        (int) bounded.applyAsDouble(Math.sqrt(modes * aspect)),
                        (int) bounded.applyAsDouble(Math.sqrt(modes / aspect)),
                        aspect)
                : new SmoothSeries((int) bounded.applyAsDouble(modes), 0, 1);
    }

    private static double[] stiffResiduals(Readings readings, double a, double b, boolean area) {
        SmoothSeries series = series(readings.size() / 6, a / b, area);
        feed(series, readings, a, b);
        double[] coefficients = series.solve();
        return IntStream.range(0, readings.size())
                .mapToDouble(k -> readings.z()[k]
                        - Arrays.stream(parts(series, coefficients, readings.x()[k] / a, readings.y()[k] / b))
                                .sum())
                .toArray();
    }

    /** The series has a datum of its own, but a distant or steep one would cost it digits. */
    private static double[] withoutPlane(Readings readings, double a, double b, boolean area) {
        double[] level = readings.z().clone();
        List<double[]> done = new ArrayList<>();
        double[] ones = new double[level.length];
        Arrays.fill(ones, 1);
        for (double[] term : area
                ? List.of(ones, Vectors.times(1 / a, readings.x()), Vectors.times(1 / b, readings.y()))
                : List.of(ones, Vectors.times(1 / a, readings.x()))) {
            done.forEach(earlier ->
                    Vectors.addTo(term, -Vectors.dot(term, earlier) / Vectors.dot(earlier, earlier), earlier));
            if (Vectors.dot(term, term) > 1e-12 * level.length) {
                Vectors.addTo(level, -Vectors.dot(level, term) / Vectors.dot(term, term), term);
                done.add(term);
            }
        }
        return Vectors.largest(level) <= 1e-11 * Vectors.largest(readings.z()) ? new double[level.length] : level;
    }

    private static void feed(SmoothSeries series, Readings readings, double a, double b) {
        if (readings.size() <= MOST_READINGS) {
            for (int k = 0; k < readings.size(); k++) {
                series.add(readings.x()[k] / a, readings.y()[k] / b, readings.z()[k], 1);
            }
            return;
        }
        int across = series.height == 1 ? 1 : (int) Math.sqrt(MOST_READINGS * b / a);
        int along = MOST_READINGS / across;
        double[][] sums = new double[along * across][4];
        for (int k = 0; k < readings.size(); k++) {
            double x = readings.x()[k] / a;
            double y = readings.y()[k] / b;
            double[] sum =
                    sums[Math.min(across - 1, (int) (y * across)) * along + Math.min(along - 1, (int) (x * along))];
            sum[0] += x;
            sum[1] += y;
            sum[2] += readings.z()[k];
            sum[3]++;
        }
        Arrays.stream(sums)
                .filter(sum -> sum[3] > 0)
                .forEach(sum -> series.add(sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3], sum[3]));
    }

    /** At one point: the panel's own shape, the bow and twist of its edges, and the datum. */
    private static double[] parts(SmoothSeries series, double[] coefficients, double x, double y) {
        double[] alongX = SmoothSeries.functions(series.width, x);
        double[] alongY = SmoothSeries.functions(series.height, y);
        double[] parts = new double[3];
        for (int j = 0; j < series.height; j++) {
            int first = j * series.width;
            double sines = 0;
            for (int i = SmoothSeries.FIRST_SINE; i < series.width; i++) {
                sines += coefficients[first + i] * alongX[i];
            }
            parts[series.height == 1 || j >= SmoothSeries.FIRST_SINE ? 0 : 1] += sines * alongY[j];
            for (int i = 0; i < SmoothSeries.FIRST_SINE; i++) {
                parts[SmoothSeries.isDatum(i, j) ? 2 : 1] += coefficients[first + i] * alongX[i] * alongY[j];
            }
        }
        return parts;
    }

    private static double[][] amplitudes(SmoothSeries series, double[] coefficients, boolean swapped) {
        int firstRow = series.height == 1 ? 0 : SmoothSeries.FIRST_SINE;
        int alongX = series.width - SmoothSeries.FIRST_SINE;
        int alongY = series.height - firstRow;
        double[][] table = swapped ? new double[alongY][alongX] : new double[alongX][alongY];
        for (int m = 0; m < alongX; m++) {
            for (int n = 0; n < alongY; n++) {
                table[swapped ? n : m][swapped ? m : n] =
                        coefficients[(firstRow + n) * series.width + SmoothSeries.FIRST_SINE + m];
            }
        }
        double least = NEGLIGIBLE
                * Arrays.stream(table).mapToDouble(Vectors::largest).max().orElseThrow();
        Arrays.stream(table).forEach(row -> Arrays.setAll(row, n -> Math.abs(row[n]) < least ? 0 : row[n]));
        return table;
    }

    public Layout layout() {
        return layout;
    }

    public Imperfection.Series shape() {
        return new Imperfection.Series(amplitudes);
    }

    /** The fitted shape at a reading. */
    public double fitted(int reading) {
        return fitted[reading];
    }

    /** A reading less the fit. */
    public double residual(int reading) {
        return residuals[reading];
    }

    /** How far a reading is from a fit that is too stiff to follow it alone. */
    public double misfit(int reading) {
        return misfits[reading];
    }

    public double rootMeanSquare() {
        return Vectors.norm(residuals) / Math.sqrt(residuals.length);
    }

    public double largestResidual() {
        return Vectors.largest(residuals);
    }

    /** The fitted shape's largest height at any reading. */
    public double height() {
        return Vectors.largest(fitted);
    }

    /** The most that the bow and twist of the edges add to any reading. The shape leaves them out. */
    public double edgeDeparture() {
        return edgeDeparture;
    }
}
