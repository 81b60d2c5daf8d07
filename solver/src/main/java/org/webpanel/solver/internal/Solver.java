package org.webpanel.solver.internal;

import java.util.Optional;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.cycle.LoadSpan;

/** The way into the solver module. */
public final class Solver {
    private Solver() {}

    /** Takes the span of loads over which the weld stresses are wanted, if they are. */
    public static Solution solve(
            Panel panel, Load load, Analysis analysis, Optional<LoadSpan> span, Workshop workshop) {
        return switch (analysis.method()) {
            case FINITE_ELEMENT, ELEMENT_1981 -> FiniteElementSolver.solve(panel, load, analysis, span, workshop);
            case FINITE_DIFFERENCE -> FiniteDifferenceSolver.solve(panel, load, analysis, span);
        };
    }
}
