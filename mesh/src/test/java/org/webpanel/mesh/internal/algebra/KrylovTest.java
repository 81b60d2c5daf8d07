package org.webpanel.mesh.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The test matrices are diagonal, so their eigenvalues are known. The spectrum clusters as a plate's does. */
class KrylovTest {
    private static final int SIZE = 300;

    private static Operator diagonal(double cluster, double... first) {
        return v -> IntStream.range(0, SIZE)
                .mapToDouble(i -> v[i] * (i < first.length ? first[i] : cluster + (i % 2 == 0 ? 9.0 : -0.9) / (i + 1)))
                .toArray();
    }

    @Test
    void blockLanczosFindsBothOfARepeatedEigenvalueAndItsCloseNeighbour() {
        SplittableRandom random = new SplittableRandom(3);
        List<double[]> starts =
                Stream.generate(() -> Vectors.random(SIZE, random)).limit(3).toList();
        List<BlockLanczos.Pair> pairs = BlockLanczos.largest(diagonal(0, 5, -40, 5, 5 - 1e-7), starts, 4, 1e-10);
        assertThat(pairs).allMatch(BlockLanczos.Pair::converged);
        assertThat(pairs.stream().mapToDouble(BlockLanczos.Pair::value).toArray())
                .containsExactly(new double[] {5, 5, 5 - 1e-7, 1.8}, within(1e-10));
    }

    @Test
    void aSlightlyNegativeEigenvalueIsNotMissedBesideASmallPositiveOne() {
        SplittableRandom random = new SplittableRandom(4);
        for (int trial = 0; trial < 200; trial++) {
            assertThat(Definiteness.lowestIfPositive(diagonal(1, 2e-3, -1e-4), Vectors.random(SIZE, random), 1e-3))
                    .isEmpty();
            assertThat(Definiteness.lowestIfPositive(diagonal(1, 0.3, 1e-4), Vectors.random(SIZE, random), 1e-3)
                            .orElseThrow())
                    .isCloseTo(1e-4, within(1e-7));
        }
    }

    @Test
    void conjugateGradientsSolveOrStopAtTheRadius() {
        double[] gradient = Vectors.random(SIZE, new SplittableRandom(5));
        ConjugateGradients.Step solved = ConjugateGradients.solve(diagonal(1), gradient, 1e-12);
        assertThat(diagonal(1).times(solved.vector())).containsExactly(Vectors.times(-1, gradient), within(1e-11));

        Operator indefinite = diagonal(1, -1);
        assertThat(ConjugateGradients.solve(indefinite, gradient, 1e-12).solved())
                .isFalse();
        ConjugateGradients.Step bounded = ConjugateGradients.solve(indefinite, gradient, 1e-12, 3);
        double[] s = bounded.vector();
        assertThat(Vectors.norm(s)).isCloseTo(3, within(1e-12));
        assertThat(bounded.decrease())
                .isCloseTo(-Vectors.dot(gradient, s) - Vectors.dot(s, indefinite.times(s)) / 2, within(1e-10));
    }
}
