package org.webpanel.girder.internal.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.webpanel.girder.internal.sheet.Diagram;

/** These searches find roots and maxima of functions of one variable. */
public final class ScalarSearch {
    private static final int MOST_EVALUATIONS = 1000;

    /** The function takes its largest value at this argument. */
    public record Maximum(double at, double value) {}

    private ScalarSearch() {}

    /** The function must change sign between the bounds. */
    public static double root(DoubleUnaryOperator function, double from, double to) {
        return new BrentSolver(1e-14, 1e-14 * (to - from), 0)
                .solve(MOST_EVALUATIONS, function::applyAsDouble, from, to);
    }

    /**
     * The function must be nowhere negative, and its maximum may be at an end. The intervals must be fine enough that
     * each peak has a sample within a fifth of its height.
     */
    public static Maximum peak(DoubleUnaryOperator function, double from, double to, int intervals) {
        double[] x = Diagram.evenly(from, to, intervals);
        double[] y = Arrays.stream(x).map(function).toArray();
        double highest = Arrays.stream(y).max().orElseThrow();
        Maximum best = new Maximum(from, y[0]);
        for (int k = 0; k <= intervals; k++) {
            int before = Math.max(0, k - 1);
            int after = Math.min(intervals, k + 1);
            boolean isLocalMaximum = y[k] >= Math.max(y[before], y[after]) && y[k] > Math.min(y[before], y[after]);
            if (isLocalMaximum && y[k] >= 0.8 * highest) {
                // The optimiser never returns less than it finds at its start.
                UnivariatePointValuePair found = new BrentOptimizer(1e-12, 1e-7 * (x[after] - x[before]))
                        .optimize(
                                new MaxEval(MOST_EVALUATIONS),
                                new UnivariateObjectiveFunction(function::applyAsDouble),
                                GoalType.MAXIMIZE,
                                new SearchInterval(x[before], x[after], x[k]));
                best = found.getValue() > best.value ? new Maximum(found.getPoint(), found.getValue()) : best;
            }
        }
        return best;
    }
}
