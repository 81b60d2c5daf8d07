package org.webpanel.io.internal.scan;

import static org.webpanel.model.internal.Numbers.percent;
import static org.webpanel.model.internal.Numbers.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.webpanel.io.internal.table.SurveyPoints;
import org.webpanel.io.internal.table.SurveyWarnings;
import org.webpanel.io.internal.table.TableSource;
import org.webpanel.model.internal.survey.Gap;
import org.webpanel.model.internal.survey.LocalMisfit;
import org.webpanel.model.internal.survey.Placement;
import org.webpanel.model.internal.survey.PointCloud;
import org.webpanel.model.internal.survey.Readings;
import org.webpanel.model.internal.survey.Scan;
import org.webpanel.model.internal.survey.ScanFilter;
import org.webpanel.model.internal.survey.Survey;
import org.webpanel.model.internal.survey.SurveyFit;
import org.webpanel.solver.InvalidInputException;

/** Cleans and fits a placed scan. It refuses one that cannot show the panel's shape, and says what is doubtful. */
final class ScanChecks {
    static final String FINER = "export it again in double precision, nearer to its origin, or with a finer LAS scale";

    /** Heights rounded more coarsely than this, in mm, can hide a usual bulge altogether. */
    private static final double COARSEST_STEP = 2.5;

    /** A scatter above this, in mm rms, may be that of two faces of a thin web taken as one. */
    private static final double ROUGHEST = 2;

    private static final double LEAST_COVERAGE = 0.4;
    private static final double GOOD_COVERAGE = 0.85;

    /** So many points hold the leading modes as well as one point holds its own height. */
    private static final double POINTS_PER_ERROR = 100;

    /** A stiffener with its welds is about this wide, in mm. */
    private static final double BAND_WIDTH = 40;

    private final TableSource source;
    private final Placement placement;
    private final double side;
    private final List<String> warnings;

    ScanChecks(TableSource source, Placement placement, List<String> earlierWarnings) {
        this.source = source;
        this.placement = placement;
        side = Math.min(placement.length(), placement.depth());
        warnings = new ArrayList<>(earlierWarnings);
    }

    /** Takes the rounding step of each of the file's coordinates, and the number of its points with no position. */
    Survey fitted(PointCloud cloud, double[] steps, int invalid) {
        double step = placement.roundingStep(steps, 2);
        double inPlane = Math.max(placement.roundingStep(steps, 0), placement.roundingStep(steps, 1));
        if (step > COARSEST_STEP || inPlane > side / 50) {
            throw source.fault("stores its coordinates only to the nearest " + rounded(Math.max(step, inPlane), 2)
                    + " mm, which is too coarse to show a web's shape; " + FINER);
        }
        ScanFilter filter;
        try {
            filter = new ScanFilter(cloud, placement, step);
        } catch (InvalidInputException e) {
            throw source.fault(e.problem());
        }
        Scan scan = filter.scan(invalid);
        checkPlacement();
        checkCoverage(scan);
        checkForStiffener(scan.sample(Scan.Kind.OFF_WEB));
        SurveyFit fit = filter.fit();
        Gap gap = Gap.widest(filter.readings(), fit.layout(), placement.length(), placement.depth());
        warnings.addAll(SurveyWarnings.warnings(fit, gap));
        checkHeights(fit, scan.count(Scan.Kind.KEPT), step);
        checkResiduals(fit, filter.readings());
        return new Survey(filter.readings(), fit, gap, List.copyOf(warnings), Optional.of(scan));
    }

    private void checkPlacement() {
        if (placement.method() == Placement.Method.UPRIGHT) {
            warnings.add("The scan has no corners, so its left end and its +z face were chosen as the line Placement"
                    + " says. Seen from the other face, the shape would be mirrored. That changes the stresses if there"
                    + " is shear, pressure or an added shape, or a girder with one-sided stiffeners or with neighbours"
                    + " that are shaped or unequal. Otherwise it changes only the crack's place and face. Give corners"
                    + " to settle it.");
        }
        if (placement.method() == Placement.Method.CORNERS && !placement.isUpright()) {
            warnings.add("The scan's third corner is not above its first in the file's axes, so the panel may be on its"
                    + " side or upside down, and the stresses wrong. The order of the corners is bottom"
                    + " left, bottom right, top left.");
        }
        double miss = Math.max(
                Math.abs(placement.measuredLength() - placement.length()) / Math.max(placement.length(), 1500),
                Math.abs(placement.measuredDepth() - placement.depth()) / Math.max(placement.depth(), 1500));
        if (miss > 0.015 || Math.abs(placement.angle() - 90) > 1.5) {
            warnings.add("The scan's corners mark " + rounded(placement.measuredLength(), 4) + " by "
                    + rounded(placement.measuredDepth(), 4) + " mm at an angle of " + rounded(placement.angle(), 3)
                    + " degrees, which was stretched to fit the panel. Check the corners and the panel's sides.");
        }
    }

    /** A dense band of dropped points over the whole depth is a transverse stiffener, which belongs at an end. */
    private void checkForStiffener(Readings dropped) {
        double[] x = dropped.x();
        double least = Math.max(20, 5 * dropped.size() * BAND_WIDTH / placement.length());
        for (double centre : x) {
            int[] band = IntStream.range(0, x.length)
                    .filter(k -> Math.abs(x[k] - centre) <= BAND_WIDTH / 2)
                    .toArray();
            IntStream tenths = IntStream.of(band).map(k -> (int) (10 * dropped.y()[k] / placement.depth()));
            if (band.length >= least && tenths.distinct().count() >= 9) {
                double middle = IntStream.of(band).mapToDouble(k -> x[k]).sum() / band.length;
                warnings.add("Something stands off the web over its whole depth near x = " + rounded(middle, 2)
                        + " mm. If it is a transverse stiffener, the corners are wrong: they must mark the"
                        + " panel between two stiffeners.");
                return;
            }
        }
    }

    private void checkCoverage(Scan scan) {
        Scan.Coverage coverage = scan.coverage();
        if (coverage.kept() < LEAST_COVERAGE) {
            throw source.fault("shows the web on only " + percent(coverage.kept()) + " of the panel, and a shape needs "
                    + percent(LEAST_COVERAGE) + "; scan the rest, or correct " + source.keyOf("corners"));
        }
        if (coverage.kept() < GOOD_COVERAGE) {
            warnings.add("The scan shows the web on only " + percent(coverage.kept())
                    + " of the panel. The shape elsewhere is a smooth guess, and the stresses may be too low.");
        }
        int kept = scan.count(Scan.Kind.KEPT);
        double dropped = scan.count(Scan.Kind.OFF_WEB) / (double) (kept + scan.count(Scan.Kind.OFF_WEB));
        if (dropped > 0.5 || coverage.dropped() > 0.1) {
            warnings.add("Of the scan's points over the web, " + percent(dropped) + " were dropped as standing off it."
                    + " Check in the plot survey-kept that the web was kept, and nothing else.");
        }
        if (coverage.doubtful() > 0.005) {
            warnings.add("All the scan's points near x = " + rounded(coverage.x(), 3) + ", y = "
                    + rounded(coverage.y(), 3) + " mm were dropped, though they are close to the web. If they are a"
                    + " sharp dent or a kink, and no attached part, the shape lacks it.");
        }
    }

    private void checkResiduals(SurveyFit fit, Readings readings) {
        LocalMisfit.largest(readings, fit, placement.length(), placement.depth())
                .or(() -> fit.outlier().stream()
                        .mapToObj(k -> new LocalMisfit(readings.x()[k], readings.y()[k], Math.abs(fit.misfit(k))))
                        .findFirst()
                        .filter(single -> readings.size() < SurveyPoints.SMALLEST_SCAN))
                .ifPresent(misfit -> warnings.add("Near x = " + rounded(misfit.x(), 3) + ", y = "
                        + rounded(misfit.y(), 3) + " mm the kept points are " + rounded(misfit.size(), 2)
                        + " mm from a smooth shape. If a thin object or the other face was kept there, it distorts the"
                        + " shape; remove it from the scan."));
        if (fit.rootMeanSquare() > ROUGHEST) {
            warnings.add("The scan is too noisy to tell the web's two faces apart. If it shows both, remove one.");
        }
    }

    private void checkHeights(SurveyFit fit, int kept, double step) {
        if (fit.height() < SurveyFit.LOWEST * side || fit.height() > SurveyFit.HIGHEST * side) {
            warnings.add("The scan's fitted height is " + rounded(fit.height(), 3) + " mm, which is unlike a real web."
                    + " Check that all three of its coordinates have the same unit.");
        } else if (fit.rootMeanSquare() * Math.sqrt(Math.min(1, POINTS_PER_ERROR / kept)) > 0.04 * fit.height()
                || fit.rootMeanSquare() > 0.6 * fit.height()) {
            warnings.add(SurveyWarnings.scatter(fit));
        }
        // Noise of half a step or more lets the mean of many points see between the steps.
        if (step > 0.2 * fit.height() && fit.rootMeanSquare() < 0.4 * step) {
            warnings.add("The scan stores its heights only to the nearest " + rounded(step, 2)
                    + " mm, which is coarse beside its shape; " + FINER + ".");
        }
    }
}
