package org.webpanel.model.internal.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.shape.SmoothSeries;
import org.webpanel.solver.Imperfection;

/** The smooth shape that a survey shows, measured from the panel's own edges, and how well it meets the readings. */
public final class SurveyFit {
    /** How the readings lie. */
    public enum Layout {
        AREA,
        LINE_ALONG_X,
        LINE_ALONG_Y
    }

    /** A height above this share of the short side suggests a wrong unit. The most lenient code allows 1/80. */
    public static final double HIGHEST = 1 / 25.0;

    /** So does a height below this share. Real webs are near 1/250. */
    public static final double LOWEST = 1 / 50_000.0;

    /** Readings within this share of a side of each other are on one line. */
    private static final double ONE_LINE = 0.01;

    private static final int MOST_MODES = 320;

    /** Amplitudes below this share of the largest are left out. */
    private static final double NEGLIGIBLE = 1e-5;

    /** An outlier is this many times the median misfit, or about seven standard deviations. */
    private static final double OUTLIER = 10;

    private final Layout layout;
    private final double[][] amplitudes;

    private final double[] fitted;

    private final double[] residuals;
    private final double edgeDeparture;

    /** These are the residuals of a fit with too few modes to bend round one wrong reading. */
    private final double[] misfits;

    /** Takes the panel's length and depth, in mm like the readings. */
    public SurveyFit(Readings given, double length, double depth) {
        this(given, Optional.empty(), length, depth);
    }

    /** Fits the cell means of a whole scan, and finds the residuals of a sample of it. The heights must be small. */
    SurveyFit(Readings sample, CellMeans means, double length, double depth) {
        this(sample, Optional.of(means), length, depth);
    }

    private SurveyFit(Readings given, Optional<CellMeans> means, double length, double depth) {
        layout = means.isPresent() ? Layout.AREA : layoutOf(given, length, depth);
        boolean swapped = layout == Layout.LINE_ALONG_Y;
        Readings readings = swapped ? given.transposed() : given;
        double a = swapped ? depth : length;
        double b = swapped ? length : depth;
        double[] level = means.isPresent() ? readings.z().clone() : withoutPlane(readings, a, b, layout == Layout.AREA);
        SmoothSeries series = series(readings.size(), a / b, layout == Layout.AREA);
        means.ifPresentOrElse(
                cells -> cells.addTo(series),
                () -> addReadings(series, new Readings(readings.x(), readings.y(), level), a, b));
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
        // A single line is given one half-wave across it, as in equation 19 of Maeda and Okura (1981).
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

    /** Returns the greatest value less the least. */
    public static double extent(double[] values) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        return all.getMax() - all.getMin();
    }

    /** The series has half as many modes again as readings, shared between the axes by their lengths. */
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

    /** Fits readings that are spread over the panel, and returns the whole surface, with its datum and its edges. */
    static DoubleBinaryOperator surface(Readings readings, double a, double b) {
        SmoothSeries series = series(readings.size() / 2, a / b, true);
        addReadings(series, readings, a, b);
        double[] coefficients = series.solve();
        return (x, y) ->
                Arrays.stream(parts(series, coefficients, x / a, y / b)).sum();
    }

    private static double[] stiffResiduals(Readings readings, double a, double b, boolean area) {
        SmoothSeries series = series(readings.size() / 6, a / b, area);
        addReadings(series, readings, a, b);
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

    private static void addReadings(SmoothSeries series, Readings readings, double a, double b) {
        if (readings.size() <= CellMeans.CELLS) {
            for (int k = 0; k < readings.size(); k++) {
                series.add(readings.x()[k] / a, readings.y()[k] / b, readings.z()[k], 1);
            }
            return;
        }
        CellMeans means = new CellMeans(a, b, series.height == 1);
        for (int k = 0; k < readings.size(); k++) {
            means.add(readings.x()[k], readings.y()[k], readings.z()[k]);
        }
        means.addTo(series);
    }

    /** Splits the fit at one point into the panel's own shape, the bow and twist of its edges, and the datum. */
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

    /** Returns the fitted shape's height at a reading. */
    public double fitted(int reading) {
        return fitted[reading];
    }

    /** Returns a reading less the whole fit, with its datum and its edges. */
    public double residual(int reading) {
        return residuals[reading];
    }

    /** Returns how far a reading is from a fit that is too stiff to follow it alone. */
    public double misfit(int reading) {
        return misfits[reading];
    }

    /** Returns the reading with the largest misfit, if that is far beyond the others' and large beside the shape. */
    public OptionalInt outlier() {
        double median = Arrays.stream(misfits).map(Math::abs).sorted().toArray()[misfits.length / 2];
        double least = Math.max(OUTLIER * median, 0.1 * height());
        return IntStream.range(0, misfits.length)
                .filter(k -> Math.abs(misfits[k]) > least)
                .reduce((a, b) -> Math.abs(misfits[b]) > Math.abs(misfits[a]) ? b : a);
    }

    public double rootMeanSquare() {
        return Vectors.norm(residuals) / Math.sqrt(residuals.length);
    }

    public double largestResidual() {
        return Vectors.largest(residuals);
    }

    /** Returns the fitted shape's largest height at any reading. */
    public double height() {
        return Vectors.largest(fitted);
    }

    /** Returns the most that the bow and twist of the edges add to any reading. The shape leaves them out. */
    public double edgeDeparture() {
        return edgeDeparture;
    }
}
