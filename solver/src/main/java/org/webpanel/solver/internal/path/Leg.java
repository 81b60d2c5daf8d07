package org.webpanel.solver.internal.path;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.webpanel.solver.Event;
import org.webpanel.solver.internal.Numbers;
import org.webpanel.solver.internal.algebra.Vectors;

/** A stretch of equilibria with no snap in it, traced upwards or downwards in load. */
public final class Leg {
    /** Thrown where a leg can be neither finished nor ended by a snap. */
    public static final class Unfinished extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Unfinished(String reason) {
            super(reason);
        }
    }

    private final Equilibria path;
    private final double origin;
    private final double span;

    /** The load factors of its stations, in the order of travel. */
    private final double[] loads;

    /** The same stations, by the path's own factor. */
    private final double[] own;

    private final Optional<Station> landing;

    private Leg(Equilibria path, double origin, double span, double[] own, double[] loads, Optional<Station> landing) {
        this.path = path;
        this.origin = origin;
        this.span = span;
        this.own = own;
        this.loads = loads;
        this.landing = landing;
    }

    /** Part of a path from no load, which must hold no snap. */
    public static Leg along(Equilibria path, double from, double to) {
        double[] loads = DoubleStream.concat(
                        DoubleStream.of(from, to),
                        Arrays.stream(path.factors()).filter(load -> load > from && load < to))
                .sorted()
                .distinct()
                .toArray();
        return new Leg(path, 0, 1, loads, loads, Optional.empty());
    }

    /** From an equilibrium towards another load, as far as the first snap. */
    public static Leg trace(Potential potential, double[] z, double from, double to, int leastSteps) {
        double span = to - from;
        LoadPath path = PathTracer.untilSnap(new Redirected(potential, from, span), z, leastSteps);
        if (path.stop().isPresent()) {
            throw new Unfinished(
                    "it stops at " + Numbers.brief(from + span * path.last().factor()) + " of the load, where "
                            + path.stop().get());
        }
        boolean snaps = path.events().stream().anyMatch(event -> event.kind() == Event.Kind.SNAP);
        DoubleUnaryOperator load = factor -> factor == 1 ? to : from + span * factor;
        double[] own = path.stations().stream()
                .limit(path.stations().size() - (snaps ? 1L : 0L))
                .mapToDouble(Station::factor)
                .toArray();
        Station last = path.last();
        return new Leg(
                path,
                from,
                span,
                own,
                Arrays.stream(own).map(load).toArray(),
                snaps
                        ? Optional.of(new Station(
                                load.applyAsDouble(last.factor()),
                                last.z(),
                                Vectors.times(1 / span, last.rate()),
                                last.stiffness(),
                                true))
                        : Optional.empty());
    }

    /** The state at the end of the travel from no load, through any snaps. */
    public static double[] ramp(Potential potential, double to, int leastSteps) {
        LoadPath path = PathTracer.trace(new Redirected(potential, 0, to), leastSteps);
        if (path.stop().isPresent()) {
            throw new Unfinished("it stops at " + Numbers.brief(to * path.last().factor()) + " of the load, where "
                    + path.stop().get());
        }
        return path.last().z();
    }

    public DoubleStream loads() {
        return Arrays.stream(loads);
    }

    public boolean holds(double load) {
        return load >= Math.min(loads[0], loads[loads.length - 1])
                && load <= Math.max(loads[0], loads[loads.length - 1]);
    }

    /** The state after the snap that ends it, if one does. */
    public Optional<Station> landing() {
        return landing;
    }

    /** The loads at which its path branches. */
    public DoubleStream bifurcations() {
        return path.events().stream()
                .filter(event -> event.kind() == Event.Kind.BIFURCATION)
                .mapToDouble(event -> origin + span * event.factor())
                .filter(this::holds);
    }

    /** The equilibrium at a load that it holds. */
    public Station at(double load) {
        double factor = Math.max(own[0], Math.min(own[own.length - 1], (load - origin) / span));
        for (int k = 0; k < loads.length; k++) {
            factor = loads[k] == load ? own[k] : factor;
        }
        Station station = path.stationAt(factor);
        return new Station(load, station.z(), Vectors.times(1 / span, station.rate()), station.stiffness(), false);
    }
}
