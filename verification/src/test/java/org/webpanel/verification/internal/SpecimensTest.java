package org.webpanel.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.webpanel.girder.internal.lateral.ResidualPattern;
import org.webpanel.girder.internal.lateral.WeldedBeam;
import org.webpanel.verification.internal.LateralBucklingTests.CheckedSpecimen;

/** Fukumoto's specimens, group by group and one by one, against a separate calculation with fibres. */
class SpecimensTest {
    private static final List<CheckedSpecimen> TRIALS = LateralBucklingTests.trials();
    private static final Map<String, Predicate<Specimen>> GROUPS = LateralBucklingTests.groups();

    /** Closed forms agree to the three decimals given, and the fibres are good to 0.5%. */
    private static void assertStatistics(DescriptiveStatistics ratios, double mean, double scatter, boolean fibres) {
        assertThat(ratios.getMean()).isCloseTo(mean, within(fibres ? 0.005 * mean : 0.0006));
        assertThat(LateralBucklingTests.scatter(ratios)).isCloseTo(scatter, within(fibres ? 0.001 : 0.0006));
    }

    @ParameterizedTest
    @CsvSource({
        "As-welded SM50A beams, 9, 1.109 0.072 1.133 0.072 0.984 0.091 0.951 0.083",
        "As-welded HT80 beams, 9, 1.287 0.018 1.330 0.018 1.108 0.063 1.084 0.051",
        "Girders, 7, 1.047 0.121 1.063 0.122 0.944 0.120 0.932 0.122",
        "These three groups, 25, 1.156 0.113 1.184 0.119 1.017 0.110 0.994 0.106",
        "Annealed beams, 12, 1.268 0.120 1.302 0.127 1.105 0.100 1.074 0.101",
        "End moment ratio 0.5, 6, 1.300 0.054 1.342 0.061 1.108 0.062 1.082 0.056",
        "All, 43, 1.207 0.118 1.239 0.124 1.054 0.108 1.028 0.105"
    })
    void eachGroupHasItsMeanAndScatter(String group, int count, String pairs) {
        double[] expected =
                Arrays.stream(pairs.split(" ")).mapToDouble(Double::parseDouble).toArray();
        for (int k = 0; k < 4; k++) {
            DescriptiveStatistics ratios = LateralBucklingTests.ratios(
                    TRIALS,
                    GROUPS.get(group),
                    LateralBucklingTests.PREDICTORS.get(k).id());
            assertThat(ratios.getN()).isEqualTo(count);
            assertStatistics(ratios, expected[2 * k], expected[2 * k + 1], k >= 2);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "A-1-1, 62.28, 66.84, 68.65",
        "D-2-1, 142.14, 169.7, 181.82",
        "G-A, 500.54, 534.3, 427.57",
        "G-F, 881.39, 943.3, 1030.68"
    })
    void singlePredictionsAgree(String id, double line, double inelastic, double test) {
        CheckedSpecimen trial = TRIALS.stream()
                .filter(each -> each.specimen().text("id").equals(id))
                .findFirst()
                .orElseThrow();
        assertThat(trial.predicted("lateral_buckling_design")).isCloseTo(1e6 * line, withinPercentage(0.05));
        assertThat(trial.predicted("lateral_buckling_inelastic")).isCloseTo(1e6 * inelastic, withinPercentage(0.5));
        assertThat(trial.specimen().testMoment()).isCloseTo(1e6 * test, withinPercentage(0.05));
    }

    /** The notes on the calculation sheet quote these. */
    @Test
    void theExtremesAreThoseThatUsersAreTold() {
        DescriptiveStatistics inelastic =
                LateralBucklingTests.ratios(TRIALS, GROUPS.get("All"), "lateral_buckling_inelastic");
        assertThat(inelastic.getMin()).isCloseTo(0.79, within(0.005));
        assertThat(inelastic.getMax()).isCloseTo(1.24, within(0.005));
        assertThat(Arrays.copyOf(
                        LateralBucklingTests.ratios(TRIALS, GROUPS.get("All"), "lateral_buckling_design")
                                .getSortedValues(),
                        4))
                .containsExactly(new double[] {0.85, 0.91, 0.95, 0.998}, within(0.005));
    }

    @Test
    void neitherTheElasticNorAStressFreeModelIsAStrength() {
        assertStatistics(
                LateralBucklingTests.ratios(TRIALS, GROUPS.get("These three groups"), "lateral_buckling_elastic"),
                0.712,
                0.262,
                false);
        DescriptiveStatistics stressFree = new DescriptiveStatistics();
        Specimen.all().stream().filter(Specimen::isAnnealed).forEach(specimen -> {
            ToDoubleFunction<String> stress = name -> 0.0980665 * specimen.number(name + "_kgf_cm2");
            WeldedBeam beam = new WeldedBeam(
                    specimen.number("d_mm"),
                    specimen.number("b_mm"),
                    specimen.number("tw_mm"),
                    specimen.number("tf_mm"),
                    stress.applyAsDouble("fy_flange"),
                    stress.applyAsDouble("fy_web"),
                    stress.applyAsDouble("E"),
                    stress.applyAsDouble("G"));
            stressFree.addValue(
                    specimen.testMoment() / beam.inelasticMoment(ResidualPattern.NONE, specimen.number("Le_mm"), 1));
        });
        assertStatistics(stressFree, 0.899, 0.123, true);
    }
}
