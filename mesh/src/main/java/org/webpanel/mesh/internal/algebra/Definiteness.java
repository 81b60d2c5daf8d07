package org.webpanel.mesh.internal.algebra;

import static org.webpanel.mesh.internal.algebra.Vectors.addTo;
import static org.webpanel.mesh.internal.algebra.Vectors.dot;

import java.util.OptionalDouble;

/**
 * Decides whether an operator is positive definite, by Lanczos's process from a random start.
 *
 * <p>The process builds polynomials p(k) that are orthonormal for the start's distribution over the eigenvalues. While
 * all Ritz values are positive, the start's squared share in negative eigenvectors is at most 1 / Σ p(k)(0)²
 * (Christoffel's bound). A random start of n entries has a share near 1 / n in any one vector, so driving the bound to
 * risk² / n leaves a chance of about {@code risk} that a negative eigenvalue hides. A small residual of the lowest Ritz
 * pair would prove no such thing.
 */
public final class Definiteness {
    /** An eigenvalue this little below zero is rounding. */
    private static final double MARGIN = 1e-9;

    private static final int MOST_ITERATIONS = 1000;

    private Definiteness() {}

    /**
     * Returns an upper bound on the lowest eigenvalue, which is close when that eigenvalue is small. The result is
     * empty unless the operator was shown to be positive definite.
     */
    public static OptionalDouble lowestIfPositive(Operator matrix, double[] randomUnitVector, double risk) {
        double[] diagonal = new double[MOST_ITERATIONS];
        double[] beside = new double[MOST_ITERATIONS];
        double[] current = randomUnitVector;
        double[] previous = new double[current.length];
        double coupling = 0;
        double pivot = 1;
        double polynomial = 1;
        double squares = 1;
        for (int k = 0; k < MOST_ITERATIONS; k++) {
            double[] next = matrix.times(current);
            addTo(next, -coupling, previous);
            diagonal[k] = dot(next, current);
            addTo(next, -diagonal[k], current);
            pivot = diagonal[k] + MARGIN - coupling * coupling / pivot;
            if (!(pivot > 0)) {
                return OptionalDouble.empty();
            }
            beside[k] = coupling;
            coupling = Vectors.norm(next);
            polynomial *= pivot / coupling;
            squares += polynomial * polynomial;
            if (squares * risk * risk >= current.length) {
                return OptionalDouble.of(lowestRitzValue(diagonal, beside, k + 1));
            }
            previous = current;
            current = Vectors.times(1 / coupling, next);
        }
        return OptionalDouble.empty();
    }

    /** Bisects on the pivots of the shifted tridiagonal matrix, which are all positive below its spectrum. */
    private static double lowestRitzValue(double[] diagonal, double[] beside, int size) {
        double below = -MARGIN;
        double above = diagonal[0];
        for (int halving = 0; halving < 40; halving++) {
            double shift = (below + above) / 2;
            double pivot = 1;
            for (int k = 0; k < size && pivot > 0; k++) {
                pivot = diagonal[k] - shift - beside[k] * beside[k] / pivot;
            }
            if (pivot > 0) {
                below = shift;
            } else {
                above = shift;
            }
        }
        return above;
    }
}
