package org.webpanel.io.internal.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.webpanel.solver.Imperfection;

/** The draws of a study have the distributions that were asked for. */
class ExperimentDesignTest {
    private static final String CASE = "[panel]\nlength = 1500\ndepth = 1500\nthickness = 6\n[load]\nsigma = 1\n";

    private static CaseReader reader(String... settings) {
        return CaseReader.of(CASE, "case", Path.of(""), List.of(settings));
    }

    private static double[] draws(ExperimentDesign design, int factor) {
        return IntStream.range(0, design.runs())
                .mapToDouble(
                        run -> Double.parseDouble(design.value(design.factors().get(factor), run)))
                .toArray();
    }

    /** The bounds are four standard errors of 20,000 samples. */
    @Test
    void randomKeysHaveTheirMomentsAndAreIndependent() {
        ExperimentDesign design = reader(
                        "vary.1={key=\"load.sigma\",lognormal={mean=100,sd=30}}",
                        "vary.2={key=\"load.tau\",normal={mean=5,sd=2}}",
                        "study.samples=20000")
                .design();
        assertThat(StatUtils.mean(draws(design, 0))).isCloseTo(100, within(0.85));
        assertThat(Math.sqrt(StatUtils.variance(draws(design, 0)))).isCloseTo(30, within(0.8));
        assertThat(Math.sqrt(StatUtils.variance(draws(design, 1)))).isCloseTo(2, within(0.04));
        assertThat(new PearsonsCorrelation().correlation(draws(design, 0), draws(design, 1)))
                .isCloseTo(0, within(0.03));
    }

    @Test
    void aStudyPastTheLimitIsRefused() {
        assertThatThrownBy(reader("vary=[{key=\"load.tau\",uniform={from=0,to=1}}]", "study.samples=1000001")::design)
                .hasMessageContainingAll("study.samples", "the limit is 1000000");
    }

    @Test
    void aLatinHypercubeHasOneDrawInEachStratum() {
        ExperimentDesign design = reader(
                        "vary=[{key=\"load.sigma\",uniform={from=0,to=50}}]",
                        "study={samples=50,sampling=\"latin-hypercube\"}")
                .design();
        int[] strata =
                Arrays.stream(draws(design, 0)).mapToInt(value -> (int) value).toArray();
        assertThat(strata)
                .containsExactlyInAnyOrder(IntStream.range(0, 50).toArray())
                .isNotEqualTo(IntStream.range(0, 50).toArray());
    }

    @Test
    void theFirstKeyChangesSlowestAndSharedUnitsAreKept() {
        ExperimentDesign design = reader(
                        "vary.1={key=\"panel.thickness\",values=[6,8]}",
                        "vary.2={key=\"panel.length\",range={from=\"0.5 b\",to=\"1.5 b\",steps=3}}")
                .design();
        assertThat(design.runs()).isEqualTo(6);
        assertThat(design.settings(4)).containsExactly("panel.thickness=8", "panel.length=\"1 b\"");
    }

    /**
     * A mode's mean square is a quarter of its amplitude's, and at decay 2 mode (2, 1) has 0.4 of the first's
     * deviation.
     */
    @Test
    void aRandomShapeHasItsSpectrum() {
        List<List<Imperfection.Sine>> shapes = IntStream.range(0, 1500)
                .mapToObj(seed -> ((Imperfection.Series)
                                reader("imperfection.random={rms=2,modes=[2,1],seed=" + seed + "}")
                                        .job()
                                        .panel()
                                        .imperfections()
                                        .get(0))
                        .modes())
                .toList();
        IntToDoubleFunction meanSquare = mode -> shapes.stream()
                .mapToDouble(shape -> Math.pow(shape.get(mode).amplitude(), 2) / 4)
                .average()
                .orElseThrow();
        assertThat(meanSquare.applyAsDouble(0)).isCloseTo(4 / 1.16, withinPercentage(15));
        assertThat(meanSquare.applyAsDouble(1)).isCloseTo(4 * 0.16 / 1.16, withinPercentage(15));
    }
}
