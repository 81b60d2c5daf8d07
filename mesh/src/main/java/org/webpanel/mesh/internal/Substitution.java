package org.webpanel.mesh.internal;

/**
 * A triangular solve as a run of steps, each of which finds eight unknowns at once. A step overwrites the eight
 * entries of x from its place with the sum over k of {@code blockRow[8k ...]} times {@code x[index[k]]}.
 */
public record Substitution(int[] places, int[][] indices, double[][] blockRows) {
    public static final int WIDTH = 8;

    public void applyTo(double[] x) {
        Kernels.current().substitute(this, x);
    }
}
