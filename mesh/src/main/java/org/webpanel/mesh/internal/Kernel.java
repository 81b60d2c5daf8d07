package org.webpanel.mesh.internal;

/**
 * The two inner products: small matrices for sum factorisation, and triangular solves. Every kernel adds each entry's
 * terms in rising order, with no fused multiply-add, so all give the same bits and a result cannot depend on which
 * one ran.
 */
public interface Kernel {
    /** Overwrites the m by n matrix that starts at an offset. */
    void multiply(Product product, double[] c, int offset);

    void substitute(Substitution steps, double[] x);
}
