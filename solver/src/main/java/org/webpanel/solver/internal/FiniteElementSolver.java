package org.webpanel.solver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.webpanel.model.internal.Numbers;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Method;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;
import org.webpanel.solver.internal.element.Element1981;
import org.webpanel.solver.internal.element.ElementFormulation;
import org.webpanel.solver.internal.element.RunMonitor;
import org.webpanel.solver.internal.element.WorkBudget;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.state.QuantityOfInterest;
import org.webpanel.solver.internal.state.Solution;

/** Solves one problem by finite elements, on a fixed mesh or to a tolerance, and gives the solution its status. */
final class FiniteElementSolver<Q> {
    private static final int MOST_FIXED_UNKNOWNS = 25_000;

    /** A fixed mesh is measured against a reference solution of this tolerance. */
    private static final double REFERENCE_TOLERANCE = 1e-3;

    /** The 1981 element has this many divisions on the long side, unless the case sets them. */
    private static final int DIVISIONS_1981 = 16;

    private final Problem problem;
    private final Panel panel;
    private final Analysis analysis;

    private final RunMonitor monitor;
    private final AdaptiveRefinement<Q> refinement;
    private final List<String> warnings = new ArrayList<>();

    FiniteElementSolver(
            Problem problem, Optional<QuantityOfInterest<Q>> quantity, FactorisationCache cache, RunMonitor monitor) {
        this.problem = problem;

        this.monitor = monitor;
        panel = problem.panel();
        analysis = problem.analysis();
        refinement = new AdaptiveRefinement<>(
                problem,
                quantity,
                cache,
                monitor,
                panel.transverse().map(girder -> GirderShape.of(problem, cache, monitor, warnings)));
    }

    Solution<Q> solve() {
        if (analysis.method() == Method.ELEMENT_1981) {
            return onFixedMesh(element1981());
        }
        return analysis.divisions()
                .map(mesh -> onFixedMesh(RefinementSequence.fixed(Plate.of(panel), mesh, analysis.degree())))
                .orElseGet(this::toTolerance);
    }

    private Element1981 element1981() {
        problem.requireBareWeb("the 1981 element has no model of this", true);
        double aspect = panel.length() / panel.depth();
        Analysis.Divisions mesh = analysis.divisions()
                .orElseGet(() -> new Analysis.Divisions(
                        Math.max(4, (int) Math.round(DIVISIONS_1981 * Math.min(1, aspect))),
                        Math.max(4, (int) Math.round(DIVISIONS_1981 / Math.max(1, aspect)))));
        if (Math.min(mesh.alongX(), mesh.alongY()) < 2) {
            throw new InvalidInputException("analysis.divisions", "must be at least [2, 2] for the 1981 element");
        }
        return new Element1981(aspect, mesh.alongX(), mesh.alongY());
    }

    private Solution<Q> toTolerance() {
        BucklingEstimate buckling = buckling(analysis.tolerance());
        AdaptiveRefinement.Estimate<Q> found = refinement.refineUntilConverged(buckling, analysis.tolerance());
        boolean accurate = found.error().orElse(Double.POSITIVE_INFINITY) <= analysis.tolerance();
        return solution(found.output(), found.error(), buckling, accurate);
    }

    private Solution<Q> onFixedMesh(ElementFormulation formulation) {
        int most = MOST_FIXED_UNKNOWNS * Math.min(3, problem.panels());
        int unknowns = formulation.unknowns(Plate.of(panel));
        if (unknowns > most) {
            throw new InvalidInputException(
                    "analysis.divisions",
                    "gives " + unknowns + " deflection unknowns, and the limit is " + most + "; use fewer");
        }
        BucklingEstimate buckling = buckling(REFERENCE_TOLERANCE);
        DiscreteProblem fixed = refinement.on(formulation);
        if (!fixed.hasInitialShape()) {
            throw new InvalidInputException(
                    "analysis.divisions", "is too coarse for the imperfection's eigenmodes; use more");
        }
        DiscreteOutput<Q> output = refinement.solve(
                fixed,
                refinement.level(buckling.level()),
                Optional.empty(),
                new WorkBudget(analysis, problem.panels(), monitor));
        OptionalDouble error = OptionalDouble.empty();
        if (output.solution().isComplete()) {
            AdaptiveRefinement.Estimate<Q> reference = refinement.refineUntilConverged(buckling, REFERENCE_TOLERANCE);
            if (reference.error().isPresent()) {
                error = reference.output().changeFrom(output, Double.POSITIVE_INFINITY).stream()
                        .map(change -> change + reference.error().getAsDouble())
                        .findFirst();
            }
            warnings.addAll(AccuracyMessages.ofFixedMesh(error, analysis));
        }
        return solution(output, error, buckling.appliedTo(fixed.buckling()), true);
    }

    private BucklingEstimate buckling(double tolerance) {
        BucklingEstimate buckling = refinement.buckling(tolerance);
        if (problem.highestEigenmode() > 0) {
            EigenmodeChecks.requireModes(panel, buckling.modes().size(), !buckling.complete(), "imperfection");
            warnings.addAll(EigenmodeChecks.coincidences(
                    panel, refinement.level(buckling.level()).buckling().modes()));
        }
        return buckling;
    }

    private Solution<Q> solution(
            DiscreteOutput<Q> output, OptionalDouble error, BucklingEstimate buckling, boolean accurate) {
        DiscreteSolution solved = output.solution();
        DiscreteOutput.Derived<Q> derived =
                accurate ? output.derived() : new DiscreteOutput.Derived<>(Optional.empty(), "");
        Status status = Status.CONVERGED;
        String message = "";
        if (solved.path.stop().isPresent()) {
            status = Status.LOAD_NOT_REACHED;
            message = "The path stops at " + Numbers.brief(solved.end.factor()) + " of the load: "
                    + solved.path.stop().get() + ". Check the sizes and units of the load and the imperfection.";
        } else if (!derived.failure().isEmpty()) {
            status = Status.LOAD_NOT_REACHED;
            message = "The loads of [fatigue] could not be followed: " + derived.failure()
                    + ". Check their sizes and units.";
        } else if (!accurate) {
            status = Status.TOLERANCE_NOT_MET;
            message = "At the finest resolution within reach " + AccuracyMessages.describe(error, analysis)
                    + ". Loosen the tolerance or lower the load.";
        }
        warnings.addAll(AccuracyMessages.ofBuckling(buckling));
        return new Solution<>(
                status,
                message,
                error,
                solved.describe(),
                buckling.reported(),
                solved.states(analysis.steps()),
                solved::stateAt,
                solved.path.events(),
                List.copyOf(warnings),
                derived.value());
    }
}
