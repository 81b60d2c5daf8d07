package org.webpanel.postprocess.internal.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.postprocess.SnCurve;

/** The values are worked from each code's formulas, and AASHTO's constants are converted to MPa. */
class CodeCurvesTest {
    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "EN 100, 120, 1.1574e6, 73.681, 40.471", "en100, 60, 1.3963e7, 73.681, 40.471",
                        "IIW FAT 90, 90, 2e6, 52.632, 0", "IIW 90, 26.316, 3.2e8, 52.632, 0",
                "AASHTO C, 89.67, 2e6, 68.948, 0", "AASHTO C', 89.67, 2e6, 82.737, 0",
                        "AASHTO A, 160.01, 2e6, 165.47, 0", "JSSC E, 40, 1.6e7, 62, 29"
            })
    void givesTheCodesLifeAndThresholds(String name, double range, double cycles, double limit, double cutOff) {
        SnCurve curve = SnCurve.named(name);
        assertThat(1 / curve.damage(range)).isCloseTo(cycles, withinPercentage(0.05));
        assertThat(curve.fatigueLimit()).isCloseTo(limit, withinPercentage(0.01));
        assertThat(curve.cutOff()).isCloseTo(cutOff, withinPercentage(0.01));
        assertThat(curve.damage(0.99 * cutOff)).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"EN 101", "AASHTO F", "JSSC 100", "BS F2", "100", ""})
    void refusesAnUnknownCategory(String name) {
        assertThatThrownBy(() -> SnCurve.named(name)).hasMessageContainingAll("fatigue.curve", "strength = 110");
    }

    @Test
    void aCurveKeepsItsStrengthWhereverItsKneeIs() {
        SplittableRandom random = new SplittableRandom(7);
        for (int k = 0; k < 200; k++) {
            double strength = random.nextDouble(30, 200);
            double first = random.nextDouble(2, 5);
            double second = random.nextDouble(3, 22);
            double cycles = Math.pow(10, random.nextDouble(4, 9));
            SnCurve curve = SnCurve.of(strength, first).withKnee(cycles, second);
            double knee = curve.kneeRange();
            assertThat(1 / curve.damage(strength)).isCloseTo(2e6, withinPercentage(1e-8));
            assertThat(1 / curve.damage(2 * knee)).isCloseTo(cycles / Math.pow(2, first), withinPercentage(1e-8));
            assertThat(1 / curve.damage(knee / 2)).isCloseTo(cycles * Math.pow(2, second), withinPercentage(1e-8));
        }
    }

    /** The classical coefficients are 23.9 in bending, 4 in compression and 9.34 in shear. */
    @Test
    void theBreathingRuleIsStressOverBucklingStress() {
        double euler = 19;
        assertThat(CodeLimits.breathing(1000, 1000, 10, 23.88 * euler, -23.88 * euler, 0))
                .isCloseTo(1, within(1e-9));
        assertThat(CodeLimits.breathing(1000, 1000, 10, 12 * euler, 12 * euler, 4 * 9.34 * euler / 1.1))
                .isCloseTo(5, within(1e-9));
    }
}
