package org.webpanel.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.webpanel.model.internal.survey.PointCloud;
import org.webpanel.model.internal.survey.Readings;
import org.webpanel.model.internal.survey.Survey;
import org.webpanel.model.internal.survey.SurveyFit;

/** The points of a table, each with the row that it came from. They may be a survey or a scan. */
public final class SurveyPoints {
    /** A smaller table in the panel's axes was measured by hand, so a point off the web is a slip to be corrected. */
    public static final int SMALLEST_SCAN = 1000;

    /** A point takes this many bytes while it is fitted as a survey. */
    private static final int BYTES_TO_FIT = 80;

    /**
     * What the table says of its three coordinates.
     *
     * @param sizes the size of each one's unit in mm, as a survey would take it
     * @param units each one's unit if it is stated, and otherwise empty text
     * @param northFirst whether the northing stands before the easting, which makes the axes left-handed
     */
    record Axes(double[] sizes, List<String> units, boolean northFirst) {}

    /**
     * The points as a scan, with one unit for all axes.
     *
     * @param corners those that were given, in the same unit
     * @param unit empty text if none is stated
     */
    public record Cloud(
            PointCloud points, List<double[]> corners, String unit, boolean leftHanded, List<String> warnings) {}

    private final TableSource source;
    private final PointCloud points = new PointCloud();
    private final Values rows = new Values();
    private final @Nullable Axes axes;
    private final double[] sizes;

    private final List<String> warnings;

    /** These are among the warnings, but they do not hold if the points turn out to be a scan. */
    private final List<String> surveyWarnings = new ArrayList<>();

    /** Tells whether the heights' unit was stated, and not assumed. */
    final boolean heightUnitGiven;

    /** Says how the file was understood, for a refusal that may come of a misunderstanding. */
    final String understanding;

    /**
     * Starts an empty list.
     *
     * @param expected the number of points, or zero if that is not known
     * @param axes null for a grid or a single line, whose points are added in mm
     */
    SurveyPoints(Table table, long expected, boolean heightUnitGiven, String understanding, @Nullable Axes axes) {
        this.understanding = understanding;
        source = table.source;
        warnings = table.warnings;
        this.heightUnitGiven = heightUnitGiven;
        this.axes = axes;
        sizes = axes == null ? new double[] {1, 1, 1} : axes.sizes.clone();
        requireRoom(expected);
    }

    private void requireRoom(long count) {
        TableLimits.requireCount(source, count, source.limits().surveyPoints(), "points", "thin the survey");
        TableLimits.requireMemory(source, (PointCloud.BYTES_PER_POINT + Double.BYTES) * count);
    }

    void add(long row, double x, double y, double z) {
        points.add(x, y, z);
        rows.accept((double) row);
        if (points.size() % 1000 == 1) {
            requireRoom(points.size());
        }
    }

    /** Returns what was assumed in reading the table. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    void warnIfSurvey(String warning) {
        warnings.add(warning);
        surveyWarnings.add(warning);
    }

    long row(int reading) {
        return (long) rows.get(reading);
    }

    /** A grid, a single line of readings and an empty table can only be surveys. */
    public boolean hasThreeColumns() {
        return axes != null && points.size() > 0;
    }

    private double inMillimetres(int point, int axis) {
        return sizes[axis] * points.get(point, axis);
    }

    /** Tells whether the points are spread over the panel in its own axes, and none stands far off their plane. */
    public boolean liesOnPanel(double length, double depth) {
        double reach = 0;
        for (int k = 0; k < points.size(); k++) {
            double x = inMillimetres(k, 0);
            double y = inMillimetres(k, 1);
            if (!SurveyChecks.isInside(x, length) || !SurveyChecks.isInside(y, depth)) {
                return false;
            }
            reach = Math.max(reach, Math.max(x / length, y / depth));
        }
        return reach >= SurveyChecks.LEAST_REACH
                && sizes[2] * points.largestHeight() <= SurveyFit.HIGHEST * Math.min(length, depth);
    }

    /** Checks and fits the points as a survey in the panel's own axes. This uses them up. */
    public Survey fitted(double length, double depth) {
        TableLimits.requireMemory(source, (long) BYTES_TO_FIT * points.size());
        Readings readings = new Readings(column(0), column(1), column(2));
        points.clear();
        return new SurveyChecks(source, this, readings, length, depth).fitted();
    }

    double[] column(int axis) {
        return IntStream.range(0, points.size())
                .mapToDouble(k -> inMillimetres(k, axis))
                .toArray();
    }

    /** Brings three columns to the first unit that any of them states. A column with no unit is taken to have it. */
    public Cloud asCloud(List<double[]> corners) {
        Axes stated = Objects.requireNonNull(axes);
        List<double[]> moved = corners.stream().map(double[]::clone).toList();
        String unit = TableUnits.first(stated.units.toArray(String[]::new));
        for (int axis = 0; axis < 3; axis++) {
            double factor = stated.units.get(axis).isEmpty()
                    ? 1
                    : stated.sizes[axis] / stated.sizes[stated.units.indexOf(unit)];
            points.scale(axis, factor);
            sizes[axis] /= factor;
            for (double[] corner : moved) {
                corner[axis] *= factor;
            }
        }
        return new Cloud(
                points,
                moved,
                unit,
                stated.northFirst,
                warnings.stream().filter(text -> !surveyWarnings.contains(text)).toList());
    }
}
