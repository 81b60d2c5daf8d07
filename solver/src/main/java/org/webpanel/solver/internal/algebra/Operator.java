package org.webpanel.solver.internal.algebra;

/** A symmetric matrix, known only by its products. */
@FunctionalInterface
public interface Operator {
    /** The product, in a new array. */
    double[] times(double[] vector);
}
