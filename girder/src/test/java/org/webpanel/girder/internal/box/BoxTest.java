package org.webpanel.girder.internal.box;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.webpanel.girder.internal.ExampleGirder.agrees;
import static org.webpanel.girder.internal.ExampleGirder.given;
import static org.webpanel.girder.internal.ExampleGirder.number;
import static org.webpanel.girder.internal.ExampleGirder.row;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.webpanel.girder.internal.Design;
import org.webpanel.girder.internal.ExampleGirder;
import org.webpanel.girder.internal.box.BoxSection.BoxFlange;
import org.webpanel.girder.internal.model.Forces;
import org.webpanel.girder.internal.model.Grade;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck;
import org.webpanel.girder.internal.sheet.Input;

/** The distortion must agree within 0.1% with a separate calculation. The plates' strength is worked by hand. */
class BoxTest {
    private static final BoxSection SQUARE =
            section(new BoxFlange(2000, 12, 0, 0), new BoxFlange(2000, 12, 0, 0), 12, 2000);
    private static final BoxSection RECTANGLE =
            section(new BoxFlange(2400, 20, 100, 0), new BoxFlange(2400, 14, 100, 0), 10, 1800);
    private static final BoxSection TRAPEZOID =
            section(new BoxFlange(4000, 16, 800, 24_000), new BoxFlange(3000, 14, 0, 9000), 12, 2400);
    private static final BoxGirder.Ribs NO_RIBS =
            new BoxGirder.Ribs(Input.missing("ribs"), Input.missing("rib_inertia"));

    private Input<Double> braceArea = Input.missing("brace_area");
    private double spacing = 6000;
    private double point = 100_000;
    private BoxGirder.Strength strength = strength(new ExampleGirder().factored, 0, NO_RIBS);

    private static BoxSection section(BoxFlange top, BoxFlange bottom, double web, double height) {
        return new BoxSection(top, bottom, new BoxSection.BoxWeb(web, 0), height);
    }

    private static BoxGirder.Strength strength(Forces forces, double torque, BoxGirder.Ribs bottom) {
        return new BoxGirder.Strength(forces, given(torque), given(2000.0), NO_RIBS, bottom, List.of(), 1);
    }

    private CheckSheet check(BoxSection section) {
        BoxGirder.Diaphragms diaphragms = new BoxGirder.Diaphragms(
                given(spacing),
                given(9),
                braceArea.isGiven() ? Input.missing("thickness") : given(8.0),
                braceArea,
                given(40.0),
                given(60.0));
        BoxGirder box = new BoxGirder(
                section,
                ExampleGirder.steel(235),
                given(Grade.SM400),
                diaphragms,
                new BoxGirder.DistortionLoad(given(10.0), given(point)),
                given(54_000.0),
                DiaphragmRules.PAPER,
                strength);
        return new Design(Optional.empty(), Input.missing(""), Input.missing(""), Optional.of(box)).check();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            warping_stress_top: α1, (1)                                  | 1e6       | 9.8662e5  | 1.1547e6
            warping_stress_bottom: α2, (1)                               | 1e6       | 1.1734e6  | 3.1354e6
            warping_stress_top: Iw, (9)                                  | 3.2e16    | 5.3718e16 | 4.1404e17
            warping_stress_hand: Ix, (15)                                | 6.4e10    | 7.9739e10 | 2.4001e11
            diaphragm_stiffness_ratio: A                                 | 4e6       | 4.32e6    | 8.4e6
            diaphragm_stiffness_ratio: D, (49)                           | 4e6       | 4.32e6    | 9.3368e6
            warping_stress_top: λ, (10)                                  | 2000      | 2400      | 3334.6
            diaphragm_stiffness_ratio: K, (11)                           | 9.856e12  | 1.0644e13 | 2.0698e13
            diaphragm_stiffness_ratio                                    | 332.64    | 214.01    | 53.988
            diaphragm_stiffness_ratio: Thickness that just meets the limit | 0.7215  | 1.1215    | 4.4454
            warping_stress_hand: Top corner                              | 12.188    | 7.6997    | 2.5546
            warping_stress_hand: Bottom corner                           | 12.188    | 9.9077    | 4.5432
            warping_stress_rigid: Top corner                             | 8.2575    | 5.8238    | 1.2287
            warping_stress_rigid: Bottom corner                          | 8.2575    | 6.9262    | 3.3363
            warping_stress_top: Mw                                       | 2.3929e11 | 2.8977e11 | 4.2869e11
            distortion_angle                                             | 1.1156e-4 | 9.0332e-5 | 3.1523e-5
            warping_stress_top                                           | 7.4779    | 5.3222    | 1.1956
            warping_stress_bottom                                        | 7.4779    | 6.3296    | 3.2464
            transverse_stress_top                                        | 0.40163   | 0.47861   |
            transverse_stress_bottom                                     | 0.40163   | 0.43478   |
            diaphragm_buckling: T, (56)                                  | 3.2e8     | 3.84e8    | 5.3353e8
            diaphragm_buckling: τ at the top                             | 5         | 5.5556    | 2.9773
            diaphragm_buckling: τ at the webs, (54)                      | 5         | 5.5556    | 3.9697
            diaphragm_buckling: τ at the bottom                          | 5         | 5.5556    | 5.2930
            diaphragm_buckling: Thickness that just suffices             | 4.911     |           |
            """)
    void reachesTheWorkedValue(String name, Double square, Double rectangle, Double trapezoid) {
        Double[] expected = {square, rectangle, trapezoid};
        for (int k = 0; k < 3; k++) {
            if (expected[k] != null) {
                agrees(number(check(List.of(SQUARE, RECTANGLE, TRAPEZOID).get(k)), name), expected[k]);
            }
        }
    }

    @Test
    void aTrapezoidHasNoFrameStress() {
        assertThat(row(check(TRAPEZOID), "transverse_stress_top").status())
                .isEqualTo(DesignCheck.CheckStatus.OUT_OF_RANGE);
    }

    @Test
    void reachesTheWorkedBraces() {
        braceArea = given(10_000.0);
        String needed = "diaphragm_stiffness_ratio: Area that just meets the limit";
        agrees(number(check(SQUARE), needed), 785.67);
        agrees(number(check(RECTANGLE), needed), 1349.3);
        CheckSheet sheet = check(TRAPEZOID);
        agrees(number(sheet, needed), 7786.3);
        agrees(number(sheet, "diaphragm_stiffness_ratio: K, (12)"), 1.4771e13);
        agrees(number(sheet, "diaphragm_stiffness_ratio"), 38.529);
        agrees(number(sheet, "diaphragm_stiffness_ratio: K by the exact (47), not used"), 1.8249e13);
        agrees(number(sheet, "brace_stress: Nb, (55)"), 67_387);
        agrees(number(sheet, "brace_stress: Nb by the exact (51), not used"), 60_626);
        agrees(number(sheet, "brace_stress"), 6.7387);
        // The diagonal is 4243.8 mm, so l / r = 106.1.
        agrees(number(sheet, "brace_slenderness"), 106.1);
        agrees(number(sheet, "brace_column"), 1_973_921 / (6493 + 106.1 * 106.1) / 1.7);
    }

    /** Finite elements were run on this box to confirm the correction of (10). The values have three digits. */
    @Test
    void reachesTheSteepTrapezoidsStresses() {
        spacing = 15_000;
        point = 0;
        CheckSheet sheet = check(section(new BoxFlange(6000, 14, 0, 0), new BoxFlange(3600, 14, 0, 0), 12, 2000));
        assertThat(number(sheet, "warping_stress_top")).isCloseTo(1.84, within(0.005));
        assertThat(number(sheet, "warping_stress_bottom")).isCloseTo(3.14, within(0.005));
    }

    @Test
    void reachesTheWorkedSpacingsWithoutAStep() {
        DoubleUnaryOperator paper = metres -> DiaphragmRules.PAPER.largestSpacing(1000 * metres) / 1000;
        assertThat(DoubleStream.of(30, 60 - 1e-9, 60 + 1e-9, 100, 160 - 1e-9, 200)
                        .map(paper)
                        .toArray())
                .containsExactly(new double[] {6, 6, 6, 11.6, 20, 20}, within(1e-8));
        agrees(DiaphragmRules.HANDBOOK.largestSpacing(50_000), 6000, 1e-12);
        agrees(DiaphragmRules.HANDBOOK.largestSpacing(100_000), 13_000, 1e-12);
        agrees(DiaphragmRules.spacingFor(0.05, 100_000), 8452);
        agrees(DiaphragmRules.spacingFor(0.10, 100_000), 14_580);
        agrees(DiaphragmRules.stressRatio(6000, 30_000, 30_000), 0.24);
    }

    /** The warping must do no work in lateral bending, and (9) is the integral of its square. */
    @Test
    void theWarpingOfRandomBoxesMeetsItsDefinition() {
        Random random = new Random(9);
        Supplier<BoxFlange> flange = () -> new BoxFlange(
                1000 + 5000 * random.nextDouble(),
                10 + 30 * random.nextDouble(),
                1500 * random.nextDouble(),
                3e4 * random.nextDouble());
        for (int trial = 0; trial < 40; trial++) {
            BoxSection box = new BoxSection(
                    flange.get(),
                    flange.get(),
                    new BoxSection.BoxWeb(12, 4e3 * random.nextDouble()),
                    1000 + 3000 * random.nextDouble());
            double work = 0;
            double squares = 0;
            for (int k = 0; k < 2000; k++) {
                double s = (k + 0.5) / 2000;
                double[] x = {
                    s * box.top().fullWidth() / 2,
                    s * box.bottom().fullWidth() / 2,
                    ((1 - s) * box.top().width() + s * box.bottom().width()) / 2
                };
                double[] warping = {
                    2 * x[0] / box.top().width() * box.topWarping(),
                    -2 * x[1] / box.bottom().width() * box.bottomWarping(),
                    (1 - s) * box.topWarping() - s * box.bottomWarping()
                };
                double[] area = {box.top().area(), box.bottom().area(), 2 * box.webArea()};
                for (int plate = 0; plate < 3; plate++) {
                    work += warping[plate] * x[plate] * area[plate] / 2000;
                    squares += warping[plate] * warping[plate] * area[plate] / 2000;
                }
            }
            agrees(box.warpingConstant(), squares, 1e-6);
            assertThat(work
                            / (box.topWarping()
                                    * box.top().lateralInertia()
                                    / box.top().width()))
                    .isCloseTo(0, within(1e-5));
            CheckSheet sheet = check(box);
            assertThat(number(sheet, "warping_stress_largest"))
                    .isGreaterThanOrEqualTo((1 - 1e-9)
                            * Math.max(number(sheet, "warping_stress_top"), number(sheet, "warping_stress_bottom")));
        }
    }

    /**
     * By hand, every plate has sigma_e = 6.5074 MPa. The flange's 26.030 MPa is elastic, and so is the shear's 60.779.
     * The web has lambda = 1.22922 in bending, which gives 179.64 MPa by equation 9.29.
     */
    @Test
    void aPlainBoxFollowsTheInteractionRules() {
        strength = strength(ExampleGirder.forces(640, 480), 960e6, NO_RIBS);
        CheckSheet sheet = check(SQUARE);
        agrees(number(sheet, "box_flange"), 10 / 26.030 + Math.pow(10 / 60.779, 2));
        double shear = 60.779 + 235 * (1 - Math.pow(60.779 / 135.677, 1.2)) * (Math.sqrt(2) - 1) / 2;
        agrees(number(sheet, "box_web"), Math.pow(10 / 179.64, 2) + Math.pow(20 / shear, 2));
        agrees(number(sheet, "box_bending_strength"), 26.030 * 6.4e7);
        assertThat(row(sheet, "box_flange_highway").status()).isEqualTo(DesignCheck.CheckStatus.OUT_OF_RANGE);
    }

    @Test
    void aHoggingMomentCompressesTheRibbedBottomFlange() {
        strength = strength(ExampleGirder.forces(-10_000, 0), 0, NO_RIBS);
        assertThat(row(check(TRAPEZOID), "box_flange").needs()).containsExactly("ribs", "rib_inertia");
        strength = strength(ExampleGirder.forces(-10_000, 0), 0, new BoxGirder.Ribs(given(4), given(2e7)));
        CheckSheet sheet = check(TRAPEZOID);
        // The centroid is 862.56 mm below the top. Five panels of 600 by 14 have R = 0.77266.
        double stress = 1e10 * (2400 - 862.56) / 2.4001e11;
        agrees(row(sheet, "box_flange_highway").outcome().demand().orElseThrow(), stress);
        agrees(number(sheet, "box_flange_highway"), 235 * (1.5 - 0.77266));
        agrees(number(sheet, "box_flange: Panel 1: strength, 9.29"), 235 * (1 - 0.22 / 0.77266) / 0.77266);
        agrees(number(sheet, "box_flange"), stress / number(sheet, "box_flange: Panel 1: strength, 9.29"));
        assertThat(row(sheet, "box_bending_strength").status()).isEqualTo(DesignCheck.CheckStatus.OUT_OF_RANGE);
    }
}
