package org.webpanel.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.webpanel.analysis.internal.run.PanelResult;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.postprocess.Fatigue;
import org.webpanel.postprocess.Life;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.SnCurve;
import org.webpanel.postprocess.State;
import org.webpanel.postprocess.Weld;
import org.webpanel.postprocess.internal.fatigue.Assessment;
import org.webpanel.postprocess.internal.loading.Rainflow;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Event;
import org.webpanel.solver.Load;
import org.webpanel.solver.Status;
import org.webpanel.solver.Stiffener;
import org.webpanel.solver.Support;
import org.webpanel.solver.WeldLine;
import org.webpanel.study.Case;
import org.webpanel.study.Results;

/** Ranges and damage against the plain way: solve at many loads, map every sample, and count. */
class FatigueTest {
    /** The mode m = 1 grows and then gives way, so the stress at most points turns within the cycle. */
    private static final Case TURNING =
            Panels.of(1, Edges.defaults(), Load.bending(70), Panels.sine(1, 1, 0.5), Panels.sine(3, 1, -0.05));

    private static final Case GIRDER = ReferenceCases.read("girders", "flanges");

    private static Life life(Case job, Fatigue fatigue) {
        return job.withFatigue(fatigue).run().life().orElseThrow();
    }

    private static double stress(State state, Life life) {
        Weld weld = state.weld(life.weld());
        double at = life.range().x();
        return weld.membrane(at)[0] + life.face() * weld.bending(at)[0];
    }

    @Test
    void theRangeCoversTheWholeCycleAndNotJustItsEnds() {
        Result result = TURNING.withFatigue(Fatigue.ofRatio(0.3)).run();
        Assessment life = PanelResult.of(result).assessment().orElseThrow();
        WeldLine top = WeldLine.of(Edge.TOP);
        double[] x = life.along(top, 1).stream().mapToDouble(Peak::x).toArray();
        List<double[]> stresses = Arrays.stream(Grid.evenly(0.3, 1, 70))
                .mapToObj(factor -> result.stateAt(factor).weld(top))
                .map(weld -> {
                    double[] bending = weld.bending(x);
                    double[] membrane = weld.membrane(x);
                    return IntStream.range(0, x.length)
                            .mapToDouble(k -> bending[k] + membrane[k])
                            .toArray();
                })
                .toList();
        double missedByEnds = 0;
        for (int k = 0; k < x.length; k++) {
            int point = k;
            DoubleSummaryStatistics all =
                    stresses.stream().mapToDouble(row -> row[point]).summaryStatistics();
            assertThat(life.along(top, 1).get(k).value())
                    .isCloseTo(
                            all.getMax() - all.getMin(),
                            within(0.001 * life.range().value()));
            missedByEnds = Math.max(
                    missedByEnds, all.getMax() - all.getMin() - Math.abs(stresses.get(70)[k] - stresses.get(0)[k]));
        }
        assertThat(missedByEnds).isGreaterThan(10);
    }

    @Test
    void aReversedLoadIsSolvedAndNotMirrored() {
        Result result = GIRDER.withFatigue(Fatigue.ofRatio(-0.8)).run();
        Life life = result.life().orElseThrow();
        State reversed = GIRDER.withLoad(GIRDER.load().times(-0.8)).run().last();
        assertThat(life.range().value())
                .isCloseTo(Math.abs(stress(result.last(), life) - stress(reversed, life)), withinPercentage(0.5));
    }

    /** Bending of either sign stresses a central stiffener's weld alike, so one load cycle is two of stress. */
    @Test
    void oneLoadCycleMayHoldTwoStressCycles() {
        Case centred = Case.of(
                Panels.builder(1, Panels.SIMPLE, Panels.sine(1, 1, 1))
                        .stiffener(new Stiffener.Ratios(750, 5, 0, 0))
                        .build(),
                Load.bending(60));
        Result result = centred.withFatigue(Fatigue.ofRatio(-1).withCurve(SnCurve.of(100, 3)))
                .run();
        Life life = result.life().orElseThrow();
        List<Double> ranges = new ArrayList<>();
        Rainflow counter = Rainflow.repeated((from, to, count) -> ranges.add(Math.abs(to - from)));
        Result reversed = centred.withLoad(centred.load().times(-1)).run();
        IntStream.rangeClosed(-40, 40)
                .map(k -> 20 - Math.abs(k))
                .mapToDouble(k -> stress((k < 0 ? reversed : result).stateAt(Math.abs(k) / 20.0), life))
                .forEach(counter);
        counter.finish();
        assertThat(ranges).hasSize(2);
        assertThat(life.damage())
                .isCloseTo(
                        ranges.stream()
                                .mapToDouble(range -> Math.pow(range / 100, 3))
                                .sum(),
                        withinPercentage(1));
    }

    @Test
    void aHistoryIsMappedFirstAndCountedAfter() {
        double sigma = TURNING.load().sigma();
        int[] steps = new SplittableRandom(3).ints(40, 5, 51).toArray();
        Result result = TURNING.withFatigue(Fatigue.ofHistory(Arrays.stream(steps)
                                .mapToDouble(step -> sigma * step / 50)
                                .toArray())
                        .withRepeats(1000))
                .run();
        Life life = result.life().orElseThrow();
        double[] stresses = IntStream.rangeClosed(0, 50)
                .mapToDouble(step -> stress(result.stateAt(step / 50.0), life))
                .toArray();
        double[] damage = {0};
        Rainflow counter = Rainflow.repeated(
                (from, to, count) -> damage[0] += 1000 * SnCurve.named("EN 100").damage(Math.abs(to - from)));
        for (int k = 0; k < steps.length; k++) {
            int to = steps[(k + 1) % steps.length];
            for (int step = steps[k]; step != to; step += Integer.signum(to - step)) {
                counter.accept(stresses[step]);
            }
        }
        counter.finish();
        assertThat(life.damage()).isPositive().isCloseTo(damage[0], withinPercentage(0.5));
        assertThat(life.repeats()).isCloseTo(1000 / life.damage(), withinPercentage(1e-9));
    }

    /** A short block is counted at every point, and a long one only where its estimate is greatest. */
    @Test
    void aLongHistoryEqualsItsBlockRepeated() {
        double[] block = new SplittableRandom(5).doubles(400, 20, 160).toArray();
        Life once = life(GIRDER, Fatigue.ofHistory(block).withRepeats(250));
        Life spelledOut = life(
                GIRDER,
                Fatigue.ofHistory(IntStream.range(0, 100_000)
                        .mapToDouble(k -> block[k % 400])
                        .toArray()));
        assertThat(spelledOut.damage()).isCloseTo(once.damage(), withinPercentage(1e-6));
        assertThat(spelledOut.cycles()).isCloseTo(once.cycles(), withinPercentage(1e-6));
        assertThat(spelledOut.range()).isEqualTo(once.range());
    }

    @Test
    void thresholdsAndPartialFactorsActOnTheRange() {
        Life plain = life(GIRDER, Fatigue.ofRatio(0.4));
        assertThat(plain.cycles()).isCloseTo(2e6 * Math.pow(100 / plain.range().value(), 3), withinPercentage(1e-6));
        assertThat(life(GIRDER, Fatigue.ofHistory(60, 150).withRepeats(2e6)).damage())
                .isCloseTo(plain.damage(), withinPercentage(1e-6));
        assertThat(life(GIRDER, Fatigue.ofRatio(0.4).withPartialFactors(1.1, 1.35))
                        .damage())
                .isCloseTo(plain.damage() * Math.pow(1.1 * 1.35, 3), withinPercentage(1e-6));
        assertThat(life(GIRDER, Fatigue.ofRatio(0.9)).cycles()).isInfinite();
        assertThat(life(GIRDER, Fatigue.ofRatio(0.9).withCurve(SnCurve.named("IIW 100")))
                        .cycles())
                .isInfinite();
        Life spectrum = life(GIRDER, Fatigue.ofHistory(135, 150).withCurve(SnCurve.named("IIW 100")));
        assertThat(spectrum.repeats())
                .isCloseTo(0.5 * 1e7 * Math.pow(58.48 / spectrum.range().value(), 5), withinPercentage(0.01));
    }

    @Test
    void aHistoryWithNoCyclesDoesNoDamage() {
        for (double level : new double[] {0, 80, -50, 170}) {
            Life life = life(GIRDER, Fatigue.ofHistory(level, level));
            assertThat(List.of(life.damage(), life.range().value(), life.cycles()))
                    .containsExactly(0.0, 0.0, Double.POSITIVE_INFINITY);
        }
    }

    @Test
    void aRunThatFallsShortHasNoLife() {
        Result result = Panels.of(
                        1, Edges.defaults(), Load.bending(50), Panels.sine(1, 1, 0.5), Panels.sine(2, 1, 0.33))
                .withFatigue(Fatigue.ofHistory(0, 150_000))
                .run();
        assertThat(result.status()).isEqualTo(Status.LOAD_NOT_REACHED);
        assertThat(result.life()).isEmpty();
        assertThat(Results.toJson(result)).contains("\"fatigue\":null");
    }

    /** The plate jumps from one wave to two, and keeps them to a lower load. Its clamped ends feel the change. */
    @Test
    void aSnapIsFollowedDownAsWellAsUp() {
        Case plate = Panels.of(
                2.4,
                Panels.SIMPLE.withEnds(Support.CLAMPED),
                Load.compression(8),
                Panels.sine(1, 1, 0.4),
                Panels.sine(2, 1, 0.002));
        Result once = plate.run();
        double snap = once.events().stream()
                .filter(event -> event.kind() == Event.Kind.SNAP)
                .findFirst()
                .orElseThrow()
                .factor();
        Result shallow = plate.withFatigue(Fatigue.ofRatio(0.99 * snap)).run();
        Result deep = plate.withFatigue(Fatigue.ofRatio(0)).run();
        assertThat(shallow.warnings()).anyMatch(warning -> warning.contains("does not snap back"));
        assertThat(deep.warnings()).anyMatch(warning -> warning.contains("snaps back on unloading"));
        // With no jump, the range goes on smoothly from that of a cycle that stays above the snap.
        double above = life(plate, Fatigue.ofRatio(1.01 * snap)).range().value();
        assertThat(shallow.life().orElseThrow().range().value())
                .isBetween(above, above * 1.5 * (1 - 0.99 * snap) / (1 - 1.01 * snap));
    }
}
