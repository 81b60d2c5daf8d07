package org.webpanel.model.internal.shape;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.webpanel.mesh.internal.Extremum;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Transform;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.Imperfection;

/** The sine modes up to (m, n), with m running fastest, and the shapes of them that stay within a height of 1. */
public final class SineGrid {
    /** Between these points the highest mode can rise 2% above what they show. */
    private static final int POINTS_PER_HALF_WAVE = 8;

    private static final int BARRIERS = 7;
    private static final int MOST_NEWTON_STEPS = 30;

    private final int modesX;
    private final int modesY;
    private final Grid points;
    private final double[][] alongX;
    private final double[][] alongY;

    public SineGrid(int modesX, int modesY) {
        this.modesX = modesX;
        this.modesY = modesY;
        points = new Grid(
                Grid.evenly(0, 1, POINTS_PER_HALF_WAVE * modesX), Grid.evenly(0, 1, POINTS_PER_HALF_WAVE * modesY));
        alongX = sines(modesX, points.x());
        alongY = sines(modesY, points.y());
    }

    private static double[][] sines(int count, double[] at) {
        return Arrays.stream(at)
                .mapToObj(point -> Arrays.copyOfRange(
                        SmoothSeries.functions(count + SmoothSeries.FIRST_SINE, point),
                        SmoothSeries.FIRST_SINE,
                        count + SmoothSeries.FIRST_SINE))
                .toArray(double[][]::new);
    }

    public int size() {
        return modesX * modesY;
    }

    public Imperfection.Sine mode(int number, double amplitude) {
        return new Imperfection.Sine(1 + number % modesX, 1 + number / modesX, amplitude);
    }

    double[][] table(double[] amplitudes) {
        return IntStream.range(0, modesX)
                .mapToObj(m -> IntStream.range(0, modesY)
                        .mapToDouble(n -> amplitudes[n * modesX + m])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Returns the largest magnitude anywhere on the panel. */
    public double height(double[] amplitudes) {
        return Extremum.of(
                        grid -> Transform.evaluation(sines(modesX, grid.x()), sines(modesY, grid.y()))
                                .apply(amplitudes),
                        points)
                .magnitude();
    }

    /**
     * Returns the shape of height 1 that goes furthest in a direction. That is a linear programme with two bounds at
     * each point, solved by Newton's method on a shrinking logarithmic barrier. A simplex tableau of that many rows
     * takes seconds.
     */
    public double[] furthest(double[] direction) {
        Transform heights = Transform.evaluation(alongX, alongY);
        Transform work = Transform.integration(alongX, alongY);
        double[] unit = Vectors.unit(direction);
        double[] shape = new double[size()];
        double weight = points.size();
        for (int barrier = 0; barrier < BARRIERS; barrier++, weight *= 3) {
            for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
                double[] w = heights.apply(shape);
                double[] descent = Vectors.plus(
                        Vectors.times(weight, unit),
                        -1,
                        work.apply(Arrays.stream(w)
                                .map(at -> 2 * at / (1 - at * at))
                                .toArray()));
                DMatrixRMaj newtonStep = new DMatrixRMaj(size(), 1);
                CommonOps_DDRM.solveSPD(hessian(w), DMatrixRMaj.wrap(size(), 1, descent.clone()), newtonStep);
                double[] change = heights.apply(newtonStep.data);
                double room = IntStream.range(0, w.length)
                        .mapToDouble(k -> (1 - Math.signum(change[k]) * w[k]) / Math.abs(change[k]))
                        .min()
                        .orElseThrow();
                Vectors.addTo(shape, Math.min(1, 0.8 * room), newtonStep.data);
                if (Vectors.dot(descent, newtonStep.data) < 1) {
                    break;
                }
            }
        }
        return Vectors.times(1 / height(shape), shape);
    }

    /** Returns the barrier's Hessian. It is summed along x first, which saves most of the work. */
    private DMatrixRMaj hessian(double[] w) {
        DMatrixRMaj matrix = new DMatrixRMaj(size(), size());
        for (int j = 0; j < alongY.length; j++) {
            double[][] row = new double[modesX][modesX];
            for (int i = 0; i < alongX.length; i++) {
                double squared = w[j * alongX.length + i] * w[j * alongX.length + i];
                for (int m = 0; m < modesX; m++) {
                    Vectors.addTo(
                            row[m], 2 * (1 + squared) / ((1 - squared) * (1 - squared)) * alongX[i][m], alongX[i]);
                }
            }
            for (int a = 0; a < size(); a++) {
                for (int b = 0; b < size(); b++) {
                    matrix.add(a, b, row[a % modesX][b % modesX] * alongY[j][a / modesX] * alongY[j][b / modesX]);
                }
            }
        }
        return matrix;
    }
}
