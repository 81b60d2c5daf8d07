package org.webpanel.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.webpanel.postprocess.Fatigue;
import org.webpanel.postprocess.Life;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.SnCurve;
import org.webpanel.postprocess.internal.loading.Rainflow;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Event;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Support;
import org.webpanel.solver.WeldLine;
import org.webpanel.study.Case;

/** A counted spectrum is held against the histories and the constant cycles that have the same cycles. */
class SpectrumTest {
    /** The mode m = 1 grows and then gives way, so the stress at most points turns within the cycle. */
    private static final Case TURNING =
            Panels.of(1, Edges.defaults(), Load.bending(70), Panels.sine(1, 1, 0.5), Panels.sine(3, 1, -0.05));

    /** This plate jumps from one wave to two, and keeps them to a lower load. */
    private static final Case SNAPPING = Panels.of(
            2.4,
            Panels.SIMPLE.withEnds(Support.CLAMPED),
            Load.compression(8),
            Panels.sine(1, 1, 0.4),
            Panels.sine(2, 1, 0.002));

    private static final SnCurve NO_THRESHOLD = SnCurve.of(100, 3);

    private static Life life(Case job, Fatigue fatigue) {
        return job.withFatigue(fatigue.withCurve(NO_THRESHOLD)).run().life().orElseThrow();
    }

    private static void assertSame(Life actual, Life expected) {
        assertThat(actual.damage()).isPositive().isCloseTo(expected.damage(), withinPercentage(1e-4));
        assertThat(actual.cycles()).isCloseTo(expected.cycles(), withinPercentage(1e-4));
        assertThat(actual.range().value()).isCloseTo(expected.range().value(), withinPercentage(1e-4));
        assertThat(actual.weld()).isEqualTo(expected.weld());
    }

    /** The longer history has too many cycles to count at every point, so it also tests the choice of points. */
    @Test
    void theRainflowCountOfAHistoryDoesTheSameDamage() {
        double sigma = TURNING.load().sigma();
        for (int samples : new int[] {60, 40_000}) {
            double[] history = new SplittableRandom(samples)
                    .doubles(samples, 0.1 * sigma, sigma)
                    .toArray();
            List<double[]> cycles = new ArrayList<>();
            Rainflow counter = Rainflow.repeated(
                    (from, to, count) -> cycles.add(new double[] {Math.abs(to - from), count, (from + to) / 2}));
            Arrays.stream(history).forEach(counter);
            counter.finish();
            double[][] columns = IntStream.range(0, 3)
                    .mapToObj(
                            k -> cycles.stream().mapToDouble(cycle -> cycle[k]).toArray())
                    .toArray(double[][]::new);
            assertSame(
                    life(TURNING, Fatigue.ofSpectrum(columns[0], columns[1], columns[2])),
                    life(TURNING, Fatigue.ofHistory(history)));
        }
    }

    /** No cycle encloses the others here, so the largest range is less than that of the whole span. */
    @Test
    void aLongSpectrumEqualsItsRowsMerged() {
        double sigma = TURNING.load().sigma();
        SplittableRandom random = new SplittableRandom(11);
        double[] ranges = random.doubles(40, 0.1 * sigma, 0.4 * sigma).toArray();
        double[] means = random.doubles(40, 0.2 * sigma, 0.8 * sigma).toArray();
        Life merged = life(TURNING, Fatigue.ofSpectrum(ranges, cycled(40, 500), means));
        Life spelledOut =
                life(TURNING, Fatigue.ofSpectrum(cycled(20_000, ranges), cycled(20_000, 1), cycled(20_000, means)));
        assertSame(spelledOut, merged);
        WeldLine bottom = WeldLine.of(Edge.BOTTOM);
        assertThat(spelledOut.largestRange(bottom).value())
                .isCloseTo(merged.largestRange(bottom).value(), withinPercentage(0.5));
    }

    private static double[] cycled(int length, double... values) {
        return IntStream.range(0, length)
                .mapToDouble(k -> values[k % values.length])
                .toArray();
    }

    @Test
    void aCycleWithoutAMeanRisesFromThePermanentStressTowardsTheLoad() {
        for (int sign : new int[] {1, -1}) {
            Case job = TURNING.withLoad(TURNING.load().times(sign * 0.5));
            double sigma = job.load().sigma();
            Fatigue spectrum = Fatigue.ofSpectrum(new double[] {0.75 * Math.abs(sigma)}, new double[] {2e6});
            assertSame(life(job, spectrum.withPermanent(0.25 * sigma)), life(job, Fatigue.ofRatio(0.25)));
        }
    }

    @Test
    void aRowWithNoCyclesCannotLiftTheOthersOverTheThreshold() {
        double sigma = TURNING.load().sigma();
        Fatigue fatigue = Fatigue.ofSpectrum(new double[] {sigma, 0.05 * sigma}, new double[] {0, 1e9});
        Life life = TURNING.withFatigue(fatigue.withCurve(NO_THRESHOLD.withFatigueLimit(70)))
                .run()
                .life()
                .orElseThrow();
        assertThat(life.damage()).isZero();
        assertThatThrownBy(() -> Fatigue.ofSpectrum(new double[] {50}, new double[] {0}))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("holds no cycle");
    }

    @Test
    void aCycleGoesThroughASnap() {
        double sigma = SNAPPING.load().sigma();
        assertSame(
                life(SNAPPING, Fatigue.ofSpectrum(new double[] {sigma}, new double[] {2e6})),
                life(SNAPPING, Fatigue.ofRatio(0)));
    }

    /**
     * Just below the snap the plate has two stable shapes. One history keeps the small cycles in the first, and the
     * other snaps to the second. They are so many that the one large cycle does next to no damage.
     */
    @Test
    @Tag("slow")
    void smallCyclesAreTakenInTheWorseOfTwoShapes() {
        double sigma = SNAPPING.load().sigma();
        double snap = SNAPPING.run().events().stream()
                        .filter(event -> event.kind() == Event.Kind.SNAP)
                        .findFirst()
                        .orElseThrow()
                        .factor()
                * sigma;
        double low = 0.99 * snap;
        double high = 0.996 * snap;
        double many = 1e12;
        Result result = SNAPPING.withFatigue(Fatigue.ofSpectrum(
                                new double[] {sigma, high - low},
                                new double[] {1, many},
                                new double[] {sigma / 2, (low + high) / 2})
                        .withCurve(NO_THRESHOLD))
                .run();
        double before =
                life(SNAPPING, Fatigue.ofHistory(low, high).withRepeats(many)).damage();
        double[] afterSnap = IntStream.rangeClosed(0, 4000)
                .mapToDouble(k -> k == 0 ? 1.005 * snap : k % 2 == 1 ? low : high)
                .toArray();
        double after = life(SNAPPING, Fatigue.ofHistory(afterSnap).withRepeats(many / 2000))
                .damage();
        assertThat(after).isGreaterThan(2 * before);
        // The two analyses each hold the range to 1%, and the damage goes with its cube.
        assertThat(result.life().orElseThrow().damage()).isCloseTo(after, withinPercentage(6));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("order of the cycles"));
    }
}
