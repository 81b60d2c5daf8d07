package org.webpanel.solver.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.solver.internal.element.ElementFormulation;
import org.webpanel.solver.internal.element.HpMesh;
import org.webpanel.solver.internal.element.RunMonitor;
import org.webpanel.solver.internal.element.WorkBudget;
import org.webpanel.solver.internal.state.BucklingModes;
import org.webpanel.solver.internal.state.QuantityOfInterest;

/** Solves a problem on ever finer meshes, until two of them agree. */
final class AdaptiveRefinement<Q> {
    /** Buckling modes with a lower factor shape the path, so the path starts on a mesh that resolves them. */
    private static final double NEAR_BUCKLING = 2;

    /** With every buckling factor above this, the flat panel is stiff all the way, and long steps are safe. */
    private static final double FAR_FROM_BUCKLING = 1.25;

    /**
     * The change between two levels is about the coarser one's error, so it usually overstates the finer one's. But two
     * levels may both miss the same short harmonic: over 400 random panels the bare change fell short in 8, and twice
     * it in none.
     */
    private static final double MARGIN = 2;

    /** A predictor's buckling factors may be out by this much, or by a tenth of their distance above the load. */
    private static final double PREDICTOR_ERROR = 0.015;

    /** The predictor may be one of the two meshes that agree, but then within this part of the usual change. */
    private static final double PREDICTOR_SHARE = 0.4;

    /** The solution on one mesh, and its estimated error. */
    record Estimate<Q>(DiscreteOutput<Q> output, OptionalDouble error) {}

    private final Problem problem;
    private final Optional<QuantityOfInterest<Q>> quantity;
    private final RunMonitor monitor;
    private final List<DiscreteProblem> levels;
    private final List<HpMesh> meshes;
    private final Function<ElementFormulation, DiscreteProblem> onMesh;

    AdaptiveRefinement(
            Problem problem,
            Optional<QuantityOfInterest<Q>> quantity,
            FactorisationCache cache,
            RunMonitor monitor,
            Optional<Surface> givenShape) {
        this.problem = problem;
        this.quantity = quantity;
        this.monitor = monitor;
        onMesh = mesh -> new DiscreteProblem(problem, mesh, cache, monitor, givenShape);
        meshes = RefinementSequence.of(problem);
        levels = meshes.stream().map(onMesh).toList();
    }

    DiscreteProblem on(ElementFormulation mesh) {
        return onMesh.apply(mesh);
    }

    DiscreteProblem level(int index) {
        return levels.get(Math.min(levels.size() - 1, index));
    }

    BucklingEstimate buckling(double tolerance) {
        return BucklingEstimate.of(levels, problem.modesToReport(), tolerance);
    }

    /** Solves on one mesh. If the shape cannot hold its residual stress, the finer mesh says how much it can hold. */
    DiscreteOutput<Q> solve(
            DiscreteProblem mesh, DiscreteProblem finer, Optional<DiscreteOutput<Q>> coarser, WorkBudget budget) {
        ResidualStressLimit.require(problem.panel(), mesh, finer);
        return output(mesh.solve(coarser.map(DiscreteOutput::solution), budget));
    }

    private DiscreteOutput<Q> output(DiscreteSolution solution) {
        return new DiscreteOutput<>(solution, quantity, problem.analysis().steps());
    }

    /** Refines until the change from the level below, with a margin, is within the tolerance. */
    Estimate<Q> refineUntilConverged(BucklingEstimate buckling, double tolerance) {
        boolean modesMatter = problem.highestEigenmode() > 0
                || buckling.modes().stream().anyMatch(mode -> mode.factor() < NEAR_BUCKLING);
        int first = modesMatter ? buckling.level() - 1 : 0;
        WorkBudget budget = new WorkBudget(problem.analysis(), problem.panels(), monitor);
        double goal = Math.max(tolerance / MARGIN, ErrorEstimator.ROUNDING);
        Optional<DiscreteOutput<Q>> predictor =
                coarsePredictor(first, buckling, budget).map(this::output);
        DiscreteOutput<Q> start = solve(level(first), level(first + 2), predictor, budget);
        OptionalDouble early = predictor
                .map(coarse -> start.changeFrom(coarse, PREDICTOR_SHARE * goal))
                .orElse(OptionalDouble.empty());
        if (early.isPresent() && early.getAsDouble() <= PREDICTOR_SHARE * goal) {
            return new Estimate<>(start, OptionalDouble.of(MARGIN * early.getAsDouble()));
        }
        Estimate<Q> best = new Estimate<>(start, OptionalDouble.empty());
        for (int index = first + 1;
                index < levels.size() && !budget.isExhausted() && level(index).hasInitialShape();
                index++) {
            DiscreteOutput<Q> coarse = best.output();
            DiscreteOutput<Q> fine = solve(level(index), level(index + 2), Optional.of(coarse), budget);
            if (!fine.solution().isComplete() && budget.isExhausted()) {
                break;
            }
            OptionalDouble change = fine.changeFrom(coarse, goal);
            best = new Estimate<>(
                    fine, change.stream().map(bare -> MARGIN * bare).findFirst());
            boolean bothStopped =
                    !coarse.solution().isComplete() && !fine.solution().isComplete();
            if (change.isPresent() ? change.getAsDouble() <= goal : bothStopped) {
                break;
            }
        }
        return best;
    }

    /** Traces the path on the cheapest mesh below a level that still has the buckling modes that matter. */
    private Optional<DiscreteSolution> coarsePredictor(int level, BucklingEstimate buckling, WorkBudget budget) {
        List<BucklingModes.Mode> modes = buckling.modes();
        int near = (int)
                modes.stream().filter(mode -> mode.factor() < NEAR_BUCKLING).count();
        boolean stiff = problem.panel().residualCompression() == 0
                && buckling.complete()
                && modes.stream().allMatch(mode -> mode.factor() > FAR_FROM_BUCKLING);
        // This is the smallest number of load steps. The path tracer adds more where it must.
        int steps = Math.min(stiff ? 2 : 5, problem.analysis().steps());
        return Stream.concat(
                        Stream.of(on(RefinementSequence.below(meshes.get(0)))),
                        levels.stream().limit(level))
                .filter(cheaper -> problem.allowsCoarsePredictor() && cheaper.hasInitialShape())
                .filter(cheaper -> near == 0 || resolves(cheaper.buckling().modes(), modes, near))
                .findFirst()
                .flatMap(cheaper -> cheaper.predict(steps, budget));
    }

    private static boolean resolves(List<BucklingModes.Mode> coarse, List<BucklingModes.Mode> converged, int count) {
        return coarse.size() >= count
                && BucklingEstimate.largestChange(coarse, converged, count)
                        <= Math.max(PREDICTOR_ERROR, (converged.get(0).factor() - 1) / 10);
    }
}
