package org.webpanel.postprocess.internal.loading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The count must reproduce the example of ASTM E1049, and have the properties of any rainflow count. */
class RainflowTest {
    private static final double[] EXAMPLE = {-2, 1, -3, 5, -1, 3, -4, 4, -2};

    private static List<List<Double>> count(double[] history, boolean repeated) {
        List<List<Double>> cycles = new ArrayList<>();
        Rainflow.Sink sink = (from, to, count) -> cycles.add(List.of(Math.abs(to - from), (from + to) / 2, count));
        Rainflow counter = repeated ? Rainflow.repeated(sink) : Rainflow.once(sink);
        Arrays.stream(history).forEach(counter);
        counter.finish();
        return cycles;
    }

    private static double cubes(List<List<Double>> cycles) {
        return cycles.stream()
                .mapToDouble(cycle -> cycle.get(2) * Math.pow(cycle.get(0), 3))
                .sum();
    }

    @Test
    void countsTheStandardsExampleInItsOrder() {
        assertThat(count(EXAMPLE, false))
                .containsExactly(
                        List.of(3.0, -0.5, 0.5),
                        List.of(4.0, -1.0, 0.5),
                        List.of(4.0, 1.0, 1.0),
                        List.of(8.0, 1.0, 0.5),
                        List.of(9.0, 0.5, 0.5),
                        List.of(8.0, 0.0, 0.5),
                        List.of(6.0, 1.0, 0.5));
    }

    @Test
    void closesTheStandardsExampleIntoWholeCycles() {
        assertThat(count(EXAMPLE, true))
                .allMatch(cycle -> cycle.get(2) == 1)
                .extracting(cycle -> cycle.get(0))
                .containsExactlyInAnyOrder(3.0, 4.0, 7.0, 9.0);
    }

    @Test
    void plateausAndPointsOnTheWayAreNoReversals() {
        double[] padded = {-2, -2, 0, 1, 1, 1, -3, 2, 2, 5, -1, 3, 0, -4, 4, -2, -2};
        assertThat(Rainflow.reversals(padded)).containsExactly(EXAMPLE);
        assertThat(count(padded, false)).isEqualTo(count(EXAMPLE, false));
        assertThat(count(new double[] {7, 7, 7}, true)).isEmpty();
    }

    /** One more block in a long history adds exactly the closed block's cycles. Small integers force ties. */
    @Test
    void aClosedBlockIsWhatEachRepeatAdds() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            double[] block =
                    random.ints(random.nextInt(1, 30), -4, 5).asDoubleStream().toArray();
            IntToDoubleFunction ofRepeats = repeats -> cubes(count(
                    IntStream.range(0, repeats * block.length)
                            .mapToDouble(k -> block[k % block.length])
                            .toArray(),
                    false));
            assertThat(cubes(count(block, true))).isEqualTo(ofRepeats.applyAsDouble(4) - ofRepeats.applyAsDouble(3));
        }
    }
}
