package org.webpanel.mesh.internal;

/**
 * Multiplies small matrices: the heart of sum factorisation. Every kernel adds each entry's terms in rising order,
 * with no fused multiply-add, so all give the same bits and a result cannot depend on which one ran.
 */
public interface Kernel {
    /** Overwrites the m by n matrix that starts at an offset. */
    void multiply(Product product, double[] c, int offset);
}
