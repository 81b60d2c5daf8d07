package org.webpanel.girder.internal.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.webpanel.girder.internal.ExampleGirder.agrees;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JSCE's curves and coefficients must give their worked values, and their branches must join. */
class StrengthCurvesTest {
    private static final double ROOT_TWO = Math.sqrt(2);

    private static double jump(DoubleUnaryOperator curve, double at) {
        return Math.abs(curve.applyAsDouble(at + 1e-9) - curve.applyAsDouble(at - 1e-9));
    }

    @Test
    void reachTheWorkedValuesAtUnitSlenderness() {
        agrees(StrengthCurves.singlePanel(1, 1), 0.78);
        agrees(StrengthCurves.singlePanel(1, -1), 0.88);
        agrees(StrengthCurves.singlePanel(1, -3), 0.88);
        agrees(StrengthCurves.buckling(1), 0.7544);
        agrees(StrengthCurves.outstand(1), 0.7649);
        agrees(StrengthCurves.stiffenedCompression(1), 0.6381);
        agrees(StrengthCurves.lateral(1), 0.6704);
    }

    /** The constants are printed to three digits, which leaves steps in the fourth. */
    @Test
    void meetTheElasticCurveAndTheirOwnBranches() {
        assertThat(jump(StrengthCurves::buckling, ROOT_TWO)).isLessThan(1e-4);
        assertThat(jump(StrengthCurves::stiffenedCompression, ROOT_TWO)).isLessThan(7e-4);
        assertThat(StrengthCurves.lateral(ROOT_TWO)).isCloseTo(0.4997, within(5e-5));
        assertThat(jump(SinglePanel::directCoefficient, -1)).isLessThan(1e-6);
        assertThat(jump(SinglePanel::directCoefficient, 0)).isLessThan(4e-4);
        assertThat(jump(SinglePanel::shearCoefficient, 1)).isLessThan(1e-6);
        assertThat(SinglePanel.directCoefficient(-20)).isEqualTo(SinglePanel.directCoefficient(-7));
    }

    /** With the repaired exponent, 9.34 arrives at 0.496 with slope -0.711, against 0.500 and -0.707. */
    @Test
    void theOutstandCurveArrivesTangentToTheElasticOne() {
        double end = StrengthCurves.outstand(ROOT_TWO - 1e-9);
        assertThat(end).isCloseTo(0.496, within(5e-4));
        assertThat((end - StrengthCurves.outstand(ROOT_TWO - 1e-6)) / 1e-6).isCloseTo(-0.711, within(2e-3));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.673", "-1, 0.8"})
    void aStockyPanelKeepsItsYieldStress(double psi, double plateauEnd) {
        assertThat(StrengthCurves.singlePanel(0.05, psi)).isEqualTo(1);
        assertThat(StrengthCurves.singlePanel(plateauEnd - 1e-3, psi)).isEqualTo(1);
        assertThat(StrengthCurves.singlePanel(plateauEnd + 1e-3, psi)).isLessThan(1);
    }

    @Test
    void eachFallsFromOneWithoutAStepUpToTheElasticCurve() {
        List<DoubleUnaryOperator> curves = new ArrayList<>(List.of(
                StrengthCurves::buckling,
                StrengthCurves::outstand,
                StrengthCurves::stiffenedCompression,
                StrengthCurves::lateral));
        DoubleStream.of(1, 0.3, -1, -4).forEach(psi -> curves.add(lambda -> StrengthCurves.singlePanel(lambda, psi)));
        for (DoubleUnaryOperator curve : curves) {
            assertThat(curve.applyAsDouble(1e-3)).isEqualTo(1);
            // No slope is steeper than the 1.33 of equation 9.55 where it leaves its plateau.
            assertThat(IntStream.range(1, 1414)
                            .mapToDouble(k -> curve.applyAsDouble(k * 1e-3) - curve.applyAsDouble((k + 1) * 1e-3)))
                    .allMatch(fall -> fall >= 0 && fall < 1.4e-3);
        }
    }

    /** Equation 9.28 was fitted to JSCE Table 9.1. */
    @ParameterizedTest
    @CsvSource({
        "-1, 23.88",
        "-1.2, 28.94",
        "-1.4, 34.43",
        "-1.6, 40.41",
        "-1.8, 46.87",
        "-2, 53.80",
        "-2.5, 73.23",
        "-3, 95.67",
        "-3.5, 121.07",
        "-4, 149.56",
        "-4.5, 180.86",
        "-5, 215.24",
        "-5.5, 252.74",
        "-6, 293.46",
        "-6.5, 336.36",
        "-7, 383.35"
    })
    void theBendingCoefficientFollowsTheSeries(double psi, double series) {
        agrees(SinglePanel.directCoefficient(psi), series, 3e-3);
    }

    @Test
    void theRangesOfThreeStiffenersCloseTogether() {
        for (int rib = 0; rib < 3; rib++) {
            assertThat(StiffenerRules.nearest(rib, 18.95)).isCloseTo(StiffenerRules.farthest(rib, 18.95), within(2e-4));
        }
    }
}
