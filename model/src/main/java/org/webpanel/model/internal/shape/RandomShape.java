package org.webpanel.model.internal.shape;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Panel;

/**
 * A random initial shape: a sine series whose amplitudes are independent and normal, with a standard deviation that
 * falls as the wave number k = sqrt((m / a)² + (n / b)²) to the power {@code decay}.
 */
public record RandomShape(int modesX, int modesY, double decay) {
    private double deviation(Panel panel, int m, int n) {
        return StrictMath.pow(StrictMath.hypot(m * panel.depth() / panel.length(), n), -decay);
    }

    /** Draws one shape, and scales it to the given largest height. */
    public Imperfection.Series withHeight(Panel panel, long seed, double height) {
        SineGrid grid = new SineGrid(modesX, modesY);
        double[] amplitudes = draw(panel, seed);
        return new Imperfection.Series(grid.table(Vectors.times(height / grid.height(amplitudes), amplitudes)));
    }

    /** Draws one shape from the Gaussian field whose expected mean square over the panel is rms². */
    public Imperfection.Series withRootMeanSquare(Panel panel, long seed, double rms) {
        double meanSquare = IntStream.range(0, modesX * modesY)
                .mapToDouble(k -> deviation(panel, 1 + k % modesX, 1 + k / modesX))
                .map(size -> size * size / 4)
                .sum();
        return new Imperfection.Series(
                new SineGrid(modesX, modesY).table(Vectors.times(rms / Math.sqrt(meanSquare), draw(panel, seed))));
    }

    /** Each mode has a stream of its own, so that more modes add ripples to the same shape. */
    public double[] draw(Panel panel, long seed) {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        return IntStream.range(0, modesX * modesY)
                .mapToDouble(k -> {
                    int m = 1 + k % modesX;
                    int n = 1 + k / modesX;
                    return deviation(panel, m, n) * normal.inverseCumulativeProbability(Draws.uniform(seed, m, n));
                })
                .toArray();
    }
}
