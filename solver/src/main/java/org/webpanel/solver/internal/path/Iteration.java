package org.webpanel.solver.internal.path;

import java.util.Arrays;
import org.webpanel.mesh.internal.algebra.Termination;

/** The last point of an iteration at a fixed load, why the iteration stopped there, and after how many steps. */
record Iteration(Potential.Point point, Termination termination, int steps) {
    boolean converged() {
        return termination == Termination.CONVERGED;
    }

    String describe() {
        return "the iteration stopped after " + steps + " steps, because " + termination.reason();
    }

    /** Returns the equilibrium, for a caller that knows that one exists. */
    double[] requireEquilibrium() {
        if (!converged()) {
            throw new IllegalStateException(
                    "no equilibrium was found at the load " + Arrays.toString(point.load()) + ": " + describe());
        }
        return point.z();
    }
}
