package org.webpanel.solver.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.algebra.Vectors;
import org.webpanel.solver.internal.cycle.WeldResponse;
import org.webpanel.solver.internal.plate.PlateState;

/** How far two solutions at one load differ in what the tolerance covers: the deflection and each weld's moment. */
final class Discrepancy {
    /** A weld with less than this part of the largest weld's moment is measured against that part, not its own. */
    private static final double MINOR_WELD = 0.1;
    /** Newton's iteration ends about here, so a smaller difference would prove nothing. */
    static final double ROUNDING = 1e-6;

    private Discrepancy() {}

    static double between(PlateState other, PlateState reference) {
        double deflection = reference.peakDeflection().magnitude();
        Grid whole = new Grid(
                thinned(reference.searchGrid().x()),
                thinned(reference.searchGrid().y()));
        double worst = relative(
                Math.max(
                        Math.abs(other.peakDeflection().magnitude() - deflection),
                        spread(
                                other.deflection().on(whole),
                                reference.deflection().on(whole))),
                deflection);
        Map<WeldLine, Double> peaks = new HashMap<>();
        for (WeldLine weld : reference.plate().welds()) {
            peaks.put(weld, reference.peakEdgeMoment(weld).magnitude());
        }
        double floor = MINOR_WELD * Collections.max(peaks.values());
        for (Map.Entry<WeldLine, Double> entry : peaks.entrySet()) {
            WeldLine weld = entry.getKey();
            Grid line = reference.along(weld);
            double peak = entry.getValue();
            double difference = Math.max(
                    Math.abs(other.peakEdgeMoment(weld).magnitude() - peak),
                    spread(other.edgeMoments(weld, line), reference.edgeMoments(weld, line)));
            worst = Math.max(worst, relative(difference, Math.max(peak, floor)));
        }
        return Math.max(worst, ROUNDING);
    }

    /** How far the welds' stress ranges differ, relative to the largest of those that bend. */
    static double between(WeldResponse other, WeldResponse reference) {
        double largest = 0;
        double worst = 0;
        for (WeldLine weld : reference.judgedWelds()) {
            double[] theirs = other.envelope(weld);
            double[] ours = reference.envelope(weld);
            double peak = Arrays.stream(ours).max().orElseThrow();
            largest = Math.max(largest, peak);
            worst = Math.max(
                    worst, Math.max(Math.abs(Arrays.stream(theirs).max().orElseThrow() - peak), spread(theirs, ours)));
        }
        return relative(worst, Math.max(largest, reference.negligible()));
    }

    /**
     * The root mean square difference of two fields, since two peaks alone may agree by chance. The magnitudes are
     * sorted first, which makes mirror images equal.
     */
    private static double spread(double[] a, double[] b) {
        return Vectors.distance(sortedMagnitudes(a), sortedMagnitudes(b)) / Math.sqrt(a.length);
    }

    /** One point to a degree is enough for a mean. */
    private static double[] thinned(double[] points) {
        return points.length < 24
                ? points
                : IntStream.range(0, points.length / 3)
                        .mapToDouble(k -> points[3 * k + 1])
                        .toArray();
    }

    private static double[] sortedMagnitudes(double[] values) {
        return Arrays.stream(values).map(Math::abs).sorted().toArray();
    }

    private static double relative(double difference, double size) {
        return difference == 0 ? 0 : difference / (size == 0 ? difference : size);
    }
}
