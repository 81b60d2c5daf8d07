package org.webpanel.mesh.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Both kernels must equal the direct sums bit for bit, at every size that their blocks treat differently. */
class KernelTest {
    private final SplittableRandom random = new SplittableRandom(1);

    static Stream<Kernel> kernels() {
        return Stream.of(new ScalarKernel(), Kernels.vector().orElseThrow());
    }

    /** The matrix has zeros away from its diagonal, as a basis on several elements has. */
    private double[][] banded(int rows, int columns) {
        return IntStream.range(0, rows)
                .mapToObj(r -> IntStream.range(0, columns)
                        .mapToDouble(c ->
                                Math.abs((double) r / rows - (double) c / columns) < 0.4 ? random.nextDouble(-1, 1) : 0)
                        .toArray())
                .toArray(double[][]::new);
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void multipliesLikeThePlainSum(Kernel kernel) {
        for (int trial = 0; trial < 60; trial++) {
            int m = random.nextInt(1, 12), k = random.nextInt(1, 12), n = random.nextInt(1, 45);
            Product product = trial % 2 == 0
                    ? BandMatrix.of(banded(m, k))
                            .times(random.doubles(3 + k * n).toArray(), 3, n)
                    : BandMatrix.of(banded(k, n))
                            .after(random.doubles(3 + m * k).toArray(), 3, m);
            double[] expected = new double[2 + m * n];
            for (int at = 0; at < m * n; at++) {
                for (int term = 0; term < k; term++) {
                    expected[2 + at] += product.a()[product.aOffset() + at / n * k + term]
                            * product.b()[product.bOffset() + term * n + at % n];
                }
            }
            double[] c = new double[expected.length];
            kernel.multiply(product, c, 2);
            assertThat(c).containsExactly(expected);
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void substitutesLikeThePlainSum(Kernel kernel) {
        int[] index = {8, 3, 15, 9, 0};
        double[] blockRow = random.doubles(40).toArray();
        double[] x = random.doubles(16).toArray();
        double[] expected = x.clone();
        for (int row = 0; row < 8; row++) {
            expected[8 + row] = 0;
            for (int k = 0; k < index.length; k++) {
                expected[8 + row] += blockRow[8 * k + row] * x[index[k]];
            }
        }
        kernel.substitute(new Substitution(new int[] {8}, new int[][] {index}, new double[][] {blockRow}), x);
        assertThat(x).containsExactly(expected);
    }
}
