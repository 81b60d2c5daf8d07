package org.webpanel.mesh.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Piecewise polynomials on a partition, numbered along it: node, bubbles, node, and so on. */
public final class Basis {
    /** Integrals below this fraction of their Cauchy-Schwarz bound are the rounding left of exact zeros. */
    private static final double ORTHOGONAL = 1e-12;

    /** Fewer points than this are a window of a peak search, which is never asked for again. */
    private static final int LEAST_KEPT_POINTS = 10;

    private static final int MOST_KEPT = 32;

    private record Sampled(double[] points, int derivative, boolean transposed, Band values) {}

    private final Deque<Sampled> recent = new ArrayDeque<>();
    private final Partition partition;
    private final Continuity continuity;
    /** The number of each node's first function, before any was removed at the ends. */
    private final int[] firstAtNode;
    /** For each function, its number before any was removed at the ends. */
    private final int[] kept;
    /** The inverse of {@link #kept}; -1 for a removed function. */
    private final int[] index;

    /** Takes the number of orders that vanish at both ends: 0 for none, 1 for the value, 2 for the slope too. */
    public Basis(Partition partition, Continuity continuity, int vanishingOrders) {
        this(partition, continuity, vanishingOrders, vanishingOrders);
    }

    /** The same, for each end. */
    public Basis(Partition partition, Continuity continuity, int atStart, int atEnd) {
        this.partition = partition;
        this.continuity = continuity;
        firstAtNode = new int[partition.elements() + 1];
        for (int element = 0; element < partition.elements(); element++) {
            int degree = partition.degree(element);
            if (degree < 2 * continuity.perNode - 1 || Math.max(atStart, atEnd) > continuity.perNode) {
                throw new IllegalArgumentException(
                        "no " + continuity + " basis of degree " + degree + " with these ends");
            }
            firstAtNode[element + 1] = firstAtNode[element] + degree + 1 - continuity.perNode;
        }
        int lastNode = firstAtNode[partition.elements()];
        int all = lastNode + continuity.perNode;
        kept = IntStream.range(atStart, all)
                .filter(i -> i < lastNode || i >= lastNode + atEnd)
                .toArray();
        index = new int[all];
        Arrays.fill(index, -1);
        for (int i = 0; i < kept.length; i++) {
            index[kept[i]] = i;
        }
    }

    public int size() {
        return kept.length;
    }

    public Partition partition() {
        return partition;
    }

    private int nodeBefore(int function) {
        int found = Arrays.binarySearch(firstAtNode, kept[function]);
        return found >= 0 ? found : -found - 2;
    }

    /** Where a function lives: 2k at node k, and 2k + 1 inside element k. */
    int place(int function) {
        return 2 * nodeBefore(function) + (rank(function) < continuity.perNode ? 0 : 1);
    }

    /** Grows with a bubble's degree; lowest for the nodal functions. */
    int rank(int function) {
        return kept[function] - firstAtNode[nodeBefore(function)];
    }

    /** The function that is 1 at a node, where all others vanish; -1 if it was removed. */
    public int valueAtNode(int node) {
        return index[firstAtNode[node]];
    }

    /** The coefficients of the straight line with these end values. */
    public double[] line(double start, double end) {
        double[] coefficients = new double[size()];
        for (int i = 0; i < size(); i++) {
            if (place(i) % 2 == 0) {
                double along = partition.node(place(i) / 2) / partition.length();
                coefficients[i] = rank(i) == 0 ? start * (1 - along) + end * along : (end - start) / partition.length();
            }
        }
        return coefficients;
    }

    /** In a C0 basis of degree 3 or more, the Hermite cubic with a unit value (order 0) or slope (1) at a node. */
    public double[] hermite(int node, int order) {
        double[] coefficients = new double[size()];
        coefficients[valueAtNode(node)] = 1 - order;
        for (int element = Math.max(0, node - 1); element <= Math.min(node, partition.elements() - 1); element++) {
            int side = element < node ? 1 : -1;
            double half = partition.width(element) / 2;
            // Its derivative by xi is side (1 - P2) / 2 for the value, and half (side P1 + P2) / 2 for the slope.
            coefficients[index[firstAtNode[element] + 1]] = order * side * half / 2 / Math.sqrt(1.5);
            coefficients[index[firstAtNode[element] + 2]] = (order == 0 ? -side : half) / 2 / Math.sqrt(2.5);
        }
        return coefficients;
    }

    /** One derivative of every function at one point. */
    public double[] at(double point, int derivative) {
        int element = partition.elementAt(point);
        double half = partition.width(element) / 2;
        double xi = (point - partition.node(element)) / half - 1;
        double[] local = continuity.shapes(partition.degree(element), derivative, xi, half);
        double[] row = new double[size()];
        for (int k = 0; k < local.length; k++) {
            int function = index[firstAtNode[element] + k];
            if (function >= 0) {
                row[function] = local[k];
            }
        }
        return row;
    }

    /** One derivative of every function (columns) at each point (rows). */
    public double[][] at(double[] points, int derivative) {
        double[][] rows = new double[points.length][];
        Arrays.setAll(rows, i -> at(points[i], derivative));
        return rows;
    }

    /** One derivative at these points, or its transpose. The latest are kept, since a path asks for each many times. */
    Band band(double[] points, int derivative, boolean transposed) {
        Supplier<Band> fresh =
                () -> transposed ? Band.transposeOf(at(points, derivative)) : Band.of(at(points, derivative));
        if (points.length < LEAST_KEPT_POINTS && points.length > 1) {
            return fresh.get();
        }
        synchronized (recent) {
            Sampled found = null;
            for (Iterator<Sampled> all = recent.iterator(); found == null && all.hasNext(); ) {
                Sampled known = all.next();
                if (known.derivative == derivative
                        && known.transposed == transposed
                        && Arrays.equals(known.points, points)) {
                    found = known;
                    all.remove();
                }
            }
            recent.addFirst(found != null ? found : new Sampled(points.clone(), derivative, transposed, fresh.get()));
            if (recent.size() > MOST_KEPT) {
                recent.removeLast();
            }
            return recent.getFirst().values;
        }
    }

    /** The function with these coefficients, at each point. */
    public double[] values(double[] coefficients, double[] points) {
        double[] values = new double[points.length];
        Kernels.multiply(band(points, 0, true).after(coefficients, 0, 1), values, 0);
        return values;
    }

    /** For each function of a basis of no higher degree on the same nodes, the number of the same function here. */
    public int[] numbersOf(Basis coarser) {
        return IntStream.range(0, coarser.size())
                .map(f -> index[firstAtNode[coarser.nodeBefore(f)] + coarser.rank(f)])
                .toArray();
    }

    /** The exact integrals of one derivative of function i times another of function j, at [i][j]. */
    public double[][] gram(int rowDerivative, int columnDerivative) {
        Quadrature rule = Quadrature.gauss(partition, 1);
        double[][] gram = new double[size()][size()];
        double[] rowSquares = new double[size()];
        double[] columnSquares = new double[size()];
        for (int q = 0; q < rule.points().length; q++) {
            double[] left = at(rule.points()[q], rowDerivative);
            double[] right = at(rule.points()[q], columnDerivative);
            for (int i = 0; i < size(); i++) {
                double weighted = rule.weights()[q] * left[i];
                rowSquares[i] += weighted * left[i];
                columnSquares[i] += rule.weights()[q] * right[i] * right[i];
                for (int j = 0; weighted != 0 && j < size(); j++) {
                    gram[i][j] += weighted * right[j];
                }
            }
        }
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < size(); j++) {
                if (Math.abs(gram[i][j]) < ORTHOGONAL * Math.sqrt(rowSquares[i] * columnSquares[j])) {
                    gram[i][j] = 0;
                }
            }
        }
        return gram;
    }

    /** Like {@link #gram}, for a term that acts at one point instead of over the interval. */
    public double[][] gramAt(double point, int derivative) {
        double[] values = at(point, derivative);
        double[][] gram = new double[size()][size()];
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < size(); j++) {
                gram[i][j] = values[i] * values[j];
            }
        }
        return gram;
    }
}
