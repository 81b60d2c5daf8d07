package org.webpanel.mesh.internal.algebra;

/** A symmetric matrix, known only by its products. */
@FunctionalInterface
public interface Operator {
    /** Returns the product in a new array. */
    double[] times(double[] vector);
}
