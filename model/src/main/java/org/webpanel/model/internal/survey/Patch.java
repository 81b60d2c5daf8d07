package org.webpanel.model.internal.survey;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The plane through most of the points near one place on the panel. It is found by least k-th order squares, and its
 * inliers are the residuals up to the first jump in their sizes (Bab-Hadiashar and Suter 1999).
 *
 * @param height that of the plane at the place
 * @param noise the standard deviation of the inliers about the plane
 */
record Patch(double height, double slope, double noise, int[] inliers) {
    private static final int TRIALS = 80;
    private static final int MOST_POINTS = 1000;

    /** The plane must hold this share of the points. It is under a half, since both faces may be in the scan. */
    private static final double LEAST_SHARE = 0.35;

    private static final int LEAST_INLIERS = 8;

    /** A residual of this many standard deviations of the smaller ones ends the inliers. */
    private static final double JUMP = 3;

    /** Fits the given number of nearest points, or more if they lie along a line, as those of a profile scan do. */
    static Optional<Patch> at(Readings points, double x, double y, int count) {
        double[] distances = IntStream.range(0, points.size())
                .mapToDouble(k -> square(points.x()[k] - x) + square(points.y()[k] - y))
                .toArray();
        double radius = smallest(distances, count);
        int[] near = IntStream.range(0, points.size())
                .filter(k -> distances[k] <= radius)
                .limit(2L * count)
                .toArray();
        double[][] rows = Arrays.stream(near)
                .mapToObj(k -> new double[] {1, points.x()[k] - x, points.y()[k] - y, points.z()[k]})
                .toArray(double[][]::new);
        if (!spansAnArea(rows)) {
            return count == points.size() || count > MOST_POINTS
                    ? Optional.empty()
                    : at(points, x, y, Math.min(points.size(), 3 * count / 2));
        }
        int least = Math.min(rows.length, Math.max(LEAST_INLIERS, (int) (LEAST_SHARE * rows.length)));
        return consensus(rows, least).map(start -> {
            double[] plane = start;
            int[] inliers = {};
            for (int pass = 0; pass < 3; pass++) {
                inliers = inliers(residuals(rows, plane), least);
                plane = leastSquares(rows, inliers).orElse(plane);
            }
            double[] residuals = residuals(rows, plane);
            double squares = Arrays.stream(inliers)
                    .mapToDouble(k -> square(residuals[k]))
                    .sum();
            return new Patch(
                    plane[0],
                    Math.hypot(plane[1], plane[2]),
                    Math.sqrt(squares / Math.max(1, inliers.length - 3)),
                    Arrays.stream(inliers).map(k -> near[k]).toArray());
        });
    }

    /** Tests whether the points' variance across their main direction is at least about 1/10 of that along it. */
    private static boolean spansAnArea(double[][] rows) {
        RealMatrix covariance = new Covariance(Arrays.stream(rows)
                        .map(row -> new double[] {row[1], row[2]})
                        .toArray(double[][]::new))
                .getCovarianceMatrix();
        double determinant = covariance.getEntry(0, 0) * covariance.getEntry(1, 1) - square(covariance.getEntry(0, 1));
        return determinant > 0.08 * square(covariance.getTrace());
    }

    private static double square(double value) {
        return value * value;
    }

    /** Returns the value of this rank, counted from 1. */
    private static double smallest(double[] values, int rank) {
        return new Percentile(100.0 * rank / values.length)
                .withEstimationType(Percentile.EstimationType.R_1)
                .evaluate(values);
    }

    private static Optional<double[]> consensus(double[][] rows, int rank) {
        SplittableRandom random = new SplittableRandom(1);
        Optional<double[]> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int trial = 0; trial < TRIALS; trial++) {
            Optional<double[]> plane =
                    leastSquares(rows, random.ints(3, 0, rows.length).toArray());
            double residual = plane.isEmpty() ? Double.POSITIVE_INFINITY : smallest(residuals(rows, plane.get()), rank);
            if (residual < least) {
                least = residual;
                best = plane;
            }
        }
        return best;
    }

    private static Optional<double[]> leastSquares(double[][] rows, int[] chosen) {
        DMatrixRMaj matrix = new DMatrixRMaj(3, 3);
        DMatrixRMaj rightSide = new DMatrixRMaj(3, 1);
        for (int k : chosen) {
            for (int i = 0; i < 3; i++) {
                rightSide.data[i] += rows[k][i] * rows[k][3];
                for (int j = 0; j < 3; j++) {
                    matrix.data[3 * i + j] += rows[k][i] * rows[k][j];
                }
            }
        }
        DMatrixRMaj plane = new DMatrixRMaj(3, 1);
        boolean spread = CommonOps_DDRM.det(matrix) > 1e-9 * matrix.get(0, 0) * matrix.get(1, 1) * matrix.get(2, 2);
        return spread && CommonOps_DDRM.solve(matrix, rightSide, plane) ? Optional.of(plane.data) : Optional.empty();
    }

    private static double[] residuals(double[][] rows, double[] plane) {
        double[] sizes = new double[rows.length];
        Arrays.setAll(sizes, k -> Math.abs(rows[k][3] - plane[0] - plane[1] * rows[k][1] - plane[2] * rows[k][2]));
        return sizes;
    }

    private static int[] inliers(double[] residuals, int least) {
        double[] sorted = residuals.clone();
        Arrays.sort(sorted);
        int count = 0;
        double squares = 0;
        while (count < sorted.length
                && (count < least || square(sorted[count]) <= JUMP * JUMP * squares / (count - 3))) {
            squares += square(sorted[count++]);
        }
        double largest = sorted[count - 1];
        return IntStream.range(0, residuals.length)
                .filter(k -> residuals[k] <= largest)
                .toArray();
    }
}
