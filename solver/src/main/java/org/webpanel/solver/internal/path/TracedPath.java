package org.webpanel.solver.internal.path;

import static org.webpanel.mesh.internal.algebra.Vectors.addTo;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.Event;

/** A path that was traced step by step. */
public record TracedPath(LoadSegment segment, List<EquilibriumPoint> points, List<Event> events, Optional<String> stop)
        implements EquilibriumPath {
    /** Below this lowest eigenvalue, a small change of mesh may change the branch. */
    static final double SAFE_STIFFNESS = 0.004;

    public TracedPath {
        points = List.copyOf(points);
        events = List.copyOf(events);
    }

    public EquilibriumPoint last() {
        return points.get(points.size() - 1);
    }

    @Override
    public double[] factors() {
        return points.stream().mapToDouble(EquilibriumPoint::factor).toArray();
    }

    @Override
    public Optional<EquilibriumPoint> leastStable() {
        return points.stream()
                .min(Comparator.comparingDouble(EquilibriumPoint::stiffness))
                .filter(least -> least.stiffness() >= SAFE_STIFFNESS
                        && last().factor() == 1
                        && points.stream().noneMatch(EquilibriumPoint::afterCritical));
    }

    @Override
    public EquilibriumPoint pointAt(double factor) {
        return points.stream()
                .filter(point -> point.factor() == factor)
                .findFirst()
                .orElseGet(() -> segment.unexamined(equilibriumAt(factor), factor));
    }

    @Override
    public double[] equilibriumAt(double factor) {
        int next = 0;
        while (points.get(next).factor() < factor) {
            next++;
        }
        EquilibriumPoint after = points.get(next);
        if (after.factor() == factor) {
            return after.z();
        }
        EquilibriumPoint before = points.get(next - 1);
        double[] load = segment.loadAt(factor);
        if (after.afterCritical()) {
            boolean passed =
                    events.stream().anyMatch(event -> event.factor() >= before.factor() && event.factor() < factor);
            return new TrustRegionMinimiser(segment.potential())
                    .minimise((passed ? after : before).z(), load)
                    .requireEquilibrium();
        }
        // A Hermite cubic between the two steps predicts the state.
        double step = after.factor() - before.factor();
        double s = (factor - before.factor()) / step;
        double[] prediction = Vectors.times((1 + 2 * s) * (1 - s) * (1 - s), before.z());
        addTo(prediction, s * s * (3 - 2 * s), after.z());
        addTo(prediction, step * s * (1 - s) * (1 - s), before.rate());
        addTo(prediction, -step * s * s * (1 - s), after.rate());
        return Newton.improve(
                segment.potential(), prediction, load, Vectors.distance(before.z(), after.z()), Newton.FINEST);
    }
}
