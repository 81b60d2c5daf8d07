package org.webpanel.solver.internal;

import org.webpanel.solver.Analysis;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;

/** The way into the solver module. */
public final class Solver {
    private Solver() {}

    public static Solution solve(Panel panel, Load load, Analysis analysis) {
        return switch (analysis.method()) {
            case FINITE_ELEMENT, ELEMENT_1981 -> FiniteElementSolver.solve(panel, load, analysis);
            case FINITE_DIFFERENCE -> FiniteDifferenceSolver.solve(panel, load, analysis);
        };
    }
}
