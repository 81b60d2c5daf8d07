package org.webpanel.solver.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Method;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;
import org.webpanel.solver.internal.cycle.LoadSpan;
import org.webpanel.solver.internal.cycle.WeldPoints;
import org.webpanel.solver.internal.cycle.WeldResponse;
import org.webpanel.solver.internal.path.Equilibria;
import org.webpanel.solver.internal.path.Leg;
import org.webpanel.solver.internal.plate.CondensedPlate;
import org.webpanel.solver.internal.plate.Effort;
import org.webpanel.solver.internal.plate.Element1981;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.Resolution;
import org.webpanel.solver.internal.plate.Scheme;

/** Solves one case by finite elements: on a fixed mesh, or raising the degree until two solutions agree. */
final class FiniteElementSolver {
    private static final int MOST_FIXED_UNKNOWNS = 25_000;
    /** A fixed mesh is measured against an automatic solution of this tolerance. */
    private static final double YARDSTICK_TOLERANCE = 1e-3;
    /** Buckling modes with a lower factor shape the path, so the path starts at a level that resolves them. */
    private static final double NEAR_BUCKLING = 2;

    /** With every buckling factor above this, the flat panel is stiff all the way, and long steps are safe. */
    private static final double WELL_SHORT = 1.25;
    /** On the long side, where a case that asks for the 1981 element sets none. */
    private static final int DIVISIONS_1981 = 16;

    /**
     * The change between two levels is about the coarser one's error, so it usually overstates the finer one's. But two
     * levels may both miss the same short harmonic: over 400 random panels the bare change fell short in 8, and twice
     * it in none.
     */
    private static final double MARGIN = 2;

    /** In the buckling factors of a mesh that only leads the way; or a tenth of their distance above the load. */
    private static final double SCOUTS_ERROR = 0.015;

    /** Such a mesh may also be one of the two that must agree, but then more closely. */
    private static final double SCOUTS_SHARE = 0.4;

    /** One level's path, and its cycle. Following the cycle waits until the paths agree. */
    private record Attempt(Level.Traced traced, Lazy<Cycle> cycle) {}

    /** The response over the span, or why there is none; neither, where no span was given. */
    private record Cycle(Optional<WeldResponse> response, String failure) {}

    private record Estimated(Attempt attempt, OptionalDouble error) {}

    private final Panel panel;
    private final Load load;
    private final Analysis analysis;
    private final Optional<LoadSpan> span;
    private final Lazy<WeldPoints> points;
    private final Workshop workshop;
    private final List<Resolution> rungs;
    private final List<Level> levels;
    private final List<String> warnings = new ArrayList<>();

    private FiniteElementSolver(Panel panel, Load load, Analysis analysis, Optional<LoadSpan> span, Workshop workshop) {
        this.panel = panel;
        this.load = load;
        this.analysis = analysis;
        this.span = span;
        this.workshop = workshop;
        points = new Lazy<>(() -> Ladder.weldPoints(panel, load, analysis));
        rungs = Ladder.of(panel, load);
        levels = rungs.stream()
                .map(rung -> new Level(panel, load, rung, workshop))
                .toList();
    }

    static Solution solve(Panel panel, Load load, Analysis analysis, Optional<LoadSpan> span, Workshop workshop) {
        FiniteElementSolver solver = new FiniteElementSolver(panel, load, analysis, span, workshop);
        double aspect = panel.length() / panel.depth();
        if (analysis.method() == Method.ELEMENT_1981) {
            Shortfalls.requireBareWeb(panel, "the 1981 element has", true);
            Analysis.Divisions mesh = analysis.divisions()
                    .orElseGet(() -> new Analysis.Divisions(
                            Math.max(4, (int) Math.round(DIVISIONS_1981 * Math.min(1, aspect))),
                            Math.max(4, (int) Math.round(DIVISIONS_1981 / Math.max(1, aspect)))));
            if (Math.min(mesh.alongX(), mesh.alongY()) < 2) {
                throw new InvalidInputException("analysis.divisions", "must be at least [2, 2] for the 1981 element");
            }
            return solver.onFixedMesh(new Element1981(aspect, mesh.alongX(), mesh.alongY()));
        }
        return analysis.divisions()
                .map(mesh -> Ladder.fixed(Plate.of(panel), mesh, analysis.degree()))
                .map(solver::onFixedMesh)
                .orElseGet(solver::toTolerance);
    }

    private Solution toTolerance() {
        BucklingEstimate buckling = buckling(analysis.tolerance());
        Estimated found = climb(buckling, analysis.tolerance());
        return solution(found, buckling, found.error().orElse(Double.POSITIVE_INFINITY) <= analysis.tolerance());
    }

    private Solution onFixedMesh(Scheme scheme) {
        int unknowns = scheme.unknowns(panel.edges());
        if (unknowns > MOST_FIXED_UNKNOWNS) {
            throw new InvalidInputException(
                    "analysis.divisions",
                    "gives " + unknowns + " deflection unknowns, and the limit is " + MOST_FIXED_UNKNOWNS
                            + "; use fewer");
        }
        BucklingEstimate buckling = buckling(YARDSTICK_TOLERANCE);
        Level fixed = new Level(panel, load, scheme, workshop);
        if (!fixed.hasInitialShape()) {
            throw new InvalidInputException(
                    "analysis.divisions", "is too coarse for the imperfection's eigenmodes; use more");
        }
        Attempt attempt = attempt(fixed, levels.get(buckling.level()), Optional.empty(), new Effort(analysis));
        OptionalDouble error = OptionalDouble.empty();
        if (attempt.traced().isComplete()) {
            Estimated yardstick = climb(buckling, YARDSTICK_TOLERANCE);
            if (yardstick.error().isPresent()) {
                error = change(attempt, yardstick.attempt(), Double.POSITIVE_INFINITY).stream()
                        .map(change -> change + yardstick.error().getAsDouble())
                        .findFirst();
            }
            warnings.addAll(Shortfalls.ofFixedMesh(error, analysis));
        }
        return solution(new Estimated(attempt, error), buckling.judge(fixed.buckling()), true);
    }

    private Attempt attempt(Level level, Level finer, Optional<Level.Traced> coarser, Effort effort) {
        ResidualLimit.require(panel, level, finer);
        return withCycle(level.trace(coarser, analysis, effort));
    }

    private Attempt withCycle(Level.Traced traced) {
        return new Attempt(traced, new Lazy<>(() -> follow(traced)));
    }

    private Attempt attempt(int level, Optional<Level.Traced> coarser, Effort effort) {
        return attempt(levels.get(level), levels.get(Math.min(levels.size() - 1, level + 2)), coarser, effort);
    }

    /** The path on the cheapest mesh below a level that still has the buckling modes that matter. */
    private Optional<Level.Traced> scout(int level, BucklingEstimate buckling, Effort effort) {
        int near = (int) buckling.modes().stream()
                .filter(mode -> mode.factor() < NEAR_BUCKLING)
                .count();
        // The least; the tracer shortens them wherever the path bends or the stiffness falls.
        int steps = panel.residualCompression() == 0
                        && buckling.complete()
                        && buckling.modes().stream().allMatch(mode -> mode.factor() > WELL_SHORT)
                ? 2
                : 5;
        return Stream.concat(
                        Stream.of(new Level(panel, load, Ladder.below(rungs.get(0)), workshop)),
                        levels.stream().limit(level))
                .filter(cheaper -> Level.mayRefine(analysis) && cheaper.hasInitialShape())
                .filter(cheaper -> near == 0
                        || (cheaper.buckling().modes().size() >= near
                                && BucklingEstimate.largestChange(
                                                cheaper.buckling().modes(), buckling.modes(), near)
                                        <= Math.max(
                                                SCOUTS_ERROR,
                                                (buckling.modes().get(0).factor() - 1) / 10)))
                .findFirst()
                .flatMap(cheaper -> cheaper.scout(Math.min(steps, analysis.steps()), effort));
    }

    private Cycle follow(Level.Traced traced) {
        try {
            return new Cycle(
                    span.filter(loads -> traced.isComplete())
                            .map(loads ->
                                    WeldResponse.of(traced.plate(), traced.path(), loads, points.get(), analysis)),
                    "");
        } catch (Leg.Unfinished e) {
            return new Cycle(Optional.empty(), String.valueOf(e.getMessage()));
        }
    }

    /** How far two attempts differ; empty if either falls short. The cycles count once the paths are near enough. */
    private static OptionalDouble change(Attempt other, Attempt reference, double nearEnough) {
        if (!other.traced().isComplete() || !reference.traced().isComplete()) {
            return OptionalDouble.empty();
        }
        double change =
                Discrepancy.between(other.traced().end(), reference.traced().end());
        if (change > nearEnough) {
            return OptionalDouble.of(change);
        }
        Optional<WeldResponse> theirs = other.cycle().get().response();
        Optional<WeldResponse> ours = reference.cycle().get().response();
        if (theirs.isPresent() != ours.isPresent()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                ours.isEmpty() ? change : Math.max(change, Discrepancy.between(theirs.get(), ours.get())));
    }

    private BucklingEstimate buckling(double tolerance) {
        BucklingEstimate buckling = BucklingEstimate.of(levels, Level.modesToReport(panel), tolerance);
        InitialShape.requireModes(panel, buckling.modes().size(), !buckling.complete());
        warnings.addAll(InitialShape.coincidences(
                panel, levels.get(buckling.level()).buckling().modes()));
        return buckling;
    }

    /** Climbs until the change from the level below, with a margin, is within the tolerance. */
    private Estimated climb(BucklingEstimate buckling, double tolerance) {
        boolean modesMatter = InitialShape.highestEigenmode(panel) > 0
                || buckling.modes().stream().anyMatch(mode -> mode.factor() < NEAR_BUCKLING);
        int first = modesMatter ? buckling.level() - 1 : 0;
        Effort effort = new Effort(analysis);
        double goal = Math.max(tolerance / MARGIN, Discrepancy.ROUNDING);
        Optional<Attempt> scout = scout(first, buckling, effort).map(this::withCycle);
        Attempt start = attempt(first, scout.map(Attempt::traced), effort);
        OptionalDouble early =
                scout.map(coarse -> change(coarse, start, SCOUTS_SHARE * goal)).orElse(OptionalDouble.empty());
        if (early.isPresent() && early.getAsDouble() <= SCOUTS_SHARE * goal) {
            return new Estimated(start, OptionalDouble.of(MARGIN * early.getAsDouble()));
        }
        Estimated best = new Estimated(start, OptionalDouble.empty());
        for (int level = first + 1; level < levels.size(); level++) {
            if (effort.isExhausted() || !levels.get(level).hasInitialShape()) {
                break;
            }
            Attempt coarse = best.attempt();
            Attempt fine = attempt(level, Optional.of(coarse.traced()), effort);
            if (!fine.traced().isComplete() && effort.isExhausted()) {
                break;
            }
            OptionalDouble change = change(coarse, fine, goal);
            best = new Estimated(
                    fine, change.stream().map(bare -> MARGIN * bare).findFirst());
            if (change.isPresent()
                    ? change.getAsDouble() <= goal
                    : !coarse.traced().isComplete() && !fine.traced().isComplete()) {
                break;
            }
        }
        return best;
    }

    /** With further loads wherever a step was longer than those that were asked for. */
    private DoubleStream inSteps(double[] factors) {
        return DoubleStream.concat(
                DoubleStream.of(0),
                IntStream.range(1, factors.length)
                        .boxed()
                        .flatMapToDouble(k -> Arrays.stream(Grid.evenly(factors[k - 1], factors[k], Math.max(1, (int)
                                        Math.ceil((factors[k] - factors[k - 1]) * analysis.steps() - 1e-2))))
                                .skip(1)));
    }

    private Solution solution(Estimated found, BucklingEstimate buckling, boolean accurate) {
        Level.Traced traced = found.attempt().traced();
        Equilibria path = traced.path();
        CondensedPlate plate = traced.plate();
        Cycle cycle = accurate ? found.attempt().cycle().get() : new Cycle(Optional.empty(), "");
        Status status = Status.CONVERGED;
        String shortfall = "";
        if (path.stop().isPresent()) {
            status = Status.LOAD_NOT_REACHED;
            shortfall = "The path stops at " + Numbers.brief(traced.end().factor()) + " of the load: "
                    + path.stop().get() + ". Check the sizes and units of the load and the imperfection.";
        } else if (!cycle.failure().isEmpty()) {
            status = Status.LOAD_NOT_REACHED;
            shortfall = "The loads of [fatigue] could not be followed: " + cycle.failure()
                    + ". Check their sizes and units.";
        } else if (!accurate) {
            status = Status.TOLERANCE_NOT_MET;
            shortfall = "At the finest resolution within reach " + Shortfalls.describe(found.error(), analysis)
                    + ". Loosen the tolerance or lower the load.";
        }
        warnings.addAll(Shortfalls.ofBuckling(buckling));
        return new Solution(
                status,
                shortfall,
                found.error(),
                traced.scheme().describe() + ", " + plate.size() + " deflection unknowns",
                buckling,
                inSteps(path.factors())
                        .mapToObj(factor -> factor == traced.end().factor()
                                ? traced.end()
                                : plate.state(() -> path.equilibriumAt(factor), factor))
                        .toList(),
                factor -> plate.state(path.equilibriumAt(factor), factor),
                path.events(),
                List.copyOf(warnings),
                cycle.response());
    }
}
