package org.webpanel.solver.internal.path;

import static org.webpanel.solver.internal.algebra.Vectors.addTo;
import static org.webpanel.solver.internal.algebra.Vectors.distance;
import static org.webpanel.solver.internal.algebra.Vectors.dot;
import static org.webpanel.solver.internal.algebra.Vectors.norm;
import static org.webpanel.solver.internal.algebra.Vectors.plus;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.webpanel.solver.Event;
import org.webpanel.solver.internal.algebra.ConjugateGradients;
import org.webpanel.solver.internal.algebra.Vectors;

/**
 * Raises the load from zero to one through stable states. A step counts only if it ends stable and on the branch where
 * it began. Where even the shortest step fails, the branch has ended: the tracer descends to the state that follows.
 */
public final class PathTracer {
    /** Relative to the load; so critical points are located this closely. */
    private static final double SHORTEST_STEP = 1e-4;
    /** How far past a critical point the path resumes, relative to the load. */
    private static final double CLEARANCE = 1e-3;
    /** How far a step may differ from the trapezoid rule on its end rates. A jump to another branch fails this. */
    private static final double LARGEST_DEFECT = 0.08;
    /** The part of the way to a foreseen instability that one step may go. */
    private static final double APPROACH = 0.85;
    /** A branch that ends with a lower stiffness ended at an instability, not merely at a hard step. */
    private static final double CRITICAL_STIFFNESS = 0.01;

    /** The cosine between the path and the critical mode above which the point is a limit point. */
    private static final double LIMIT_HEADING = 0.1;
    /** Below this cosine the path leans to neither side by more than the mode's own error, and the bias decides. */
    private static final double SYMMETRIC_HEADING = 1e-4;

    private static final int MOST_ATTEMPTS = 4000;

    /**
     * Each relative: the correction that ends a step, the residual that ends a linear solve, and the last state's
     * error.
     */
    private record Precision(double correction, double residual, double end) {}

    private static final Precision FINE = new Precision(2e-3, Newton.LINEAR_TOLERANCE, Newton.FINEST);

    /** For a path that only leads the way, and whose states are all solved again. */
    private static final Precision ROUGH = new Precision(0.04, 0.015, 1e-5);

    private record Advance(Station station, double defect) {}

    private final Potential potential;
    private final Precision precision;
    private final Stability stability;
    private final Descent descent;
    private final List<Station> stations = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();
    private Optional<String> stop = Optional.empty();

    private PathTracer(Potential potential, Precision precision) {
        this.precision = precision;
        this.potential = potential;
        stability = new Stability(potential);
        descent = new Descent(potential, stability);
    }

    /** Traces the whole path, in at least so many steps. */
    public static LoadPath trace(Potential potential, int leastSteps) {
        return new PathTracer(potential, FINE).run(new double[potential.size()], 1.0 / leastSteps, tracer -> false);
    }

    /** Starts from any stable equilibrium, and ends with the state after the first snap if there is one. */
    static LoadPath untilSnap(Potential potential, double[] start, int leastSteps) {
        return new PathTracer(potential, FINE).run(start, 1.0 / leastSteps, PathTracer::hasSnapped);
    }

    /** Gives up as soon as the path comes near an instability. */
    public static Optional<LoadPath> ifClear(Potential potential, int leastSteps) {
        return Optional.of(new PathTracer(potential, ROUGH)
                        .run(
                                new double[potential.size()],
                                1.0 / leastSteps,
                                tracer -> tracer.last().stiffness() < LoadPath.CLEAR
                                        || tracer.last().afterCritical()))
                .filter(path -> path.softest().isPresent());
    }

    /** Whether the structure is stable with no load. */
    public static boolean standsUnloaded(Potential potential) {
        return new Stability(potential)
                .stiffness(potential.at(new double[potential.size()], 0))
                .isPresent();
    }

    private boolean hasSnapped() {
        return events.stream().anyMatch(event -> event.kind() == Event.Kind.SNAP);
    }

    private LoadPath run(double[] start, double longest, Predicate<PathTracer> enough) {
        Potential.Point first = potential.at(start, 0);
        stations.add(station(first, 1, false));
        stop = potential.reasonToStop(first);
        double step = Math.min(longest, 20 * potential.scale().factor());
        for (int attempt = 0; last().factor() < 1 && stop.isEmpty() && !enough.test(this); attempt++) {
            double from = last().factor();
            double shortest =
                    SHORTEST_STEP * Math.max(from, Math.min(1, potential.scale().factor()));
            step = Math.max(shortest, Math.min(Math.min(step, longest), APPROACH * distanceToInstability()));
            double to = from + step < 1 - shortest / 2 ? from + step : 1;
            Optional<Advance> advance = advance(to);
            if (advance.isPresent()) {
                stations.add(advance.get().station());
                // The defect grows with the square of the step.
                step *= Math.min(
                        3, 0.8 * Math.sqrt(LARGEST_DEFECT / advance.get().defect()));
            } else if (step > shortest) {
                step = 0.4 * (to - from);
            } else {
                cross(to);
                step = (last().factor() - from) / 2;
            }
            if (attempt == MOST_ATTEMPTS) {
                stop = Optional.of("the load steps became too many");
            }
        }
        Station end = last();
        double[] z = Newton.polish(
                potential, end.z(), end.factor(), precision.correction / 2 * norm(end.z()), precision.end);
        stations.set(
                stations.size() - 1, new Station(end.factor(), z, end.rate(), end.stiffness(), end.afterCritical()));
        return new LoadPath(potential, stations, events, end.factor() < 1 ? stop : Optional.empty());
    }

    private Station last() {
        return stations.get(stations.size() - 1);
    }

    /** The station before the last, if both are on one branch. */
    private Optional<Station> previous() {
        return stations.size() < 2 || last().afterCritical()
                ? Optional.empty()
                : Optional.of(stations.get(stations.size() - 2));
    }

    /** The further load at which a falling stiffness would reach zero, by extrapolation. */
    private double distanceToInstability() {
        Station now = last();
        return previous()
                .filter(before -> before.stiffness() > now.stiffness())
                .map(before ->
                        now.stiffness() * (now.factor() - before.factor()) / (before.stiffness() - now.stiffness()))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Optional<Advance> advance(double factor) {
        Station from = last();
        double step = factor - from.factor();
        double[] guess = plus(from.z(), step, from.rate());
        previous()
                .ifPresent(before -> addTo(
                        guess,
                        step * step / (2 * (from.factor() - before.factor())),
                        plus(from.rate(), -1, before.rate())));
        // The second term keeps the tests meaningful where the structure has almost stopped moving.
        double stride = distance(guess, from.z()) + 1e-3 * norm(from.z());
        Optional<Potential.Point> found = Newton.correct(
                potential, potential.at(guess, factor), stride / 2, precision.correction * stride, precision.residual);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Potential.Point point = found.get();
        OptionalDouble stiffness = stability.stiffness(point, factor == 1 && precision.equals(FINE));
        if (stiffness.isEmpty()) {
            return Optional.empty();
        }
        Station reached = station(point, stiffness.getAsDouble(), false, precision.residual);
        double[] trapezoid = plus(from.z(), step / 2, plus(from.rate(), 1, reached.rate()));
        double defect = stride == 0 ? 0 : distance(point.z(), trapezoid) / stride;
        if (!(defect <= LARGEST_DEFECT)) {
            return Optional.empty();
        }
        stop = potential.reasonToStop(point);
        return Optional.of(new Advance(reached, defect));
    }

    static Station station(Potential.Point point, double stiffness, boolean afterCritical) {
        return station(point, stiffness, afterCritical, Newton.LINEAR_TOLERANCE);
    }

    private static Station station(Potential.Point point, double stiffness, boolean afterCritical, double residual) {
        double[] rate = ConjugateGradients.solve(point.tangent(), point.loadRate(), residual)
                .vector();
        return new Station(point.factor(), point.z(), rate, stiffness, afterCritical);
    }

    /** Passes the critical point that lies between the last station and the load that could not be reached. */
    private void cross(double unreached) {
        Station from = last();
        double critical = Math.min(unreached, from.factor() + Math.max(0, distanceToInstability()));
        double[] mode = stability.softestMode(potential.at(from.z(), from.factor()));
        // Towards a limit point the path turns into the mode; at a bifurcation the mode stands across the path.
        double heading = dot(mode, from.rate()) / (norm(from.rate()) + Double.MIN_NORMAL);
        boolean acrossPath = Math.abs(heading) <= LIMIT_HEADING;
        double side = Math.abs(heading) > SYMMETRIC_HEADING ? Math.signum(heading) : 1;
        Optional<Potential.Point> found =
                descent.toStableState(from.z(), Math.min(1, unreached * (1 + CLEARANCE)), Vectors.times(side, mode));
        if (found.isEmpty()) {
            stop = Optional.of("no stable state was found at a higher load");
            return;
        }
        Potential.Point point = found.get();
        // A jump is what does not reverse when the load is taken back.
        boolean jumped = descent.toRest(point.z(), from.factor())
                .map(back -> distance(back.z(), from.z())
                        > 0.5 * distance(point.z(), from.z())
                                + 1e-4 * potential.scale().displacement())
                .orElse(true);
        if (jumped ? acrossPath : from.stiffness() < CRITICAL_STIFFNESS) {
            events.add(new Event(Event.Kind.BIFURCATION, critical));
        }
        if (jumped) {
            // Extrapolation overshoots a limit point, and the last stable load is as near.
            events.add(new Event(Event.Kind.SNAP, acrossPath ? critical : from.factor()));
        }
        stations.add(station(point, stability.stiffness(point).orElse(0), true));
        stop = potential.reasonToStop(point);
    }
}
