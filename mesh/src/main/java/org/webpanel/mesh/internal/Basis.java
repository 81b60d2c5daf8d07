package org.webpanel.mesh.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Piecewise polynomials on a partition, numbered along it: node, bubbles, node, and so on. */
public final class Basis {
    /** Integrals below this fraction of their Cauchy-Schwarz bound are the rounding left of exact zeros. */
    private static final double ORTHOGONAL = 1e-12;

    /** Fewer points than this are a window of a peak search, which is never asked for again. */
    private static final int LEAST_KEPT_POINTS = 10;

    private static final int MOST_KEPT = 32;

    /** In place of a derivative, this order picks out the {@link Extra#INTERNAL} unknown of the node at a point. */
    public static final int INTERNAL = -1;

    /** The kinds of extra function that a node may have. */
    public enum Extra {
        /** The slope to the right of an inner node, so that the slope may jump there. */
        SECOND_SLOPE,
        /** An unknown that belongs to the node alone. Its function is zero everywhere. */
        INTERNAL
    }

    private record Sampled(double[] points, int derivative, boolean transposed, BandMatrix values) {}

    private final Deque<Sampled> recent = new ArrayDeque<>();
    private final Partition partition;
    private final Continuity continuity;
    /** This numbers each node's first function in the full basis, from which the ends have removed nothing. */
    private final int[] firstAtNode;

    private final Extra extra;

    /** This is 1 at a node that has an extra function, and 0 at any other. */
    private final int[] extras;
    /** This gives the number that each function has in the full basis. */
    private final int[] kept;
    /** This is the inverse of {@link #kept}, with -1 for a removed function. */
    private final int[] index;

    /** At both ends nothing vanishes (0), the value vanishes (1), or the value and the slope vanish (2). */
    public Basis(Partition partition, Continuity continuity, int vanishingOrders) {
        this(partition, continuity, vanishingOrders, vanishingOrders);
    }

    /** Each end has its own number of vanishing orders. */
    public Basis(Partition partition, Continuity continuity, int atStart, int atEnd) {
        this(partition, continuity, atStart, atEnd, Extra.SECOND_SLOPE, node -> false);
    }

    /** The nodes of a C1 basis at the chosen positions get one more function each. */
    public Basis(
            Partition partition, Continuity continuity, int atStart, int atEnd, Extra extra, DoublePredicate chosen) {
        this.partition = partition;
        this.continuity = continuity;
        this.extra = extra;
        extras = IntStream.rangeClosed(0, partition.elements())
                .map(node -> chosen.test(partition.node(node)) ? 1 : 0)
                .toArray();
        firstAtNode = new int[partition.elements() + 1];
        for (int element = 0; element < partition.elements(); element++) {
            int degree = partition.degree(element);
            if (degree < 2 * continuity.perNode - 1 || Math.max(atStart, atEnd) > continuity.perNode) {
                throw new IllegalArgumentException(
                        "no " + continuity + " basis of degree " + degree + " with these ends");
            }
            firstAtNode[element + 1] = firstAtNode[element] + degree + 1 - continuity.perNode + extras[element];
        }
        int lastNode = firstAtNode[partition.elements()];
        int all = lastNode + continuity.perNode + extras[partition.elements()];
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

    /** Returns 2k for a function of node k, and 2k + 1 for a bubble of element k. */
    int place(int function) {
        return 2 * nodeBefore(function) + (rank(function) < continuity.perNode + extras[nodeBefore(function)] ? 0 : 1);
    }

    /** The rank is lowest for the nodal functions, and grows with a bubble's degree. */
    int rank(int function) {
        return kept[function] - firstAtNode[nodeBefore(function)];
    }

    /** Returns the only function that does not vanish at a node, or -1 if it was removed. */
    public int valueAtNode(int node) {
        return index[firstAtNode[node]];
    }

    /** Returns the same function for the node at a position. */
    public int valueAt(double position) {
        int element = partition.elementAt(position);
        return valueAtNode(position == partition.node(element) ? element : element + 1);
    }

    /** Returns the position of a function's node, or the middle of a bubble's element. */
    public double centre(int function) {
        int node = nodeBefore(function);
        return partition.node(node) + (place(function) % 2 == 0 ? 0 : partition.width(node) / 2);
    }

    /** Whether a function is the extra one of its node. It follows the slope function. */
    public boolean isExtra(int function) {
        return rank(function) == 2 && extras[nodeBefore(function)] == 1;
    }

    /** Whether a function is the first one that has a unit slope at its node. */
    public boolean isSlope(int function) {
        return continuity == Continuity.C1 && rank(function) == 1;
    }

    /** Returns the coefficients of the straight line with these end values. */
    public double[] line(double start, double end) {
        double[] coefficients = new double[size()];
        for (int i = 0; i < size(); i++) {
            if (place(i) % 2 == 0) {
                double along = (partition.node(place(i) / 2) - partition.start()) / partition.length();
                coefficients[i] = rank(i) == 0 ? start * (1 - along) + end * along : (end - start) / partition.length();
            }
        }
        return coefficients;
    }

    /** Expresses the Hermite cubic with a unit value (order 0) or slope (1) at a node in a C0 basis of degree 3 up. */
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

    /** Evaluates one derivative of every function at one point. */
    public double[] at(double point, int derivative) {
        if (derivative == INTERNAL) {
            return IntStream.range(0, size())
                    .mapToDouble(function -> isExtra(function) && centre(function) == point ? 1 : 0)
                    .toArray();
        }
        int element = partition.elementAt(point);
        double half = partition.width(element) / 2;
        double xi = (point - partition.node(element)) / half - 1;
        double[] local = continuity.shapes(partition.degree(element), derivative, xi, half);
        double[] row = new double[size()];
        for (int k = 0; k < local.length; k++) {
            int function =
                    index[firstAtNode[element] + k + (k > (extra == Extra.SECOND_SLOPE ? 0 : 1) ? extras[element] : 0)];
            if (function >= 0) {
                row[function] = local[k];
            }
        }
        return row;
    }

    /** Evaluates one derivative of every function (columns) at each point (rows). */
    public double[][] at(double[] points, int derivative) {
        double[][] rows = new double[points.length][];
        Arrays.setAll(rows, i -> at(points[i], derivative));
        return rows;
    }

    /** Returns that matrix or its transpose. The latest are cached, since a path asks for each many times. */
    BandMatrix band(double[] points, int derivative, boolean transposed) {
        Supplier<BandMatrix> fresh = () ->
                transposed ? BandMatrix.transposeOf(at(points, derivative)) : BandMatrix.of(at(points, derivative));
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

    /** Evaluates the function that has these coefficients. */
    public double[] values(double[] coefficients, double[] points) {
        double[] values = new double[points.length];
        Kernels.multiply(band(points, 0, true).after(coefficients, 0, 1), values, 0);
        return values;
    }

    /** Finds each function of a coarser basis in this one. Both must have the same nodes. */
    public int[] numbersOf(Basis coarser) {
        return IntStream.range(0, coarser.size())
                .map(f -> index[firstAtNode[coarser.nodeBefore(f)] + coarser.rank(f)])
                .toArray();
    }

    /** Entry [i][j] is the exact integral of one derivative of function i times another of function j. */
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

    /** This is the counterpart of {@link #gram} for a term that acts at one point. */
    public double[][] gramAt(double point, int rowDerivative, int columnDerivative) {
        double[] left = at(point, rowDerivative);
        double[] right = at(point, columnDerivative);
        // Nearly every row is zero, and a long girder has hundreds of these matrices, so those rows share one array.
        double[] zero = new double[size()];
        return Arrays.stream(left)
                .mapToObj(value -> value == 0
                        ? zero
                        : Arrays.stream(right).map(other -> value * other).toArray())
                .toArray(double[][]::new);
    }
}
