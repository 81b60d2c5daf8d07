package org.webpanel.girder.internal.box;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.webpanel.girder.internal.ExampleGirder.agrees;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.webpanel.girder.internal.numerics.ScalarSearch;

/** The beam on springs must agree with a separate calculation, and with the force method on one long span. */
class SpringBeamTest {
    /** The beam has nine panels. Sakai and Nagai (1977) print the second row's deflections as 0.0359 and 0.0324. */
    @ParameterizedTest
    @CsvSource({
        "20, 0.05249, 0.04186, 0.10820, -0.08607, 1.0514, 0.04159, 0.21021, 0.5146",
        "30, 0.03593, 0.04190, 0.09985, -0.08767, 1.0379, 0.03241, 0.20013, 0.5344",
        "Infinity, 0.002643, 0.04198, 0.07775, -0.10566, 1.1340, 0.01093, 0.17075, 0.6005"
    })
    void reachesTheWorkedValues(
            double r,
            double angle,
            double moment,
            double most,
            double least,
            double reaction,
            double pointAngle,
            double pointMoment,
            double pointReaction) {
        SpringBeam.Response uniform = new SpringBeam(9, r).under(1, 0, 4.5);
        agrees(uniform.deflection(4.5), angle);
        agrees(uniform.moment(4.5), moment);
        agrees(ScalarSearch.peak(x -> Math.max(0, uniform.moment(x)), 0, 9, 90).value(), most);
        agrees(ScalarSearch.peak(x -> Math.max(0, -uniform.moment(x)), 0, 9, 90).value(), -least);
        agrees(uniform.largestMoment(), Math.max(most, -least));
        agrees(uniform.largestReaction(), reaction);
        SpringBeam.Response point = new SpringBeam(9, r).under(0, 1, 4.5);
        agrees(point.deflection(4.5), pointAngle);
        agrees(point.moment(4.5), pointMoment);
        agrees(point.largestReaction(), pointReaction);
    }

    private static double influence(double span, double x, double load) {
        double near = Math.min(x, load);
        double far = span - Math.max(x, load);
        return near * far * (span * span - near * near - far * far) / (6 * span);
    }

    private static double underUniform(double span, double x) {
        return x * (Math.pow(span, 3) - 2 * span * x * x + x * x * x) / 24;
    }

    @Test
    void agreesWithTheForceMethodForAnyPanelsSpringsAndLoad() {
        Random random = new Random(1977);
        for (int trial = 0; trial < 60; trial++) {
            int n = 2 + random.nextInt(14);
            double r = Math.pow(10, -2 + 6 * random.nextDouble());
            double uniform = random.nextGaussian();
            double position = trial % 3 == 0 ? n / 2.0 : n * random.nextDouble();
            RealMatrix flexibility = MatrixUtils.createRealIdentityMatrix(n - 1).scalarMultiply(1 / r);
            RealVector free = new ArrayRealVector(n - 1);
            for (int i = 1; i < n; i++) {
                free.setEntry(i - 1, uniform * underUniform(n, i) + influence(n, i, position));
                for (int j = 1; j < n; j++) {
                    flexibility.addToEntry(i - 1, j - 1, influence(n, i, j));
                }
            }
            RealVector springs = new LUDecomposition(flexibility).getSolver().solve(free);
            double x = n * random.nextDouble();
            DoubleUnaryOperator lever = load -> Math.min(x, load) * (n - Math.max(x, load)) / n;
            double deflection = uniform * underUniform(n, x) + influence(n, x, position);
            double moment = uniform * x * (n - x) / 2 + lever.applyAsDouble(position);
            for (int i = 1; i < n; i++) {
                deflection -= springs.getEntry(i - 1) * influence(n, x, i);
                moment -= springs.getEntry(i - 1) * lever.applyAsDouble(i);
            }
            SpringBeam.Response response = new SpringBeam(n, r).under(uniform, 1, position);
            assertThat(response.deflection(x)).isCloseTo(deflection, within(1e-8));
            assertThat(response.moment(x)).isCloseTo(moment, within(1e-8));
            agrees(response.largestReaction(), springs.getLInfNorm(), 1e-8);
        }
    }

    /**
     * On two spans without springs, the textbook's largest moment from a moving load is 0.2074 P L, at 0.4323 L.
     */
    @Test
    void findsTheWorstPlaceForThePointLoad() {
        ScalarSearch.Maximum two =
                new SpringBeam(2, Double.POSITIVE_INFINITY).worst(0, 1, SpringBeam.Response::largestMoment);
        agrees(two.value(), 0.2074);
        agrees(two.at(), 0.4323);
        ScalarSearch.Maximum nine = new SpringBeam(9, 30).worst(0, 1, SpringBeam.Response::largestMoment);
        assertThat(nine.value()).isCloseTo(0.23, within(0.005));
        assertThat(nine.at()).isLessThan(1);
    }
}
