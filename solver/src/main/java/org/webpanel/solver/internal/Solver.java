package org.webpanel.solver.internal;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.webpanel.mesh.internal.Partition;
import org.webpanel.solver.ProgressMonitor;
import org.webpanel.solver.internal.element.HpMesh;
import org.webpanel.solver.internal.element.RunMonitor;
import org.webpanel.solver.internal.plate.Axis;
import org.webpanel.solver.internal.state.QuantityOfInterest;
import org.webpanel.solver.internal.state.Solution;
import org.webpanel.solver.internal.state.UnsolvableLoadException;

/** The way into the solver. */
public final class Solver {
    private Solver() {}

    /**
     * Solves a problem. One that falls short still returns, and its status says so.
     *
     * @throws UnsolvableLoadException if a load is beyond the chosen method
     * @throws CancellationException if the monitor cancels the analysis
     */
    public static <Q> Solution<Q> solve(
            Problem problem,
            Optional<QuantityOfInterest<Q>> quantity,
            FactorisationCache cache,
            ProgressMonitor monitor) {
        try (RunMonitor running = new RunMonitor(monitor)) {
            return switch (problem.analysis().method()) {
                case FINITE_ELEMENT, ELEMENT_1981 ->
                    new FiniteElementSolver<>(problem, quantity, cache, running).solve();
                case FINITE_DIFFERENCE -> FiniteDifferenceSolver.solve(problem, quantity, running);
            };
        }
    }

    /**
     * Returns the coarsest mesh that suits the analysed panel along one axis, as a measure of how short its waves are.
     */
    public static Partition coarsestMesh(Problem problem, Axis axis) {
        HpMesh mesh = RefinementSequence.firstGuess(problem);
        return axis == Axis.X
                ? mesh.x().between(0, problem.panel().length() / problem.panel().depth())
                : mesh.y();
    }
}
