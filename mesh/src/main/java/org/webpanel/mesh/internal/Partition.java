package org.webpanel.mesh.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An interval that is cut into elements that each have a polynomial degree. */
public final class Partition {
    private final double[] nodes;
    private final int[] degrees;

    public Partition(double[] nodes, int[] degrees) {
        boolean ascending = IntStream.range(1, nodes.length).allMatch(i -> nodes[i] > nodes[i - 1]);
        if (degrees.length == 0 || nodes.length != degrees.length + 1 || !ascending) {
            throw new IllegalArgumentException("nodes must ascend, with a degree between each pair");
        }
        this.nodes = nodes.clone();
        this.degrees = degrees.clone();
    }

    public static Partition uniform(double length, int elements, int degree) {
        int[] degrees = new int[elements];
        Arrays.fill(degrees, degree);
        return new Partition(Grid.evenly(0, length, elements), degrees);
    }

    /** Lays the parts end to end, with their joints exactly at these positions. Each part starts at zero. */
    public static Partition joined(double[] joints, List<Partition> parts) {
        DoubleStream.Builder nodes = DoubleStream.builder();
        IntStream.Builder degrees = IntStream.builder();
        for (int k = 0; k < parts.size(); k++) {
            for (int element = 0; element < parts.get(k).elements(); element++) {
                nodes.add(joints[k] + parts.get(k).node(element));
                degrees.add(parts.get(k).degree(element));
            }
        }
        return new Partition(
                nodes.add(joints[parts.size()]).build().toArray(),
                degrees.build().toArray());
    }

    /** Cuts a further element of this width and degree off each side of each of these nodes, which may be its ends. */
    public Partition withLayers(double[] at, double width, int degree) {
        DoubleStream.Builder cut = DoubleStream.builder().add(start());
        IntStream.Builder padded = IntStream.builder();
        for (int element = 0; element < elements(); element++) {
            if (Arrays.binarySearch(at, nodes[element]) >= 0) {
                cut.add(nodes[element] + width);
                padded.add(degree);
            }
            padded.add(degrees[element]);
            if (Arrays.binarySearch(at, nodes[element + 1]) >= 0) {
                cut.add(nodes[element + 1] - width);
                padded.add(degree);
            }
            cut.add(nodes[element + 1]);
        }
        return new Partition(cut.build().toArray(), padded.build().toArray());
    }

    public Partition withDegrees(IntUnaryOperator change) {
        return new Partition(nodes, Arrays.stream(degrees).map(change).toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Partition partition
                && Arrays.equals(nodes, partition.nodes)
                && Arrays.equals(degrees, partition.degrees);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(nodes) + Arrays.hashCode(degrees);
    }

    /** Whether it has the same nodes as another, and nowhere a lower degree. */
    public boolean includes(Partition coarser) {
        return Arrays.equals(nodes, coarser.nodes)
                && IntStream.range(0, elements()).allMatch(k -> degrees[k] >= coarser.degrees[k]);
    }

    public int elements() {
        return degrees.length;
    }

    public int degree(int element) {
        return degrees[element];
    }

    public int highestDegree() {
        return Arrays.stream(degrees).max().orElseThrow();
    }

    public double node(int index) {
        return nodes[index];
    }

    public double width(int element) {
        return nodes[element + 1] - nodes[element];
    }

    public double start() {
        return nodes[0];
    }

    public double end() {
        return nodes[elements()];
    }

    public double length() {
        return end() - start();
    }

    /** Returns the elements between two of the nodes. */
    public Partition between(double from, double to) {
        int first = Arrays.binarySearch(nodes, from);
        int last = Arrays.binarySearch(nodes, to);
        return new Partition(Arrays.copyOfRange(nodes, first, last + 1), Arrays.copyOfRange(degrees, first, last));
    }

    /** Finds the element that holds a point. A node belongs to the element after it. */
    public int elementAt(double point) {
        int found = Arrays.binarySearch(nodes, point);
        return Math.max(0, Math.min(elements() - 1, found >= 0 ? found : -found - 2));
    }

    /** Each element gets three Chebyshev points for each degree, which crowd where a polynomial can turn fastest. */
    public double[] samplePoints() {
        double[] points = new double[3 * Arrays.stream(degrees).sum() + 1];
        int next = 0;
        for (int element = 0; element < elements(); element++) {
            int count = 3 * degrees[element];
            for (int i = 0; i < count; i++) {
                points[next++] = nodes[element] + width(element) * (1 - StrictMath.cos(Math.PI * i / count)) / 2;
            }
        }
        points[next] = end();
        return points;
    }
}
