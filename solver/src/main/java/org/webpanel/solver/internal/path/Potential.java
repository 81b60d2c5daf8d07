package org.webpanel.solver.internal.path;

import java.util.Optional;
import org.webpanel.solver.internal.algebra.Operator;

/**
 * The total energy of a structure as a function of coordinates z and a load factor. It must be at rest at z = 0 with
 * no load, and its tangent there should be near the identity, since nothing else preconditions it.
 */
public interface Potential {
    /** The energy near one point. */
    interface Point {
        double[] z();

        double factor();

        /** Known up to a term that depends on the load alone. */
        double energy();

        double[] gradient();

        /** The gradient's derivative by the load factor. */
        double[] loadRate();

        Operator tangent();
    }

    /**
     * What sets the size of the problem.
     *
     * @param displacement a length in z over which nonlinearity shows
     * @param factor a load factor below which the response is close to linear
     */
    record Scale(double displacement, double factor) {}

    int size();

    Scale scale();

    Point at(double[] z, double factor);

    /** A push with no symmetry, the same on every mesh. It chooses between branches that are mirror images. */
    double[] bias();

    /** A reason to go no further than this point, if there is one. */
    Optional<String> reasonToStop(Point point);
}
