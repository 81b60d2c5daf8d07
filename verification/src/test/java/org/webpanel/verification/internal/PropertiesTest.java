package org.webpanel.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.analysis.internal.run.Job;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.postprocess.Weld;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Load;
import org.webpanel.solver.Material;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Support;
import org.webpanel.solver.internal.FactorisationCache;
import org.webpanel.study.Case;
import org.webpanel.study.Results;

/** What must hold for any panel, on seeded random ones. Equivalent cases get the same mesh, so they agree closely. */
class PropertiesTest {
    /** More than the usual steps has every mesh traced in full. Sharing factorisations must not change a bit. */
    @ParameterizedTest
    @ValueSource(strings = {"reference-panel", "long", "far-past-buckling"})
    void aRefinedPathIsTheTracedOneAndOwesNothingToEarlierRuns(String name) {
        Case job = ReferenceCases.read("panels", name);
        Result refined = job.run();
        Result traced = job.withAnalysis(job.analysis().withSteps(11)).run();
        for (double factor : new double[] {0.37, 0.8, 1}) {
            assertThat(refined.stateAt(factor).weld(Edge.TOP).peakBending().value())
                    .isCloseTo(
                            traced.stateAt(factor).weld(Edge.TOP).peakBending().value(), withinPercentage(1e-3));
        }
        assertThat(refined.path()).hasSizeGreaterThan(10);
        Job same = Job.of(job.panel(), job.load()).withAnalysis(job.analysis());
        FactorisationCache cache = new FactorisationCache();
        same.times(0.3).run(cache);
        assertThat(Results.toJson(same.run(cache))).isEqualTo(Results.toJson(same.run(new FactorisationCache())));
    }

    private record Sample(double aspect, Edges edges, Load load, List<Imperfection.Sine> modes) {
        static Sample of(int seed) {
            SplittableRandom random = new SplittableRandom(seed);
            Edges edges = Edges.defaults()
                    .withEnds(seed % 2 == 0 ? Support.CLAMPED : Support.SIMPLE)
                    .withEndsInPlane(random.nextBoolean() ? InPlane.FREE : InPlane.STRAIGHT);
            return new Sample(
                    random.nextDouble(0.6, 1.5),
                    edges,
                    new Load(random.nextDouble(5, 15), random.nextDouble(-1, -0.3), random.nextDouble(-6, 6))
                            .times(Panels.SIGMA_E),
                    Stream.generate(() -> new Imperfection.Sine(
                                    random.nextInt(1, 4), random.nextInt(1, 3), random.nextDouble(-4, 4)))
                            .limit(3)
                            .toList());
        }

        Panel.Builder builder(ToDoubleFunction<Imperfection.Sine> scale) {
            return Panels.builder(
                    aspect,
                    edges,
                    modes.stream()
                            .map(mode -> new Imperfection.Sine(
                                    mode.m(), mode.n(), mode.amplitude() * scale.applyAsDouble(mode)))
                            .toArray(Imperfection[]::new));
        }

        State solve(ToDoubleFunction<Imperfection.Sine> scale, Load applied) {
            return Case.of(builder(scale).build(), applied).run().last();
        }
    }

    private static double weld(State state, Edge edge) {
        return state.weld(edge).peakBending().value();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void mirrorImagesBehaveAlike(int seed) {
        Sample sample = Sample.of(seed);
        Load load = sample.load();
        State original = sample.solve(mode -> 1, load);
        State reversed = sample.solve(mode -> -1, load);
        State endForEnd =
                sample.solve(mode -> mode.m() % 2 == 0 ? -1 : 1, new Load(load.sigma(), load.psi(), -load.tau()));
        State upsideDown = sample.solve(
                mode -> mode.n() % 2 == 0 ? -1 : 1, new Load(load.sigma() * load.psi(), 1 / load.psi(), -load.tau()));

        assertThat(-weld(reversed, Edge.TOP)).isCloseTo(weld(original, Edge.TOP), withinPercentage(1e-5));
        assertThat(weld(endForEnd, Edge.RIGHT)).isCloseTo(weld(original, Edge.LEFT), withinPercentage(1e-5));
        assertThat(endForEnd.deflection().x())
                .isCloseTo(
                        sample.aspect() * Panels.DEPTH - original.deflection().x(), within(0.1));
        assertThat(weld(upsideDown, Edge.BOTTOM)).isCloseTo(weld(original, Edge.TOP), withinPercentage(1e-5));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 6, 7})
    void onlyTheDimensionlessGroupsMatter(int seed) {
        Sample sample = Sample.of(seed);
        State original = sample.solve(mode -> 1, sample.load());
        Panel other = sample.builder(mode -> 0.5)
                .length(sample.aspect() * 400)
                .depth(400)
                .thickness(3)
                .material(Material.of(70_000, 0.3))
                .build();
        double stressRatio = other.eulerStress() / Panels.SIGMA_E;
        State scaled = Case.of(other, sample.load().times(stressRatio)).run().last();

        assertThat(scaled.deflection().value())
                .isCloseTo(0.5 * original.deflection().value(), withinPercentage(1e-5));
        assertThat(weld(scaled, Edge.TOP)).isCloseTo(stressRatio * weld(original, Edge.TOP), withinPercentage(1e-5));
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 9})
    void noPointExceedsAPeak(int seed) {
        Sample sample = Sample.of(seed);
        Weld top = sample.solve(mode -> 1, sample.load()).weld(Edge.TOP);
        double[] dense = top.bending(IntStream.rangeClosed(0, 20_000)
                .mapToDouble(i -> sample.aspect() * Panels.DEPTH * i / 20_000)
                .toArray());
        assertThat(Arrays.stream(dense).map(Math::abs).max().orElseThrow())
                .isCloseTo(top.peakBending().magnitude(), withinPercentage(1e-4));
    }
}
