package org.webpanel.mesh.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;

/** A Gauss-Legendre rule on every element of a partition. */
public record Quadrature(double[] points, double[] weights) {
    private static final GaussRules RULES = new GaussRules();

    /** Gives each element its degree plus {@code extra} points. With one extra, products of two functions are exact. */
    public static Quadrature gauss(Partition partition, int extra) {
        DoubleStream.Builder points = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        for (int element = 0; element < partition.elements(); element++) {
            GaussIntegrator rule = RULES.legendre(partition.degree(element) + extra);
            double half = partition.width(element) / 2;
            for (int i = 0; i < rule.getNumberOfPoints(); i++) {
                points.add(partition.node(element) + half * (1 + rule.getPoint(i)));
                weights.add(half * rule.getWeight(i));
            }
        }
        return new Quadrature(points.build().toArray(), weights.build().toArray());
    }

    /** Inserts further points that have no weight, in order among the others. */
    public Quadrature withZeroWeightPoints(double[] idle) {
        double[] all = DoubleStream.concat(Arrays.stream(points), Arrays.stream(idle))
                .sorted()
                .toArray();
        double[] padded = new double[all.length];
        for (int k = 0; k < points.length; k++) {
            padded[Arrays.binarySearch(all, points[k])] = weights[k];
        }
        return new Quadrature(all, padded);
    }

    /** Returns weights on the same points that integrate each element's interpolant from zero to a limit. */
    public double[] weightsBelow(Partition partition, double limit) {
        int[] counts = new int[partition.elements()];
        Arrays.stream(points).forEach(point -> counts[partition.elementAt(point)]++);
        double[] below = new double[points.length];
        for (int q = 0; q < points.length; q++) {
            int element = partition.elementAt(points[q]);
            double half = partition.width(element) / 2;
            double end = Math.max(-1, Math.min(1, (limit - partition.node(element)) / half - 1));
            double[] atEnd = Continuity.legendre(counts[element], end);
            double[] here = Continuity.legendre(counts[element], (points[q] - partition.node(element)) / half - 1);
            // This sums the Legendre series of the step, by (2n + 1) P(n) = P'(n + 1) - P'(n - 1).
            double step = end + 1;
            for (int n = 1; n < counts[element]; n++) {
                step += (atEnd[n + 1] - atEnd[n - 1]) * here[n];
            }
            below[q] = weights[q] * step / 2;
        }
        return below;
    }
}
