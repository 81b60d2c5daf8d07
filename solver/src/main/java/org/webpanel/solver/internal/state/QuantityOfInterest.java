package org.webpanel.solver.internal.state;

import java.util.List;

/**
 * A result that a caller derives from the states over a range of loads, such as stress ranges. The solver refines its
 * mesh until this has converged too, without knowing what it is.
 */
public interface QuantityOfInterest<Q> {
    LoadRange range();

    /** Derives the result on one mesh. Loading from zero reaches the first of the branches. */
    Q evaluate(List<Branch> branches);

    /** Measures the difference between the results on two meshes, relative to the second. */
    double difference(Q other, Q reference);
}
