package org.webpanel.mesh.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An interval from zero, cut into elements. */
public final class Partition {
    private final double[] nodes;

    private Partition(double[] nodes) {
        this.nodes = nodes;
    }

    public static Partition of(double... nodes) {
        boolean ascending = IntStream.range(1, nodes.length).allMatch(i -> nodes[i] > nodes[i - 1]);
        if (nodes.length < 2 || nodes[0] != 0 || !ascending) {
            throw new IllegalArgumentException("nodes must ascend from zero: " + Arrays.toString(nodes));
        }
        return new Partition(nodes.clone());
    }

    public static Partition uniform(double length, int elements) {
        return of(Grid.evenly(0, length, elements));
    }

    /** Cuts further elements off both ends, each {@code ratio} times the last, starting at {@code first}. */
    public Partition gradedToEnds(double first, double ratio, int layers) {
        double[] cuts = DoubleStream.iterate(first, cut -> cut * ratio)
                .limit(layers)
                .flatMap(cut -> DoubleStream.of(cut, length() - cut))
                .toArray();
        return of(DoubleStream.concat(Arrays.stream(nodes), Arrays.stream(cuts))
                .sorted()
                .toArray());
    }

    public int elements() {
        return nodes.length - 1;
    }

    public double node(int index) {
        return nodes[index];
    }

    public double width(int element) {
        return nodes[element + 1] - nodes[element];
    }

    public double length() {
        return nodes[elements()];
    }

    /** The element that holds a point; a node belongs to the element after it. */
    public int elementAt(double point) {
        int found = Arrays.binarySearch(nodes, point);
        return Math.max(0, Math.min(elements() - 1, found >= 0 ? found : -found - 2));
    }

    /** Chebyshev points of every element, ends included: they crowd where a polynomial can turn fastest. */
    public double[] samplePoints(int intervalsPerElement) {
        double[] points = new double[elements() * intervalsPerElement + 1];
        for (int i = 0; i < points.length - 1; i++) {
            int element = i / intervalsPerElement;
            double angle = Math.PI * (i % intervalsPerElement) / intervalsPerElement;
            points[i] = nodes[element] + width(element) * (1 - StrictMath.cos(angle)) / 2;
        }
        points[points.length - 1] = length();
        return points;
    }
}
