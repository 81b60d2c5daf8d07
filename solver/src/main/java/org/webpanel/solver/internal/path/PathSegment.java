package org.webpanel.solver.internal.path;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.Numbers;
import org.webpanel.solver.Event;

/** A part of a path under proportional loading that holds no snap. It may have been traced upwards or downwards. */
final class PathSegment {
    private final EquilibriumPath path;
    private final double origin;
    private final double change;

    /** The steps have these loads, in the order of travel. */
    private final double[] loads;

    /** The same steps have these factors on the path itself. */
    private final double[] factors;

    private final Optional<EquilibriumPoint> afterSnap;

    private PathSegment(
            EquilibriumPath path,
            double origin,
            double change,
            double[] factors,
            double[] loads,
            Optional<EquilibriumPoint> afterSnap) {
        this.path = path;
        this.origin = origin;
        this.change = change;
        this.factors = factors;
        this.loads = loads;
        this.afterSnap = afterSnap;
    }

    /** Takes a part, with no snap in it, of the path from rest to the full load. */
    static PathSegment along(EquilibriumPath path, double from, double to) {
        double[] loads = DoubleStream.concat(
                        DoubleStream.of(from, to),
                        Arrays.stream(path.factors()).filter(load -> load > from && load < to))
                .sorted()
                .distinct()
                .toArray();
        return new PathSegment(path, 0, 1, loads, loads, Optional.empty());
    }

    /** Traces from an equilibrium towards another load, as far as the first snap. */
    static PathSegment trace(Potential potential, double[] z, double from, double to, int leastSteps) {
        double change = to - from;
        TracedPath path = finished(PathTracer.untilSnap(LoadSegment.proportional(potential, from, to), z, leastSteps));
        boolean snaps = path.events().stream().anyMatch(event -> event.kind() == Event.Kind.SNAP);
        DoubleUnaryOperator load = factor -> factor == 1 ? to : from + change * factor;
        double[] factors = Arrays.copyOf(path.factors(), path.points().size() - (snaps ? 1 : 0));
        return new PathSegment(
                path,
                from,
                change,
                factors,
                Arrays.stream(factors).map(load).toArray(),
                Optional.of(path.last())
                        .filter(last -> snaps)
                        .map(last -> atLoad(last, load.applyAsDouble(last.factor()), change)));
    }

    /** Returns a path that reached its end, and throws for any other. */
    static TracedPath finished(TracedPath path) {
        path.stop().ifPresent(reason -> {
            double load = path.segment().loadAt(path.last().factor())[0];
            throw new UnfinishedPathException("it stops at " + Numbers.brief(load) + " of the load, where " + reason);
        });
        return path;
    }

    /** Restates a point by the load in place of its path's own factor. */
    private static EquilibriumPoint atLoad(EquilibriumPoint point, double load, double change) {
        return new EquilibriumPoint(
                load, point.z(), Vectors.times(1 / change, point.rate()), point.stiffness(), point.afterCritical());
    }

    DoubleStream loads() {
        return Arrays.stream(loads);
    }

    boolean contains(double load) {
        return load >= Math.min(loads[0], loads[loads.length - 1])
                && load <= Math.max(loads[0], loads[loads.length - 1]);
    }

    /** Returns the state after the snap that ends this segment, if one does. */
    Optional<EquilibriumPoint> afterSnap() {
        return afterSnap;
    }

    boolean bifurcates() {
        return path.events().stream()
                .anyMatch(
                        event -> event.kind() == Event.Kind.BIFURCATION && contains(origin + change * event.factor()));
    }

    /** Solves for the equilibrium at a load that the segment contains. */
    EquilibriumPoint at(double load) {
        double factor = Math.max(factors[0], Math.min(factors[factors.length - 1], (load - origin) / change));
        for (int k = 0; k < loads.length; k++) {
            factor = loads[k] == load ? factors[k] : factor;
        }
        return atLoad(path.pointAt(factor), load, change);
    }
}
