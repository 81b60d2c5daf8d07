package org.webpanel.solver.internal.path;

import static org.webpanel.mesh.internal.algebra.Vectors.addTo;
import static org.webpanel.mesh.internal.algebra.Vectors.distance;
import static org.webpanel.mesh.internal.algebra.Vectors.dot;
import static org.webpanel.mesh.internal.algebra.Vectors.norm;
import static org.webpanel.mesh.internal.algebra.Vectors.plus;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.Event;

/**
 * Follows the stable states along a load segment, by predictor and corrector steps under load control. A step counts
 * only if it ends stable and on the branch where it began. Where even the shortest step fails, the branch has ended,
 * and the tracer minimises the energy to find the next one.
 */
public final class PathTracer {
    /** No step is shorter than this part of the load, so critical points are located this closely. */
    private static final double SHORTEST_STEP = 1e-4;

    /** The path resumes this part of the load past a critical point. */
    private static final double CLEARANCE = 1e-3;

    /** A step may differ this much from the trapezoid rule on its end rates. A jump to another branch differs more. */
    private static final double LARGEST_DEFECT = 0.08;

    /** One step may go this part of the way to a predicted instability. */
    private static final double APPROACH = 0.85;

    /** A branch that ends with a lower stiffness ended at an instability, not merely at a hard step. */
    private static final double CRITICAL_STIFFNESS = 0.01;

    /** At a limit point, the cosine between the path and the critical mode is above this. */
    private static final double LIMIT_COSINE = 0.1;

    /** A cosine below this is within the mode's own error, so the perturbation chooses the side. */
    private static final double SYMMETRIC_COSINE = 1e-4;

    private static final int MOST_ATTEMPTS = 4000;

    /**
     * The relative tolerances of a path.
     *
     * @param correction ends Newton's iteration
     * @param residual ends a linear solve
     * @param end is the error left in the last state
     */
    private record Precision(double correction, double residual, double end, double riskAtEnd) {}

    private static final Precision FINE =
            new Precision(2e-3, Newton.LINEAR_TOLERANCE, Newton.FINEST, Stability.RISK_AT_END);

    /** A predictor's states are all solved again on a finer mesh, so they may be rough. */
    private static final Precision ROUGH = new Precision(0.04, 0.015, 1e-5, Stability.RISK_ON_PATH);

    private record Step(EquilibriumPoint point, double defect) {}

    private final LoadSegment segment;
    private final Potential potential;
    private final Precision precision;
    private final Stability stability;
    private final List<EquilibriumPoint> points = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();
    private Optional<String> stop = Optional.empty();

    private PathTracer(LoadSegment segment, Precision precision) {
        this.segment = segment;
        this.precision = precision;
        potential = segment.potential();
        stability = new Stability(potential);
    }

    /** Traces the whole segment from a stable equilibrium at its start, through any snaps. */
    public static TracedPath trace(LoadSegment segment, double[] start, int leastSteps) {
        return new PathTracer(segment, FINE).run(start, leastSteps, tracer -> false);
    }

    /** Traces a segment that starts with no load. */
    public static TracedPath fromRest(LoadSegment segment, int leastSteps) {
        return trace(segment, new double[segment.potential().size()], leastSteps);
    }

    /** Ends with the state after the first snap, if there is one. */
    static TracedPath untilSnap(LoadSegment segment, double[] start, int leastSteps) {
        return new PathTracer(segment, FINE).run(start, leastSteps, PathTracer::hasSnapped);
    }

    /** Traces a rough path from rest, and gives up as soon as it comes near an instability. */
    public static Optional<TracedPath> predict(LoadSegment segment, int leastSteps) {
        return Optional.of(new PathTracer(segment, ROUGH)
                        .run(new double[segment.potential().size()], leastSteps, PathTracer::isNearInstability))
                .filter(path -> path.leastStable().isPresent());
    }

    private boolean hasSnapped() {
        return events.stream().anyMatch(event -> event.kind() == Event.Kind.SNAP);
    }

    private boolean isNearInstability() {
        return last().stiffness() < TracedPath.SAFE_STIFFNESS || last().afterCritical();
    }

    private TracedPath run(double[] start, int leastSteps, Predicate<PathTracer> enough) {
        Potential.Point first = segment.at(start, 0);
        points.add(new EquilibriumPoint(0, start, segment.rate(first, Newton.LINEAR_TOLERANCE), 1, false));
        stop = potential.reasonToStop(first);
        double longest = 1.0 / leastSteps;
        double step = Math.min(longest, 20 * segment.factorScale());
        for (int attempt = 0; last().factor() < 1 && stop.isEmpty() && !enough.test(this); attempt++) {
            double from = last().factor();
            double shortest = SHORTEST_STEP * Math.max(from, Math.min(1, segment.factorScale()));
            step = Math.max(shortest, Math.min(Math.min(step, longest), APPROACH * distanceToInstability()));
            double to = from + step < 1 - shortest / 2 ? from + step : 1;
            Optional<Step> taken = stepTo(to);
            if (taken.isPresent()) {
                points.add(taken.get().point());
                potential.stepTaken(to);
                // The defect grows with the square of the step.
                step *= Math.min(3, 0.8 * Math.sqrt(LARGEST_DEFECT / taken.get().defect()));
            } else if (step > shortest) {
                step = 0.4 * (to - from);
            } else {
                switchBranch(to);
                step = (last().factor() - from) / 2;
            }
            if (attempt == MOST_ATTEMPTS) {
                stop = Optional.of("the load steps became too many");
            }
        }
        EquilibriumPoint end = last();
        double[] z = Newton.improve(
                potential,
                end.z(),
                segment.loadAt(end.factor()),
                precision.correction / 2 * norm(end.z()),
                precision.end);
        points.set(
                points.size() - 1,
                new EquilibriumPoint(end.factor(), z, end.rate(), end.stiffness(), end.afterCritical()));
        return new TracedPath(segment, points, events, end.factor() < 1 ? stop : Optional.empty());
    }

    private EquilibriumPoint last() {
        return points.get(points.size() - 1);
    }

    /** Returns the point before the last, if both are on one branch. */
    private Optional<EquilibriumPoint> previous() {
        return points.size() < 2 || last().afterCritical()
                ? Optional.empty()
                : Optional.of(points.get(points.size() - 2));
    }

    /** Extrapolates a falling stiffness to the further load at which it would reach zero. */
    private double distanceToInstability() {
        EquilibriumPoint now = last();
        return previous()
                .filter(before -> before.stiffness() > now.stiffness())
                .map(before ->
                        now.stiffness() * (now.factor() - before.factor()) / (before.stiffness() - now.stiffness()))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Optional<Step> stepTo(double factor) {
        EquilibriumPoint from = last();
        double step = factor - from.factor();
        double[] prediction = plus(from.z(), step, from.rate());
        previous()
                .ifPresent(before -> addTo(
                        prediction,
                        step * step / (2 * (from.factor() - before.factor())),
                        plus(from.rate(), -1, before.rate())));
        // The second term keeps the tests meaningful where the structure has almost stopped moving.
        double length = distance(prediction, from.z()) + 1e-3 * norm(from.z());
        Iteration corrected = Newton.correct(
                potential,
                segment.at(prediction, factor),
                length / 2,
                precision.correction * length,
                precision.residual);
        if (!corrected.converged()) {
            return Optional.empty();
        }
        Potential.Point point = corrected.point();
        OptionalDouble stiffness =
                stability.stiffness(point, factor == 1 ? precision.riskAtEnd : Stability.RISK_ON_PATH);
        if (stiffness.isEmpty()) {
            return Optional.empty();
        }
        double[] rate = segment.rate(point, precision.residual);
        double[] trapezoid = plus(from.z(), step / 2, plus(from.rate(), 1, rate));
        double defect = length == 0 ? 0 : distance(point.z(), trapezoid) / length;
        if (!(defect <= LARGEST_DEFECT)) {
            return Optional.empty();
        }
        stop = potential.reasonToStop(point);
        return Optional.of(
                new Step(new EquilibriumPoint(factor, point.z(), rate, stiffness.getAsDouble(), false), defect));
    }

    /** Passes the critical point that lies between the last point and the load that could not be reached. */
    private void switchBranch(double unreached) {
        EquilibriumPoint from = last();
        double critical = Math.min(unreached, from.factor() + Math.max(0, distanceToInstability()));
        double[] mode = stability.criticalMode(segment.at(from.z(), from.factor()));
        // Towards a limit point the path turns into the mode. At a bifurcation the mode is normal to the path.
        double cosine = dot(mode, from.rate()) / (norm(from.rate()) + Double.MIN_NORMAL);
        boolean normalToPath = Math.abs(cosine) <= LIMIT_COSINE;
        double side = Math.abs(cosine) > SYMMETRIC_COSINE ? Math.signum(cosine) : 1;
        double factor = Math.min(1, unreached * (1 + CLEARANCE));
        double risk = Stability.riskAt(factor);
        TrustRegionMinimiser minimiser = new TrustRegionMinimiser(potential);
        Iteration found =
                minimiser.findStableState(from.z(), segment.loadAt(factor), Vectors.times(side, mode), stability, risk);
        if (!found.converged()) {
            stop = Optional.of("no stable state was found at a higher load (" + found.describe() + ")");
            return;
        }
        Potential.Point point = found.point();
        // The structure has snapped if it does not return when the load is taken back.
        Iteration back = minimiser.minimise(point.z(), segment.loadAt(from.factor()));
        boolean snapped = !back.converged()
                || distance(back.point().z(), from.z())
                        > 0.5 * distance(point.z(), from.z())
                                + 1e-4 * potential.scale().displacement();
        if (snapped ? normalToPath : from.stiffness() < CRITICAL_STIFFNESS) {
            events.add(new Event(Event.Kind.BIFURCATION, critical));
        }
        if (snapped) {
            // Extrapolation overshoots a limit point, and the last stable load is just as near to it.
            events.add(new Event(Event.Kind.SNAP, normalToPath ? critical : from.factor()));
        }
        double stiffness = stability.stiffness(point, risk).orElse(0);
        points.add(
                new EquilibriumPoint(factor, point.z(), segment.rate(point, Newton.LINEAR_TOLERANCE), stiffness, true));
        stop = potential.reasonToStop(point);
    }
}
