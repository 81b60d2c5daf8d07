package org.webpanel.postprocess.internal.loading;

import java.util.DoubleSummaryStatistics;
import org.webpanel.mesh.internal.Grid;

/**
 * Rainflow cycles sorted into equal classes of range and of mean. A class holds its lower edge, and the last class
 * holds its upper edge too. The matrix is empty if there is no cycle.
 *
 * @param counts has a row for each class of range, and in it an entry for each class of mean
 */
public record RangeMeanMatrix(double[] rangeEdges, double[] meanEdges, double[][] counts) {
    /** The classes run from zero to the largest range, and from the least mean to the greatest. */
    public static RangeMeanMatrix of(RainflowCount cycles, int classes) {
        if (cycles.total() == 0) {
            return new RangeMeanMatrix(new double[0], new double[0], new double[0][]);
        }
        DoubleSummaryStatistics means = new DoubleSummaryStatistics();
        cycles.forEach((from, to, count) -> means.accept((from + to) / 2));
        // Classes need a width even when all the cycles have the same mean.
        double margin = means.getMax() - means.getMin() > 1e-6 * cycles.largestRange() ? 0 : cycles.largestRange() / 2;
        RangeMeanMatrix matrix = new RangeMeanMatrix(
                Grid.evenly(0, cycles.largestRange(), classes),
                Grid.evenly(means.getMin() - margin, means.getMax() + margin, classes),
                new double[classes][classes]);
        cycles.forEach((from, to, count) -> matrix.counts[classOf(Math.abs(to - from), matrix.rangeEdges)][
                classOf((from + to) / 2, matrix.meanEdges)] += count);
        return matrix;
    }

    private static int classOf(double value, double[] edges) {
        int classes = edges.length - 1;
        return Math.min(classes - 1, (int) (classes * (value - edges[0]) / (edges[classes] - edges[0]) + 1e-9));
    }
}
