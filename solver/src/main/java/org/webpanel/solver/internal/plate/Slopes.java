package org.webpanel.solver.internal.plate;

import java.util.Arrays;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.algebra.Vectors;

/** The gradient of a deflection at each point of a grid, or the forces that work on it. */
public record Slopes(double[] x, double[] y) {
    public static Slopes of(Surface surface, Grid grid) {
        return new Slopes(surface.on(grid, 1, 0), surface.on(grid, 0, 1));
    }

    public static Slopes zero(int points) {
        return new Slopes(new double[points], new double[points]);
    }

    public Slopes plus(double factor, Slopes other) {
        return new Slopes(Vectors.plus(x, factor, other.x), Vectors.plus(y, factor, other.y));
    }

    /** Returns the slope in the steepest direction at each point. */
    public double[] magnitudes() {
        double[] magnitudes = new double[x.length];
        Arrays.setAll(magnitudes, q -> Math.sqrt(x[q] * x[q] + y[q] * y[q]));
        return magnitudes;
    }
}
