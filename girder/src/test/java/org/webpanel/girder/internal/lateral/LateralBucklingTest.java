package org.webpanel.girder.internal.lateral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.webpanel.girder.internal.ExampleGirder.agrees;
import static org.webpanel.girder.internal.ExampleGirder.number;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.webpanel.girder.internal.ExampleGirder;
import org.webpanel.girder.internal.numerics.ScalarSearch;
import org.webpanel.girder.internal.sheet.CheckSheet;

/** Fukumoto's methods must agree with a separate calculation of an 800 by 250 beam, and with a fibre model. */
class LateralBucklingTest {
    private static final WeldedBeam BEAM = new WeldedBeam(800, 250, 10, 20, 315, 315, 200_000, 77_000);
    private static final double CLOSED_FORM = 5e-4;
    /** The separate calculation used fibres, which are this accurate. */
    private static final double FIBRES = 5e-3;

    @Test
    void reachesTheSectionsConstants() {
        agrees(BEAM.majorInertia(), 1.88715e9, CLOSED_FORM);
        agrees(BEAM.minorInertia(), 5.21467e7, CLOSED_FORM);
        agrees(BEAM.torsionConstant(), 1.58667e6, CLOSED_FORM);
        agrees(BEAM.warpingConstant(), 7.92188e12, CLOSED_FORM);
        agrees(BEAM.yieldMoment(), 1486.13e6, CLOSED_FORM);
        agrees(BEAM.plasticMoment(), 1683.36e6, CLOSED_FORM);
        agrees(ResidualPattern.ONE.atFlangeCentre(BEAM), 37.5, CLOSED_FORM);
        // The paper prints 0.11 for its section A.
        agrees(ResidualPattern.ONE.atFlangeCentre(new WeldedBeam(250, 100, 6, 8, 1, 1, 1, 1)), 0.109);
    }

    @ParameterizedTest
    @CsvSource({
        "1500, 0.2850, 0.2939, 18451, 17987, 1434.1, 1428.6, 1369, 1468, 1530",
        "3000, 0.5700, 0.5879, 4725.1, 4611.8, 1259.6, 1248.6, 1273, 1344, 1524",
        "4500, 0.8549, 0.8818, 2180.6, 2132.2, 1085.1, 1068.7, 1184, 1223, 1507",
        "6000, 1.1399, 1.1758, 1287.4, 1261.5, 910.63, 888.67, 1099, 1110, 1261",
        "9000, 1.7099, 1.7637, 643.15, 632.92, 508.31, 477.77, 632.9, 632.9, 632.9"
    })
    void reachesTheWorkedMoments(
            double length,
            double alpha5,
            double alpha7,
            double printed,
            double textbook,
            double line5,
            double line7,
            double one,
            double two,
            double none) {
        CheckSheet sheet =
                ExampleGirder.girder(760, 10, 250, 20, 1000, length, 315).check();
        agrees(number(sheet, "lateral_buckling_design: α, (5)"), alpha5, CLOSED_FORM);
        agrees(number(sheet, "lateral_buckling_design_simplified: α, (7)"), alpha7, CLOSED_FORM);
        agrees(number(sheet, "lateral_buckling_elastic_printed"), 1e6 * printed, CLOSED_FORM);
        agrees(number(sheet, "lateral_buckling_elastic"), 1e6 * textbook, CLOSED_FORM);
        agrees(number(sheet, "lateral_buckling_design"), 1e6 * line5, CLOSED_FORM);
        agrees(number(sheet, "lateral_buckling_design_simplified"), 1e6 * line7, CLOSED_FORM);
        agrees(number(sheet, "lateral_buckling_inelastic"), 1e6 * one, FIBRES);
        agrees(number(sheet, "lateral_buckling_inelastic_2"), 1e6 * two, FIBRES);
        agrees(BEAM.inelasticMoment(ResidualPattern.NONE, length, 1), 1e6 * none, FIBRES);
    }

    /** The worked values are stated to 2%. */
    @Test
    void reachesTheWorkedState() {
        TangentStiffness analysis = new TangentStiffness(BEAM, ResidualPattern.ONE);
        YieldedSection state = analysis.at(3.3e-6);
        agrees(state.strain(), -8.06e-6, 0.02);
        agrees(state.moment(), 1.2344e9, 0.02);
        agrees(state.topInertia(), 9.31e6, 0.02);
        agrees(state.bottomInertia(), 2.604e7, 0.02);
        agrees(state.inertia(), 3.541e7, 0.02);
        agrees(state.shearCentre(), -184.6, 0.02);
        agrees(state.warpingConstant(), 4.17e12, 0.02);
        agrees(state.wagner(), -4.54e11, 0.02);
        agrees(
                ScalarSearch.root(length -> analysis.criticalState(length).curvature() - 3.3e-6, 3000, 4500),
                3641,
                0.02);
    }

    @ParameterizedTest
    @EnumSource(ResidualPattern.class)
    void aPatternBalancesAndLeavesAnElasticBeamAlone(ResidualPattern pattern) {
        assertThat(new TangentStiffness(BEAM, pattern).at(0).strain()).isCloseTo(0, within(1e-15));
        agrees(BEAM.inelasticMoment(pattern, 12_000, 1), BEAM.elasticMoment(12_000), 1e-9);
        agrees(new TangentStiffness(BEAM, pattern).at(1e-2).moment(), BEAM.plasticMoment(), 1e-6);
    }

    @Test
    void stripsAgreeWithFibresOnRandomHybridBeams() {
        Random random = new Random(1971);
        for (int k = 0; k < 12; k++) {
            double flangeYield = 235 + 500 * random.nextDouble();
            double width = 150 + 250 * random.nextDouble();
            WeldedBeam beam = new WeldedBeam(
                    400 + 1200 * random.nextDouble(),
                    width,
                    6 + 8 * random.nextDouble(),
                    width / (8 + 14 * random.nextDouble()),
                    flangeYield,
                    flangeYield * (0.45 + 0.7 * random.nextDouble()),
                    206_000,
                    79_000);
            ResidualPattern pattern = ResidualPattern.values()[k % 3];
            double length = (0.3 + random.nextDouble()) / beam.slenderness(1);
            agrees(
                    beam.inelasticMoment(pattern, length, 1),
                    new FibreBeam(beam, pattern).criticalMoment(length),
                    FIBRES);
        }
    }

    @Test
    void theDesignLineJoinsItsPlateauAndTheElasticCurve() {
        agrees(WeldedBeam.designLine(0.2 + 1e-9), WeldedBeam.designLine(0.1), 1e-8);
        agrees(WeldedBeam.designLine(Math.sqrt(2) - 1e-9), WeldedBeam.designLine(Math.sqrt(2) + 1e-9), 6e-4);
    }

    @Test
    void aMomentGradientRaisesTheMomentUpToItsCap() {
        agrees(BEAM.designMoment(BEAM.slenderness(6000), 0.5), 910.63e6 / 0.8, CLOSED_FORM);
        agrees(BEAM.designMoment(BEAM.slenderness(9000), -1), 508.31e6 / 0.4, CLOSED_FORM);
        assertThat(BEAM.designMoment(BEAM.slenderness(1500), 0.5)).isEqualTo(BEAM.yieldMoment());
        assertThat(BEAM.inelasticMoment(ResidualPattern.ONE, 1500, 0)).isEqualTo(BEAM.plasticMoment());
    }

    @Test
    void aVeryWeakWebCapsTheLineAndCannotHoldPatternTwo() {
        WeldedBeam hybrid = new WeldedBeam(800, 250, 10, 20, 700, 200, 200_000, 77_000);
        assertThat(hybrid.designMoment(0.1, 1))
                .isEqualTo(hybrid.plasticMoment())
                .isLessThan(hybrid.yieldMoment());
        assertThatThrownBy(() -> hybrid.inelasticMoment(ResidualPattern.TWO, 3000, 1))
                .hasMessageContaining("web's yield");
    }
}
