package org.webpanel.io.internal.scan;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.webpanel.io.internal.table.SurveyPoints;
import org.webpanel.io.internal.table.SurveyReader;
import org.webpanel.io.internal.table.TableSource;
import org.webpanel.io.internal.text.FixedUnits;
import org.webpanel.io.internal.text.Spelling;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.survey.PanelFinder;
import org.webpanel.model.internal.survey.Placement;
import org.webpanel.model.internal.survey.PointCloud;
import org.webpanel.model.internal.survey.Readings;
import org.webpanel.model.internal.survey.Survey;
import org.webpanel.model.internal.survey.SurveyFit;
import org.webpanel.solver.InvalidInputException;

/**
 * The file of a measured shape. A table in the panel's own axes is a survey, all of whose readings are used. Anything
 * else is a scan, which is placed, cropped and cleaned first.
 *
 * @param corners the panel's bottom left, bottom right and top left in the file's axes; empty if they were not given
 */
public record MeasuredFile(TableSource source, List<double[]> corners, double length, double depth) {
    public static boolean isScanFormat(TableSource source) {
        return ScanFormat.of(source).isPresent();
    }

    public Survey read() {
        return ScanFormat.of(source).map(this::readScan).orElseGet(this::readTable);
    }

    private Survey readScan(ScanFormat format) {
        List<Placement.Unit> units = units(source.setting("unit"));
        ScanPoints points = format.read(source);
        Placement placement = place(points.cloud, corners, units).orElseThrow(() -> needsCorners(points, units));
        return new ScanChecks(source, placement, List.of())
                .fitted(points.cloud, roundingSteps(points, placement), points.invalid());
    }

    private Survey readTable() {
        SurveyPoints points = SurveyReader.points(source, !corners.isEmpty(), length, depth);
        if (corners.isEmpty() && (!points.hasThreeColumns() || points.liesOnPanel(length, depth))) {
            Survey survey = points.fitted(length, depth);
            boolean hasStrays = survey.points() >= SurveyPoints.SMALLEST_SCAN
                    && survey.fit().layout() == SurveyFit.Layout.AREA
                    && survey.fit().outlier().isPresent();
            return hasStrays ? withoutStrays(survey, points.warnings()) : survey;
        }
        if (!points.hasThreeColumns()) {
            throw source.fault("has no three columns of coordinates, which corners need; name them with "
                    + source.keyOf("columns") + ", or remove corners");
        }
        SurveyPoints.Cloud cloud = points.asCloud(corners);
        List<Placement.Unit> units = units(cloud.unit());
        boolean small = cloud.points().size() < SurveyPoints.SMALLEST_SCAN;
        Optional<Placement> placement = place(cloud.points(), cloud.corners(), units)
                .filter(found -> !small || found.method() != Placement.Method.PANEL_AXES)
                .map(found -> cloud.leftHanded() ? found.inLeftHandedAxes() : found);
        if (placement.isEmpty() && small) {
            return points.fitted(length, depth);
        }
        return new ScanChecks(source, placement.orElseThrow(() -> needsCorners(units)), cloud.warnings())
                .fitted(cloud.points(), new double[3], 0);
    }

    /** Cleans a large survey as a scan. One that covers too little of the panel keeps its warning of the outlier. */
    private Survey withoutStrays(Survey survey, List<String> warnings) {
        Readings readings = survey.readings();
        PointCloud cloud = new PointCloud();
        for (int k = 0; k < readings.size(); k++) {
            cloud.add(readings.x()[k], readings.y()[k], readings.z()[k]);
        }
        try {
            return PanelFinder.find(cloud, units("mm"), length, depth)
                    .filter(placement -> placement.method() == Placement.Method.PANEL_AXES)
                    .map(placement -> new ScanChecks(source, placement, warnings).fitted(cloud, new double[3], 0))
                    .orElse(survey);
        } catch (InvalidInputException e) {
            return survey;
        }
    }

    /** Returns the stated unit, or all of them if none is stated. */
    private List<Placement.Unit> units(String stated) {
        List<String> names = FixedUnits.LENGTHS.names();
        if (!stated.isEmpty() && !FixedUnits.LENGTHS.has(stated)) {
            throw source.fault("cannot have the unit " + Spelling.quote(stated) + "; set " + source.keyOf("unit")
                    + " to one of " + String.join(", ", names));
        }
        return (stated.isEmpty() ? names : List.of(FixedUnits.canonical(stated)))
                .stream()
                        .map(name -> new Placement.Unit(
                                name, FixedUnits.LENGTHS.size(name).orElseThrow()))
                        .toList();
    }

    private Optional<Placement> place(PointCloud cloud, List<double[]> given, List<Placement.Unit> units) {
        if (given.isEmpty()) {
            return PanelFinder.find(cloud, units, length, depth);
        }
        try {
            return Optional.of(Placement.byCorners(given, units, length, depth));
        } catch (InvalidInputException e) {
            throw source.fault(e.problem());
        }
    }

    /** Corners would not help a scan whose coordinates have been rounded beyond recognition. */
    private InvalidInputException needsCorners(ScanPoints points, List<Placement.Unit> units) {
        return points.isTooFarForSinglePrecision()
                ? source.fault("has coordinates too far from the origin for single precision; " + ScanChecks.FINER)
                : needsCorners(units);
    }

    private InvalidInputException needsCorners(List<Placement.Unit> units) {
        return source.fault("is not plainly one upright panel of " + Numbers.rounded(length, 6) + " by "
                + Numbers.rounded(depth, 6) + " mm, with all three coordinates in "
                + (units.size() == 1 ? units.get(0).name() : "one unit")
                + "; give the panel's bottom left, bottom right and top left, in the file's own axes and unit, with "
                + source.keyOf("corners"));
    }

    /** Returns the step of each coordinate on the panel, in the file's unit. */
    private static double[] roundingSteps(ScanPoints points, Placement placement) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> points.step(
                        axis,
                        placement.corners().stream()
                                .mapToDouble(corner -> Math.abs(corner[axis]))
                                .max()
                                .orElseThrow()))
                .toArray();
    }
}
