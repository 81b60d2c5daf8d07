package org.webpanel.io.internal.table;

import static org.webpanel.model.internal.Numbers.rounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.survey.Gap;
import org.webpanel.model.internal.survey.Readings;
import org.webpanel.model.internal.survey.Survey;
import org.webpanel.model.internal.survey.SurveyFit;

/** Refuses a survey that cannot be of this panel, fits the rest, and says what is doubtful. */
final class SurveyChecks {
    /** Points that all lie within this share of the sides suggest another unit. */
    static final double LEAST_REACH = 0.11;

    /** Rounding may put a point outside the panel by this share of the side. */
    private static final double ROUNDING = 1e-3;

    private static final int LEAST_ON_A_LINE = 5;
    private static final int LEAST_ON_AN_AREA = 9;

    private final TableSource source;
    private final SurveyPoints points;
    private final Readings readings;
    private final double length;
    private final double depth;
    private final List<String> warnings;

    SurveyChecks(TableSource source, SurveyPoints points, Readings readings, double length, double depth) {
        this.source = source;
        this.points = points;
        this.length = length;
        this.depth = depth;
        this.readings = readings;
        warnings = new ArrayList<>(points.warnings());
    }

    Survey fitted() {
        requireInside("x", readings.x(), length);
        requireInside("y", readings.y(), depth);
        requireEnough();
        SurveyFit fit = new SurveyFit(readings, length, depth);
        checkHeights(fit);
        Gap gap = Gap.widest(readings, fit.layout(), length, depth);
        warnings.addAll(SurveyWarnings.warnings(fit, gap));
        checkResiduals(fit);
        return new Survey(readings, fit, gap, List.copyOf(warnings), Optional.empty());
    }

    private String unitAdvice(String option, String example) {
        return "state the unit in the header, as in \"" + example + "\", or with " + source.keyOf(option);
    }

    static boolean isInside(double position, double side) {
        return position >= -ROUNDING * side && position <= (1 + ROUNDING) * side;
    }

    private void requireInside(String axis, double[] positions, double side) {
        for (int k = 0; k < positions.length; k++) {
            if (!isInside(positions[k], side)) {
                throw source.fault(
                        points.row(k),
                        axis + " = " + rounded(positions[k], 6) + " mm is outside the panel, which runs from 0 to "
                                + rounded(side, 6)
                                + " mm. Measure from the bottom left corner, and"
                                + " remove points that are not on this web; or place and crop a scan with "
                                + source.keyOf("corners") + ". " + points.understanding);
            }
            positions[k] = Math.max(0, Math.min(side, positions[k]));
        }
    }

    private void requireEnough() {
        int count = readings.size();
        long last = count == 0 ? 1 : points.row(count - 1);
        if (count >= LEAST_ON_A_LINE
                && Arrays.stream(readings.x()).allMatch(at -> at < LEAST_REACH * length)
                && (Arrays.stream(readings.y()).allMatch(at -> at < LEAST_REACH * depth)
                        || SurveyFit.extent(readings.y()) == 0)) {
            throw source.fault(
                    last,
                    "no x is beyond " + rounded(Vectors.largest(readings.x()), 4) + " mm, on a panel "
                            + rounded(length, 6) + " mm long, which suggests another unit; "
                            + unitAdvice("unit", "x (m)"));
        }
        SurveyFit.Layout layout = count == 0 ? SurveyFit.Layout.AREA : SurveyFit.layoutOf(readings, length, depth);
        int least = layout == SurveyFit.Layout.AREA ? LEAST_ON_AN_AREA : LEAST_ON_A_LINE;
        long places = IntStream.range(0, count)
                .mapToObj(k -> List.of(readings.x()[k], readings.y()[k]))
                .distinct()
                .limit(least)
                .count();
        if (places < least) {
            throw source.fault(
                    last,
                    "the survey ends after only " + places
                            + " different points, too few to show a shape; give at least " + LEAST_ON_AN_AREA
                            + " over the panel, or " + LEAST_ON_A_LINE + " on one line");
        }
        double across = layout == SurveyFit.Layout.LINE_ALONG_X ? readings.y()[0] / depth : readings.x()[0] / length;
        if (layout != SurveyFit.Layout.AREA && Math.abs(across - 0.5) > 0.41) {
            throw source.fault(
                    points.row(0),
                    "the one line of readings is too near an edge to show the"
                            + " shape; measure it through the largest bulge. " + points.understanding);
        }
    }

    private void checkHeights(SurveyFit fit) {
        IntToDoubleFunction height = k -> Math.abs(fit.fitted(k) + fit.residual(k));
        int highest = IntStream.range(0, readings.size())
                .reduce(0, (a, b) -> height.applyAsDouble(b) > height.applyAsDouble(a) ? b : a);
        double size = height.applyAsDouble(highest);
        double side = Math.min(length, depth);
        if (size == 0) {
            warnings.add("The survey is a plane, so the web is taken as flat. " + points.understanding + ".");
        }
        if (size > SurveyFit.HIGHEST * side || (size > 0 && size < SurveyFit.LOWEST * side)) {
            String finding = "the largest height above the datum is " + rounded(size, 3) + " mm, which for a web "
                    + rounded(depth, 6) + " mm deep suggests a wrong unit";
            if (!points.heightUnitGiven) {
                throw source.fault(
                        points.row(highest),
                        finding + " or a slip; correct the row, or " + unitAdvice("height_unit", "z (m)")
                                + ". Points off the web are dropped if corners are given");
            }
            warnings.add("In row " + points.row(highest) + " of the survey " + finding + ".");
        }
    }

    private void checkResiduals(SurveyFit fit) {
        OptionalInt worst = fit.outlier();
        if (worst.isPresent()) {
            warnings.add("The reading in row " + points.row(worst.getAsInt()) + " of the survey is "
                    + rounded(Math.abs(fit.misfit(worst.getAsInt())), 2)
                    + " mm from its neighbours' trend, far more than the others. It was used; check it.");
        } else if (fit.rootMeanSquare() > 0.15 * fit.height()) {
            warnings.add(SurveyWarnings.scatter(fit));
        }
    }
}
