package org.webpanel.mesh.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sum factorisation must equal the direct double sum, at sizes that leave every remainder of the block size. */
class TensorSpaceTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void transformsMatchThePlainSums(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        TensorSpace space = new TensorSpace(
                new Basis(Partition.uniform(2, 1 + seed % 3, 4 + seed), Continuity.C1, 1),
                new Basis(Partition.uniform(1, 1 + seed % 2, 12 - seed), Continuity.C0, 0));
        Grid grid = new Grid(
                random.doubles(seed, 0, 2).sorted().toArray(),
                random.doubles(10 - seed).sorted().toArray());
        double[] coefficients = random.doubles(space.size(), -1, 1).toArray();
        double[] forces = random.doubles(grid.size(), -1, 1).toArray();

        double[] values = new double[grid.size()];
        double[] work = new double[space.size()];
        for (int q = 0; q < grid.size(); q++) {
            double[] alongX = space.x().at(grid.x()[q % seed], 2);
            double[] alongY = space.y().at(grid.y()[q / seed], 1);
            for (int i = 0; i < alongX.length; i++) {
                for (int j = 0; j < alongY.length; j++) {
                    values[q] += alongX[i] * alongY[j] * coefficients[space.index(i, j)];
                    work[space.index(i, j)] += alongX[i] * alongY[j] * forces[q];
                }
            }
        }
        assertThat(space.evaluation(grid, 2, 1).apply(coefficients)).containsExactly(values, within(1e-10));
        assertThat(space.integration(grid, 2, 1).apply(forces)).containsExactly(work, within(1e-10));
        assertThat(space.eliminationOrder())
                .containsExactlyInAnyOrder(IntStream.range(0, space.size()).toArray());
    }
}
