package org.webpanel.solver.internal.difference;

/** The differences along one axis, at its interior nodes, with w = 0 at both ends. */
record Stencils(int cells, double step, boolean clamped) {
    int interior() {
        return cells - 1;
    }

    /** The node beyond an end mirrors the one inside: evenly for no slope, oddly for no moment. */
    private int mirrorSign() {
        return clamped ? 1 : -1;
    }

    double[][] identity() {
        return stencil(1, 1);
    }

    double[][] second() {
        return stencil(1 / (step * step), -2, 1);
    }

    double[][] fourth() {
        double scale = 1 / (step * step * step * step);
        double[][] matrix = stencil(scale, 6, -4, 1);
        matrix[0][0] += mirrorSign() * scale;
        matrix[interior() - 1][interior() - 1] += mirrorSign() * scale;
        return matrix;
    }

    /** The weights are those of a symmetric stencil, from its centre outwards. */
    private double[][] stencil(double scale, double... weights) {
        double[][] matrix = new double[interior()][interior()];
        for (int i = 0; i < interior(); i++) {
            for (int k = Math.max(0, i - weights.length + 1); k < Math.min(interior(), i + weights.length); k++) {
                matrix[i][k] = scale * weights[Math.abs(i - k)];
            }
        }
        return matrix;
    }

    /** Returns the interior node that stands for any node from -1 to cells + 1. */
    int source(int node) {
        return Math.max(0, Math.min(interior() - 1, node - 1));
    }

    /** Returns the factor on the value at the {@link #source}. */
    int sign(int node) {
        return node < 0 || node > cells ? mirrorSign() : node == 0 || node == cells ? 0 : 1;
    }
}
