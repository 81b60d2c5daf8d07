package org.webpanel.solver.internal.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.webpanel.solver.Event;
import org.webpanel.solver.internal.algebra.Vectors;
import org.webpanel.solver.internal.path.Equilibria;
import org.webpanel.solver.internal.path.Leg;
import org.webpanel.solver.internal.path.LoadPath;
import org.webpanel.solver.internal.path.Station;
import org.webpanel.solver.internal.plate.CondensedPlate;

/** Finds every branch that a load which stays within a span can bring the panel to. */
final class Branches {
    private static final int MOST_BRANCHES = 16;

    /** Relative to the load. */
    private static final double NUDGE = 1e-7;

    /** States this close, relative to their size, are one. */
    private static final double SAME = 2e-3;

    /** The legs of a branch, and where it ends. */
    private record Found(List<Leg> legs, Optional<Station> above, Optional<Station> below) {
        Optional<Station> at(double load) {
            return legs.stream().filter(leg -> leg.holds(load)).findFirst().map(leg -> leg.at(load));
        }
    }

    private final CondensedPlate plate;
    private final LoadSpan span;
    private final int leastSteps;
    private final List<Found> found = new ArrayList<>();

    /** The first is the one that loading from zero reaches. */
    final List<Branch> all = new ArrayList<>();

    /** Reuses what it can of the path to the full load. */
    Branches(CondensedPlate plate, Equilibria main, LoadSpan span, int leastSteps) {
        this.plate = plate;
        this.span = span;
        this.leastSteps = leastSteps;
        found.add(first(main));
        for (int k = 0; k < found.size(); k++) {
            Found branch = found.get(k);
            all.add(new Branch(
                    branch.legs.stream()
                            .flatMapToDouble(Leg::loads)
                            .map(load -> load + 0.0)
                            .sorted()
                            .distinct()
                            .toArray(),
                    load -> nudged(branch.at(load).orElseThrow()),
                    branch.above.map(this::numberOf).orElse(Branch.NONE),
                    branch.below.map(this::numberOf).orElse(Branch.NONE)));
        }
    }

    /** Whether the panel passes a bifurcation, where it may take either side on each cycle. */
    boolean bifurcates() {
        return found.stream()
                .flatMap(branch -> branch.legs.stream())
                .flatMapToDouble(Leg::bifurcations)
                .findAny()
                .isPresent();
    }

    private Found first(Equilibria main) {
        double entry = span.entry();
        if (entry < 0 || entry > 1) {
            return from(Leg.ramp(plate, entry, leastSteps), entry, entry, List.of());
        }
        double top = Math.min(1, span.highest());
        // A snap's event is a little short of the station after it.
        boolean snaps = main.events().stream()
                .anyMatch(event ->
                        event.kind() == Event.Kind.SNAP && event.factor() > 0.998 * entry && event.factor() <= top);
        return snaps
                ? from(main.equilibriumAt(entry), entry, entry, List.of())
                : from(main.equilibriumAt(top), entry, top, List.of(Leg.along(main, entry, top)));
    }

    /** Extends known legs, which run from one load up to another where the state is z, to both ends of the span. */
    private Found from(double[] z, double bottom, double top, List<Leg> known) {
        List<Leg> legs = new ArrayList<>(known);
        Optional<Station> below = Optional.empty();
        Optional<Station> above = Optional.empty();
        if (span.lowest() < bottom) {
            Leg down = trace(known.isEmpty() ? z : known.get(0).at(bottom).z(), bottom, span.lowest());
            legs.add(down);
            below = down.landing();
        }
        if (span.highest() > top) {
            Leg up = trace(z, top, span.highest());
            legs.add(up);
            above = up.landing();
        }
        if (legs.isEmpty()) {
            legs.add(Leg.along(
                    new LoadPath(
                            plate,
                            List.of(new Station(top, z, new double[z.length], 1, false)),
                            List.of(),
                            Optional.empty()),
                    top,
                    top));
        }
        return new Found(legs, above, below);
    }

    private Leg trace(double[] z, double from, double to) {
        return Leg.trace(plate, z, from, to, Math.max(1, (int)
                Math.ceil(leastSteps * Math.abs(to - from) / span.reach())));
    }

    private int numberOf(Station landing) {
        double near = SAME * (Vectors.norm(landing.z()) + plate.scale().displacement());
        for (int k = 0; k < found.size(); k++) {
            if (found.get(k)
                    .at(landing.factor())
                    .filter(state -> Vectors.distance(state.z(), landing.z()) < near)
                    .isPresent()) {
                return k;
            }
        }
        if (found.size() == MOST_BRANCHES) {
            throw new Leg.Unfinished("the web snaps among more than " + MOST_BRANCHES + " shapes");
        }
        found.add(from(landing.z(), landing.factor(), landing.factor(), List.of()));
        return found.size() - 1;
    }

    private Branch.Nudged nudged(Station station) {
        double nudge = NUDGE * span.reach();
        return new Branch.Nudged(
                plate.state(station.z(), station.factor()),
                plate.state(Vectors.plus(station.z(), nudge, station.rate()), station.factor() + nudge));
    }
}
