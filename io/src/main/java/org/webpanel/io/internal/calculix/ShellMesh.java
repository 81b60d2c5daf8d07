package org.webpanel.io.internal.calculix;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Stiffener;

/** The mesh numbers the corner and midside nodes of a lone panel and of its members' plates, from 1. */
final class ShellMesh {
    /** Elements at the welds are this much shorter than even ones, because the moment is steep there. */
    private static final double GRADING = 0.7;

    final double[] x;
    final double[] y;
    final List<MemberPlate> plates;

    ShellMesh(Panel panel, int alongX, int alongY) {
        plates = MemberPlate.of(panel);
        x = positions(
                0, panel.length(), alongX, panel.edges().support(Edge.LEFT).isClamped() ? GRADING : 0);
        y = overDepth(panel, alongY, GRADING);
    }

    /** Returns the heights of the nodes, which include that of each longitudinal stiffener. */
    static double[] overDepth(Panel panel, int alongY, double grading) {
        double[] levels = DoubleStream.concat(
                        DoubleStream.of(0, panel.depth()),
                        panel.stiffeners().stream().mapToDouble(Stiffener::y))
                .sorted()
                .toArray();
        // A narrow sub-panel has shorter waves, so it gets more than its share.
        double[] shares = new double[levels.length];
        for (int k = 1; k < levels.length; k++) {
            shares[k] = shares[k - 1] + Math.sqrt(levels[k] - levels[k - 1]);
        }
        IntUnaryOperator below = k -> (int) Math.round(alongY * shares[k] / shares[levels.length - 1]);
        return IntStream.range(1, levels.length)
                .mapToObj(k -> positions(
                        levels[k - 1], levels[k], Math.max(1, below.applyAsInt(k) - below.applyAsInt(k - 1)), grading))
                .flatMapToDouble(Arrays::stream)
                .distinct()
                .toArray();
    }

    /** Returns corner and midside positions. The shells at both ends are shorter than even ones by the grading. */
    static double[] positions(double from, double to, int elements, double grading) {
        double[] positions = new double[2 * elements + 1];
        positions[0] = from;
        for (int k = 1; k <= elements; k++) {
            double s = (double) k / elements;
            positions[2 * k] = k == elements
                    ? to
                    : from + (to - from) * (s - grading * StrictMath.sin(2 * Math.PI * s) / (2 * Math.PI));
            positions[2 * k - 1] = (positions[2 * k - 2] + positions[2 * k]) / 2;
        }
        return positions;
    }

    int node(int i, int j) {
        return j * x.length + i + 1;
    }

    /** A member's plate joins the web along this row of nodes. */
    int row(MemberPlate plate) {
        return Arrays.binarySearch(y, plate.y());
    }

    /** The index i runs along x, and k runs across the plate. */
    int node(MemberPlate plate, int i, int k) {
        int rowsBefore = y.length
                + plates.stream()
                        .limit(plates.indexOf(plate))
                        .mapToInt(earlier -> earlier.across().length)
                        .sum();
        return node(i, k == plate.joint() ? row(plate) : rowsBefore + k);
    }

    double[] positionsOn(Edge edge) {
        return edge.isFlange() ? x : y;
    }

    int[] nodesOn(Edge edge) {
        return IntStream.range(0, positionsOn(edge).length)
                .map(k -> switch (edge) {
                    case TOP -> node(k, y.length - 1);
                    case BOTTOM -> node(k, 0);
                    case LEFT -> node(0, k);
                    case RIGHT -> node(x.length - 1, k);
                })
                .toArray();
    }

    /** These nodes lie across a member's plate at one end of the panel. */
    int[] nodesOn(MemberPlate plate, Edge end) {
        return IntStream.range(0, plate.across().length)
                .map(k -> node(plate, end == Edge.LEFT ? 0 : x.length - 1, k))
                .toArray();
    }
}
