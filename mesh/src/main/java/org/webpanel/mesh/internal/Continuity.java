package org.webpanel.mesh.internal;

/**
 * The two families of hierarchical shape functions. In each, the bubbles are integrals of Legendre polynomials, so
 * they are orthogonal in the family's own energy and their other matrices are banded at any degree.
 */
public enum Continuity {
    /** Hat functions, and bubbles whose first derivatives are orthonormal. */
    C0(1) {
        @Override
        double nodal(int side, int order, int derivative, double xi) {
            return derivative == 0 ? (1 + side * xi) / 2 : derivative == 1 ? side / 2.0 : 0;
        }
    },
    /** Hermite cubics, and bubbles whose second derivatives are orthonormal. */
    C1(2) {
        @Override
        double nodal(int side, int order, int derivative, double xi) {
            double s = side * xi;
            return switch (derivative) {
                case 0 -> order == 0 ? (2 + 3 * s - s * s * s) / 4 : side * (s * s * s + s * s - s - 1) / 4;
                case 1 -> order == 0 ? side * 3 * (1 - s * s) / 4 : (3 * s * s + 2 * s - 1) / 4;
                default -> order == 0 ? -1.5 * s : side * (3 * s + 1) / 2;
            };
        }
    };

    /** Each node has a function for its value, and in C1 another for its slope. */
    final int perNode;

    Continuity(int perNode) {
        this.perNode = perNode;
    }

    /** Evaluates the function that has a unit value (order 0) or slope (order 1) at xi = side, which is -1 or 1. */
    abstract double nodal(int side, int order, int derivative, double xi);

    /** Evaluates an element's functions at xi in [-1, 1], in the order left node, bubbles, right node. */
    double[] shapes(int degree, int derivative, double xi, double halfWidth) {
        if (derivative > 2) {
            throw new IllegalArgumentException(this + " functions offer no derivative of order " + derivative);
        }
        double[] legendre = legendre(degree, xi);
        double scale = derivative == 0 ? 1 : derivative == 1 ? 1 / halfWidth : 1 / (halfWidth * halfWidth);
        double[] values = new double[degree + 1];
        for (int order = 0; order < perNode; order++) {
            double unit = order == 0 ? scale : scale * halfWidth;
            values[order] = unit * nodal(-1, order, derivative, xi);
            values[degree + 1 - perNode + order] = unit * nodal(1, order, derivative, xi);
        }
        for (int n = perNode; n <= degree - perNode; n++) {
            values[n] = scale * Math.sqrt(n + 0.5) * integral(legendre, n, perNode - derivative);
        }
        return values;
    }

    /** Evaluates the Legendre polynomials P(0) to P(degree) at xi. */
    public static double[] legendre(int degree, double xi) {
        double[] legendre = new double[degree + 1];
        legendre[0] = 1;
        legendre[1] = xi;
        for (int n = 1; n < degree; n++) {
            legendre[n + 1] = ((2 * n + 1) * xi * legendre[n] - n * legendre[n - 1]) / (n + 1);
        }
        return legendre;
    }

    /** Integrates P(n) from xi = -1, by (2n + 1) P(n) = P'(n + 1) - P'(n - 1). With times = -1 it differentiates. */
    private static double integral(double[] legendre, int n, int times) {
        if (times < 0) {
            return n < 1 ? 0 : (2 * n - 1) * legendre[n - 1] + integral(legendre, n - 2, times);
        }
        return times == 0
                ? legendre[n]
                : (integral(legendre, n + 1, times - 1) - integral(legendre, n - 1, times - 1)) / (2 * n + 1);
    }
}
