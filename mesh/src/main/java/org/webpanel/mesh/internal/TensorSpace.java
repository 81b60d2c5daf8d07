package org.webpanel.mesh.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The products of the functions of two bases; that of i and j has the number {@code j * x.size() + i}. */
public record TensorSpace(Basis x, Basis y) {
    public int size() {
        return x.size() * y.size();
    }

    public int index(int i, int j) {
        return j * x.size() + i;
    }

    /** Maps coefficients to the derivative of order (dx, dy) on a grid. */
    public Transform evaluation(Grid grid, int dx, int dy) {
        return new Transform(x.band(grid.x(), dx, true), y.band(grid.y(), dy, false));
    }

    /** Maps weighted values on a grid to their work on each function. It is the transpose of the evaluation. */
    public Transform integration(Grid grid, int dx, int dy) {
        return Transform.integration(x.at(grid.x(), dx), y.at(grid.y(), dy));
    }

    /** Prolongs a function of a coarser space, which must be a subspace of this one. */
    public double[] embed(TensorSpace coarser, double[] coefficients) {
        int[] alongX = x.numbersOf(coarser.x);
        int[] alongY = y.numbersOf(coarser.y);
        double[] embedded = new double[size()];
        for (int k = 0; k < coefficients.length; k++) {
            embedded[index(alongX[k % alongX.length], alongY[k / alongX.length])] = coefficients[k];
        }
        return embedded;
    }

    public Surface surface(double[] coefficients) {
        return (grid, dx, dy) -> evaluation(grid, dx, dy).apply(coefficients);
    }

    /** Returns a grid, between two nodes along x, with several points on every wave that the space can hold. */
    public Grid searchGrid(double from, double to) {
        return new Grid(
                x.partition().between(from, to).samplePoints(), y.partition().samplePoints());
    }

    /**
     * Orders the functions so that a Cholesky factor stays sparse: nested dissection over the elements, and within
     * one element from the highest bubbles down, since those couple only with their neighbours in degree.
     */
    public int[] eliminationOrder() {
        List<Integer> order = new ArrayList<>();
        dissect(
                IntStream.range(0, size()).boxed().toList(),
                0,
                x.partition().elements(),
                0,
                y.partition().elements(),
                order);
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    private void dissect(List<Integer> functions, int fromX, int toX, int fromY, int toY, List<Integer> order) {
        int width = x.size();
        if (toX - fromX == 1 && toY - fromY == 1) {
            functions.stream()
                    .sorted(Comparator.<Integer>comparingInt(f -> -(x.place(f % width) % 2 + y.place(f / width) % 2))
                            .thenComparingInt(f -> -y.rank(f / width))
                            .thenComparingInt(f -> -x.rank(f % width)))
                    .forEach(order::add);
            return;
        }
        boolean cutX = toX - fromX >= toY - fromY;
        int cut = cutX ? (fromX + toX) / 2 : (fromY + toY) / 2;
        List<Integer> before = new ArrayList<>();
        List<Integer> after = new ArrayList<>();
        List<Integer> separator = new ArrayList<>();
        for (int f : functions) {
            int place = cutX ? x.place(f % width) : y.place(f / width);
            (place < 2 * cut ? before : place > 2 * cut ? after : separator).add(f);
        }
        dissect(before, fromX, cutX ? cut : toX, fromY, cutX ? toY : cut, order);
        dissect(after, cutX ? cut : fromX, toX, cutX ? fromY : cut, toY, order);
        order.addAll(separator);
    }
}
