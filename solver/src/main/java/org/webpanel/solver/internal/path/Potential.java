package org.webpanel.solver.internal.path;

import java.util.Optional;
import org.webpanel.mesh.internal.algebra.Operator;

/**
 * The total potential energy of a structure, as a function of its coordinates z and its load. A load is a vector of
 * amplitudes, one for each of the structure's load patterns. The structure must be at rest at z = 0 with no load, and
 * its tangent there should be near the identity, since nothing else preconditions it.
 */
public interface Potential {
    /** The energy and its derivatives at one state, which need not be an equilibrium. */
    interface Point {
        double[] z();

        double[] load();

        /** The energy leaves out any term that depends on the load alone. */
        double energy();

        double[] gradient();

        /** Returns the change in the gradient for this change of load. */
        double[] loadRate(double[] change);

        Operator tangent();
    }

    /**
     * The sizes by which steps and tolerances are scaled.
     *
     * @param displacement a length in z over which nonlinearity shows
     * @param load a {@link #magnitude} below which the response is close to linear
     */
    record Scale(double displacement, double load) {}

    int size();

    Scale scale();

    /** Measures a load in multiples of the strongest pattern. */
    double magnitude(double[] load);

    Point at(double[] z, double[] load);

    /** Returns a force with no symmetry that is the same on every mesh. It chooses between mirror-image branches. */
    double[] perturbation();

    /** Gives a reason to go no further than this point, if there is one. */
    Optional<String> reasonToStop(Point point);

    /** The tracer calls this after each load step, with the part of its segment that is done. */
    default void stepTaken(double factor) {}
}
