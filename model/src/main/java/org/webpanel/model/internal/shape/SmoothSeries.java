package org.webpanel.model.internal.shape;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.algebra.Vectors;

/**
 * A least-squares fit of a sine series and a tilted datum on the unit square, which does not follow the noise.
 *
 * <p>Each amplitude has a penalty that grows as a power of its wave number. The power and the weight are those under
 * which the readings are likeliest (restricted maximum likelihood), so exact readings are met exactly and noise is
 * not. Terms that bow and twist the edges join the fit only where the readings clearly need them.
 */
public final class SmoothSeries {
    /** Along each axis the functions are 1, a line, and then the sines. */
    public static final int FIRST_SINE = 2;

    private static final double[] POWERS = {2, 3, 4.5, 7, 11};

    /** The edges' terms are expected to have this share of the squared size of the panel's own. */
    private static final double EDGE_SHARE = 0.1;

    /** This difference in twice the log likelihood stands for odds of 150 to 1. */
    private static final double CLEAR_EVIDENCE = 10;

    /** A misfit below this part of the heights' own is rounding. */
    private static final double ROUNDING = 1e-11;

    private record Trial(double score, double[] coefficients) {}

    public final int width;
    public final int height;

    private final double aspect;
    private final DMatrixRMaj gram;
    private final double[] rightSide;
    private double squares;
    private double totalWeight;
    private int count;

    /** Takes the number of sines each way, where zero for y fits a single line, and the ratio of the sides. */
    public SmoothSeries(int sinesX, int sinesY, double aspect) {
        width = FIRST_SINE + sinesX;
        height = sinesY == 0 ? 1 : FIRST_SINE + sinesY;
        this.aspect = aspect;
        gram = new DMatrixRMaj(width * height, width * height);
        rightSide = new double[width * height];
    }

    public static double[] functions(int count, double at) {
        double[] values = new double[count];
        double twiceCosine = 2 * StrictMath.cos(Math.PI * at);
        for (int k = 0; k < count; k++) {
            values[k] = k == 0
                    ? 1
                    : k == 1
                            ? 2 * at - 1
                            : k == 2
                                    ? StrictMath.sin(Math.PI * at)
                                    : twiceCosine * values[k - 1] - (k == 3 ? 0 : values[k - 2]);
        }
        return values;
    }

    /** Adds one reading, or the mean of as many readings as the weight says. */
    public void add(double x, double y, double z, double weight) {
        double[] row = new Grid(functions(width, x), functions(height, y)).map((a, b) -> a * b);
        double[] entries = gram.data;
        for (int i = 0; i < row.length; i++) {
            double weighted = weight * row[i];
            rightSide[i] += weighted * z;
            for (int k = 0, first = i * row.length; k <= i; k++) {
                entries[first + k] += weighted * row[k];
            }
        }
        squares += weight * z * z;
        totalWeight += weight;
        count++;
    }

    /** Returns the coefficients, with those along x running fastest. */
    public double[] solve() {
        if (squares == 0) {
            return new double[rightSide.length];
        }
        Trial straight = best(0);
        Trial bowed = height == 1 ? straight : best(EDGE_SHARE);
        return (bowed.score < straight.score - CLEAR_EVIDENCE ? bowed : straight).coefficients;
    }

    private Trial best(double edgeShare) {
        Trial best = new Trial(Double.POSITIVE_INFINITY, new double[rightSide.length]);
        for (double power : POWERS) {
            Trial found = new Trial(Double.POSITIVE_INFINITY, best.coefficients);
            double at = 0;
            for (double decade = -19; decade <= 2; decade += 3) {
                Trial trial = trial(power, decade, edgeShare);
                if (trial.score < found.score) {
                    found = trial;
                    at = decade;
                }
            }
            for (double step = 1.5; step > 0.3 && found.score < best.score + 0.2 * count + 20; step /= 2) {
                for (double decade : new double[] {at - step, at + step}) {
                    Trial trial = trial(power, decade, edgeShare);
                    if (trial.score < found.score) {
                        found = trial;
                        at = decade;
                    }
                }
            }
            best = found.score < best.score ? found : best;
        }
        return best;
    }

    public static boolean isDatum(int i, int j) {
        return i + j <= 1;
    }

    /** Returns the inverse of a term's expected squared size, where that of the first mode is 1. */
    private double roughness(int i, int j, double power, double edgeShare) {
        double m = Math.max(0, i - 1) / aspect;
        double n = Math.max(0, j - 1);
        double lowest = 1 / (aspect * aspect) + (height == 1 ? 0 : 1);
        boolean onEdges = height > 1 && Math.min(i, j) < FIRST_SINE;
        return StrictMath.pow(Math.max(1, (m * m + n * n) / lowest), power)
                / (onEdges ? Math.max(edgeShare, 1e-40) : 1);
    }

    /** The score is minus twice the log likelihood, with the noise's variance at its best value. */
    private Trial trial(double power, double decade, double edgeShare) {
        double weight = StrictMath.pow(10, decade);
        // A term whose penalty is this far above its weight in the readings stays zero, and leaves the score unchanged.
        int[] active = IntStream.range(0, rightSide.length)
                .filter(k -> isDatum(k % width, k / width)
                        || weight * roughness(k % width, k / width, power, edgeShare) < 1e4)
                .toArray();
        DMatrixRMaj matrix = new DMatrixRMaj(active.length, active.length);
        double score = 0;
        for (int a = 0; a < active.length; a++) {
            for (int b = 0; b <= a; b++) {
                matrix.unsafe_set(a, b, gram.unsafe_get(active[a], active[b]));
                matrix.unsafe_set(b, a, gram.unsafe_get(active[a], active[b]));
            }
            int i = active[a] % width;
            int j = active[a] / width;
            // Every penalty has a floor, so that the factor exists where the readings leave a term free.
            double penalty = totalWeight * (1e-13 + (isDatum(i, j) ? 0 : weight * roughness(i, j, power, edgeShare)));
            matrix.add(a, a, penalty);
            score -= StrictMath.log(penalty);
        }
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(active.length, true);
        if (!cholesky.decompose(matrix)) {
            return new Trial(Double.POSITIVE_INFINITY, new double[0]);
        }
        double[] lower = cholesky.getT(null).data;
        double[] solved = Arrays.stream(active).mapToDouble(k -> rightSide[k]).toArray();
        TriangularSolver_DDRM.solveL(lower, solved, active.length);
        double misfit = Math.max(0, squares - Vectors.dot(solved, solved)) + ROUNDING * squares;
        TriangularSolver_DDRM.solveTranL(lower, solved, active.length);
        double[] coefficients = new double[rightSide.length];
        for (int a = 0; a < active.length; a++) {
            coefficients[active[a]] = solved[a];
            score += 2 * StrictMath.log(lower[a * active.length + a]);
        }
        return new Trial(score + (count - (height == 1 ? 2 : 3)) * StrictMath.log(misfit), coefficients);
    }
}
