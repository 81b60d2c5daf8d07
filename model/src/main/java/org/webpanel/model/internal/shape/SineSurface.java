package org.webpanel.model.internal.shape;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.Transform;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Panel;

/** This surface is a double sine series, in units of b and t. */
public final class SineSurface implements Surface {
    private record Waves(double[] points, int derivative, double[][] values) {}

    /** Tabulates the sines along one axis. A path samples the same few grids repeatedly, so the latest are cached. */
    private static final class Direction {
        private static final int MOST_KEPT = 16;

        private final double[] numbers;
        private final Deque<Waves> recent = new ArrayDeque<>();

        Direction(int[] halfWaves, double length) {
            numbers = Arrays.stream(halfWaves)
                    .mapToDouble(count -> count * Math.PI / length)
                    .toArray();
        }

        synchronized double[][] at(double[] points, int derivative) {
            for (Waves known : recent) {
                if (known.derivative == derivative && Arrays.equals(known.points, points)) {
                    return known.values;
                }
            }
            double[][] values = new double[points.length][numbers.length];
            for (int k = 0; k < numbers.length; k++) {
                double scale = StrictMath.pow(numbers[k], derivative);
                for (int i = 0; i < points.length; i++) {
                    values[i][k] = scale * StrictMath.sin(numbers[k] * points[i] + derivative * Math.PI / 2);
                }
            }
            recent.addFirst(new Waves(points.clone(), derivative, values));
            if (recent.size() > MOST_KEPT) {
                recent.removeLast();
            }
            return values;
        }
    }

    private final Direction alongX;
    private final Direction alongY;
    private final double[] amplitudes;

    private SineSurface(Panel panel, List<Imperfection.Sine> sines) {
        int[] m = sines.stream()
                .mapToInt(Imperfection.Sine::m)
                .distinct()
                .sorted()
                .toArray();
        int[] n = sines.stream()
                .mapToInt(Imperfection.Sine::n)
                .distinct()
                .sorted()
                .toArray();
        alongX = new Direction(m, panel.length() / panel.depth());
        alongY = new Direction(n, 1);
        amplitudes = new double[m.length * n.length];
        for (Imperfection.Sine sine : sines) {
            amplitudes[Arrays.binarySearch(n, sine.n()) * m.length + Arrays.binarySearch(m, sine.m())] +=
                    sine.amplitude() / panel.thickness();
        }
    }

    public static Surface of(Panel panel, List<Imperfection.Sine> sines) {
        return sines.isEmpty() ? Surface.sum(List.of()) : new SineSurface(panel, sines);
    }

    @Override
    public double[] on(Grid grid, int dx, int dy) {
        return Transform.evaluation(alongX.at(grid.x(), dx), alongY.at(grid.y(), dy))
                .apply(amplitudes);
    }
}
