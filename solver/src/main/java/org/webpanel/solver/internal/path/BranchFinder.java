package org.webpanel.solver.internal.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.Event;
import org.webpanel.solver.internal.state.Branch;
import org.webpanel.solver.internal.state.LoadRange;
import org.webpanel.solver.internal.state.PlateState;

/** Finds every branch that a structure can reach while its proportional load stays within a range. */
public final class BranchFinder {
    private static final int MOST_BRANCHES = 16;

    /** Two states that are this close, relative to their size, are the same. */
    private static final double SAME = 2e-3;

    /** Another state counts as a little further along the path when it is this part of the load away. */
    private static final double INCREMENT = 1e-7;

    /** The segments of one branch, and the states that it snaps to at its ends. */
    private record Found(
            List<PathSegment> segments, Optional<EquilibriumPoint> above, Optional<EquilibriumPoint> below) {
        Optional<EquilibriumPoint> at(double load) {
            return segments.stream()
                    .filter(part -> part.contains(load))
                    .findFirst()
                    .map(part -> part.at(load));
        }
    }

    private final Potential potential;
    private final LoadRange range;
    private final int leastSteps;
    private final List<Found> found = new ArrayList<>();

    private BranchFinder(Potential potential, LoadRange range, int leastSteps) {
        this.potential = potential;
        this.range = range;
        this.leastSteps = leastSteps;
    }

    /**
     * Finds the branches, and reuses what it can of the path to the full load.
     *
     * @param state makes the plate's state from its coordinates and its load
     * @throws UnfinishedPathException if some load of the range cannot be reached
     */
    public static List<Branch> find(
            Potential potential,
            EquilibriumPath main,
            LoadRange range,
            int leastSteps,
            BiFunction<double[], Double, PlateState> state) {
        BranchFinder finder = new BranchFinder(potential, range, leastSteps);
        finder.found.add(finder.first(main));
        double increment = INCREMENT * range.magnitude();
        List<Branch> branches = new ArrayList<>();
        // The list grows as snaps lead to new branches.
        for (int k = 0; k < finder.found.size(); k++) {
            Found branch = finder.found.get(k);
            branches.add(new Branch(
                    // Adding zero turns -0.0 into 0.0.
                    branch.segments.stream()
                            .flatMapToDouble(PathSegment::loads)
                            .map(load -> load + 0.0)
                            .sorted()
                            .distinct()
                            .toArray(),
                    load -> {
                        EquilibriumPoint point = branch.at(load).orElseThrow();
                        return new Branch.StatePair(
                                state.apply(point.z(), load),
                                state.apply(Vectors.plus(point.z(), increment, point.rate()), load + increment));
                    },
                    branch.above.map(finder::numberOf).orElse(Branch.NONE),
                    branch.below.map(finder::numberOf).orElse(Branch.NONE),
                    branch.segments.stream().anyMatch(PathSegment::bifurcates)));
        }
        return branches;
    }

    private Found first(EquilibriumPath main) {
        double entry = range.entry();
        if (entry < 0 || entry > 1) {
            TracedPath approach = PathTracer.fromRest(LoadSegment.proportional(potential, 0, entry), leastSteps);
            return extend(PathSegment.finished(approach).last().z(), entry, entry, List.of());
        }
        double top = Math.min(1, range.highest());
        // A snap's event lies a little short of the point after it.
        boolean snaps = main.events().stream()
                .anyMatch(event ->
                        event.kind() == Event.Kind.SNAP && event.factor() > 0.998 * entry && event.factor() <= top);
        return snaps
                ? extend(main.equilibriumAt(entry), entry, entry, List.of())
                : extend(main.equilibriumAt(top), entry, top, List.of(PathSegment.along(main, entry, top)));
    }

    /** Extends the known segments to both ends of the range. They run from bottom to top, where the state is z. */
    private Found extend(double[] z, double bottom, double top, List<PathSegment> known) {
        List<PathSegment> segments = new ArrayList<>(known);
        Optional<EquilibriumPoint> below = Optional.empty();
        Optional<EquilibriumPoint> above = Optional.empty();
        if (range.lowest() < bottom) {
            PathSegment down =
                    trace(known.isEmpty() ? z : known.get(0).at(bottom).z(), bottom, range.lowest());
            segments.add(down);
            below = down.afterSnap();
        }
        if (range.highest() > top) {
            PathSegment up = trace(z, top, range.highest());
            segments.add(up);
            above = up.afterSnap();
        }
        if (segments.isEmpty()) {
            // The range is a single load.
            EquilibriumPoint only = new EquilibriumPoint(top, z, new double[z.length], 1, false);
            TracedPath path = new TracedPath(
                    LoadSegment.proportional(potential, 0, 1), List.of(only), List.of(), Optional.empty());
            segments.add(PathSegment.along(path, top, top));
        }
        return new Found(segments, above, below);
    }

    private PathSegment trace(double[] z, double from, double to) {
        int steps = (int) Math.ceil(leastSteps * Math.abs(to - from) / range.magnitude());
        return PathSegment.trace(potential, z, from, to, Math.max(1, steps));
    }

    /** Returns the number of the branch that a state lies on, and traces that branch if it is new. */
    private int numberOf(EquilibriumPoint state) {
        double near = SAME * (Vectors.norm(state.z()) + potential.scale().displacement());
        for (int k = 0; k < found.size(); k++) {
            if (found.get(k)
                    .at(state.factor())
                    .filter(other -> Vectors.distance(other.z(), state.z()) < near)
                    .isPresent()) {
                return k;
            }
        }
        if (found.size() == MOST_BRANCHES) {
            throw new UnfinishedPathException("the web snaps among more than " + MOST_BRANCHES + " shapes");
        }
        found.add(extend(state.z(), state.factor(), state.factor(), List.of()));
        return found.size() - 1;
    }
}
