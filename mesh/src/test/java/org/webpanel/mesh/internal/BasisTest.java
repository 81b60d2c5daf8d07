package org.webpanel.mesh.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Both families of bases must pass these tests, on elements of unequal width and degree. Expected values are from
 * calculus.
 */
class BasisTest {
    private static final Partition MESH = new Partition(new double[] {0, 0.3, 1.1, 2}, new int[] {5, 9, 6});

    @ParameterizedTest
    @EnumSource
    void eachDerivativeIsTheSlopeOfTheOneBefore(Continuity continuity) {
        Basis basis = new Basis(MESH, continuity, 0);
        double h = 1e-6;
        for (double x : new double[] {0.07, 0.5, 1.0, 1.93}) {
            for (int order = 0; order < continuity.perNode; order++) {
                double[] above = basis.at(x + h, order);
                double[] below = basis.at(x - h, order);
                Arrays.setAll(above, i -> (above[i] - below[i]) / (2 * h));
                assertThat(basis.at(x, order + 1)).containsExactly(above, within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void functionsJoinAtTheNodes(Continuity continuity) {
        Basis basis = new Basis(MESH, continuity, 0);
        for (double node : new double[] {0.3, 1.1}) {
            for (int order = 0; order < continuity.perNode; order++) {
                assertThat(basis.at(node - 1e-12, order)).containsExactly(basis.at(node, order), within(1e-9));
            }
        }
    }

    @Test
    void theSlopeMayJumpAtAChosenNodeAndNowhereElse() {
        Basis basis = new Basis(MESH, Continuity.C1, 0, 0, Basis.Extra.SECOND_SLOPE, node -> node == 1.1);
        assertThat(basis.size()).isEqualTo(new Basis(MESH, Continuity.C1, 0).size() + 1);
        assertThat(basis.at(0.3 - 1e-12, 1)).containsExactly(basis.at(0.3, 1), within(1e-9));
        assertThat(basis.at(1.1 - 1e-12, 0)).containsExactly(basis.at(1.1, 0), within(1e-9));
        int second = IntStream.range(0, basis.size())
                .filter(basis::isExtra)
                .findFirst()
                .orElseThrow();
        assertThat(basis.at(1.1 - 1e-12, 1)[second]).isZero();
        assertThat(basis.at(1.1, 1)[second]).isCloseTo(1, within(1e-12));
        assertThat(basis.values(basis.line(1, 5), new double[] {0.2, 1, 1.5}))
                .containsExactly(new double[] {1.4, 3, 4}, within(1e-12));
    }

    @ParameterizedTest
    @EnumSource
    void aPolynomialOfTheLowestDegreeIsReproduced(Continuity continuity) {
        Basis basis = new Basis(MESH, continuity, 0);
        DoubleUnaryOperator quintic = x -> Math.pow(x - 0.8, 5) + x * x - 1;
        Quadrature rule = Quadrature.gauss(MESH, 1);
        RealVector moments = new Array2DRowRealMatrix(basis.at(rule.points(), 0))
                .preMultiply(new ArrayRealVector(rule.points())
                        .map(quintic::applyAsDouble)
                        .ebeMultiply(new ArrayRealVector(rule.weights())));
        RealVector fit = new LUDecomposition(new Array2DRowRealMatrix(basis.gram(0, 0)), 1e-20)
                .getSolver()
                .solve(moments);
        for (double x : Grid.evenly(0, 2, 17)) {
            assertThat(fit.dotProduct(new ArrayRealVector(basis.at(x, 0))))
                    .isCloseTo(quintic.applyAsDouble(x), within(1e-9));
        }
    }

    @ParameterizedTest
    @EnumSource
    void lineHasTheGivenEnds(Continuity continuity) {
        Basis basis = new Basis(MESH, continuity, 0);
        for (double x : Grid.evenly(0, 2, 13)) {
            assertThat(new ArrayRealVector(basis.line(3, -1)).dotProduct(new ArrayRealVector(basis.at(x, 0))))
                    .isCloseTo(3 - 2 * x, within(1e-13));
        }
    }

    @ParameterizedTest
    @CsvSource({"C0, 1", "C1, 1", "C1, 2"})
    void onlyTheRemovedOrdersVanishAtTheEnds(Continuity continuity, int orders) {
        Basis basis = new Basis(MESH, continuity, orders);
        assertThat(basis.size()).isEqualTo(new Basis(MESH, continuity, 0).size() - 2 * orders);
        for (double end : new double[] {0, 2}) {
            for (int order = 0; order < orders; order++) {
                assertThat(new ArrayRealVector(basis.at(end, order)).getNorm()).isLessThan(1e-12);
            }
            assertThat(new ArrayRealVector(basis.at(end, orders)).getNorm()).isGreaterThan(0.1);
        }
    }

    @Test
    void theHatBasisHoldsTheHermiteCubics() {
        Partition cubic = MESH.withDegrees(degree -> 3);
        Basis hats = new Basis(cubic, Continuity.C0, 0);
        Basis hermite = new Basis(cubic, Continuity.C1, 0);
        for (int function = 0; function < hermite.size(); function++) {
            for (int derivative = 0; derivative <= 2; derivative++) {
                for (double x : Grid.evenly(0, 2, 9)) {
                    assertThat(new ArrayRealVector(hats.hermite(function / 2, function % 2))
                                    .dotProduct(new ArrayRealVector(hats.at(x, derivative))))
                            .isCloseTo(hermite.at(x, derivative)[function], within(1e-11));
                }
            }
        }
    }

    @Test
    void bubblesAreOrthonormalInBendingEvenAtHighDegree() {
        Basis bubbles = new Basis(Partition.uniform(2, 1, 48), Continuity.C1, 2);
        double[][] gram = bubbles.gram(2, 2);
        for (int i = 0; i < gram.length; i++) {
            assertThat(gram[i][i]).isCloseTo(1, within(1e-11));
            assertThat(Arrays.stream(gram[i]).filter(entry -> entry != 0)).hasSize(1);
        }
    }
}
