package org.webpanel.solver.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.state.PlateState;

/** Measures how far two solutions differ in what the tolerance covers: the deflection and each weld's moment. */
final class ErrorEstimator {
    /** A weld with less than this part of the largest weld's moment is measured against that part, not its own. */
    private static final double MINOR_WELD = 0.1;
    /** Newton's iteration ends about here, so a smaller difference would prove nothing. */
    static final double ROUNDING = 1e-6;

    private ErrorEstimator() {}

    static double between(PlateState other, PlateState reference) {
        double deflection = reference.peakDeflection().magnitude();
        Grid whole = new Grid(
                thinned(reference.searchGrid().x()),
                thinned(reference.searchGrid().y()));
        // Two peaks alone may agree by chance, so the whole fields are compared as well.
        double worst = relative(
                Math.max(
                        Math.abs(other.peakDeflection().magnitude() - deflection),
                        Vectors.sortedDistance(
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
                    Vectors.sortedDistance(other.edgeMoments(weld, line), reference.edgeMoments(weld, line)));
            worst = Math.max(worst, relative(difference, Math.max(peak, floor)));
        }
        return Math.max(worst, ROUNDING);
    }

    /** One point for each degree is enough for a mean. */
    private static double[] thinned(double[] points) {
        return points.length < 24
                ? points
                : IntStream.range(0, points.length / 3)
                        .mapToDouble(k -> points[3 * k + 1])
                        .toArray();
    }

    private static double relative(double difference, double size) {
        return difference == 0 ? 0 : difference / (size == 0 ? difference : size);
    }
}
