package org.webpanel.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.webpanel.postprocess.Peak;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Stiffener;
import org.webpanel.study.Case;

/**
 * These tests cover the parts of a comparison with shells that need no CalculiX. The real program runs in {@code verify
 * --calculix}.
 */
class CalculixTest {
    @Test
    void readsTheLastIncrementAndPairsTheFaces() {
        String frd = """
                    2C
                 -1         1 1.00000E+02 1.49998E+03-3.00000E+00
                 -1         2 1.00000E+02 1.50002E+03 3.00000E+00
                 -1         3 2.00000E+02 1.50000E+03-3.00000E+00
                 -1         4 2.00000E+02 1.50000E+03 3.00000E+00
                 -1         5 1.00000E+02 1.49000E+03 3.00000E+00
                 -3
                 -4  DISP        4    1
                 -1         5 0.00000E+00 0.00000E+00 9.90000E+01
                 -3
                 -4  DISP        4    1
                 -5  D1          1    2    1    0
                 -1         1 5.00000E+01-2.00000E+01 1.00000E+00
                 -1         5 0.00000E+00 0.00000E+00-8.00000E+00
                 -3
                 -4  STRESS      6    1
                 -1         1 0.00000E+00 4.30000E+02
                 -1         2-1.00000E+00-4.10000E+02
                 -1         3 0.00000E+00 5.00000E+02
                 -1         4 0.00000E+00 3.00000E+02
                 -1         5 0.00000E+00 9.00000E+03
                 -3
                """;
        assertThat(Calculix.readLone(
                        new FrdFile(frd.lines().toList()),
                        Benchmark.referencePanel().panel()))
                .isEqualTo(new Calculix.Reading(8, 420));
    }

    @Test
    void aParabolasPeakIsRecoveredFromItsMeans() {
        double[] ends = {0, 1, 3, 7, 8, 12};
        // This is the integral of (x - 5)² - 60, whose peak is -60 at x = 5.
        DoubleUnaryOperator integral = x -> Math.pow(x - 5, 3) / 3 - 60 * x;
        double[] means = new double[ends.length - 1];
        Arrays.setAll(
                means,
                k -> (integral.applyAsDouble(ends[k + 1]) - integral.applyAsDouble(ends[k])) / (ends[k + 1] - ends[k]));
        Peak peak = ShellPeaks.peakOfMeans(ends, means, 0);
        assertThat(new double[] {peak.value(), peak.x()}).containsExactly(new double[] {-60, 5}, within(1e-9));
        assertThat(ShellPeaks.peakOfMeans(ends, means, 5.5).x()).isEqualTo(5.5);
    }

    @Test
    void theRandomGirdersAreValidAndCoverEveryKind() {
        List<Panel> girders = IntStream.rangeClosed(1, 24)
                .mapToObj(number -> Case.parse(BridgeGirders.get(1, number)).panel())
                .toList();
        assertThat(girders.stream().map(panel -> panel.stiffeners().size())).contains(0, 1, 2);
        assertThat(girders.stream()
                        .flatMap(panel -> panel.stiffeners().stream())
                        .map(bar -> ((Stiffener.Flat) bar).sides()))
                .contains(1, 2);
        assertThat(girders.stream()
                        .map(panel -> panel.transverse().orElseThrow().sides()))
                .contains(1, 2);
        assertThat(girders.stream().map(panel -> panel.neighbours(Edge.LEFT).size()))
                .contains(0, 1);
    }
}
