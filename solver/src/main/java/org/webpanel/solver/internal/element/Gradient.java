package org.webpanel.solver.internal.element;

import java.util.stream.Stream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.mesh.internal.Transform;

/** The gradient of one field at the quadrature points, and its transpose, by sum factorisation. */
record Gradient(Transform toX, Transform toY, Transform fromX, Transform fromY) {
    static Gradient of(TensorSpace space, Grid points) {
        return new Gradient(
                space.evaluation(points, 1, 0),
                space.evaluation(points, 0, 1),
                space.integration(points, 1, 0),
                space.integration(points, 0, 1));
    }

    int scratchSize() {
        return Stream.of(toX, toY, fromX, fromY)
                .mapToInt(Transform::scratchSize)
                .max()
                .orElseThrow();
    }

    /** Adds the gradient of the field whose coefficients start at {@code offset}. */
    void evaluate(double[] coefficients, int offset, double[] x, double[] y) {
        toX.addTo(x, 0, coefficients, offset);
        toY.addTo(y, 0, coefficients, offset);
    }

    /** Adds the work that forces, which are weighted by area, do on the gradient of each function. */
    void integrate(double[] x, double[] y, double[] work, int offset) {
        fromX.addTo(work, offset, x, 0);
        fromY.addTo(work, offset, y, 0);
    }
}
