package org.webpanel.girder.internal.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.webpanel.girder.internal.ExampleGirder.agrees;
import static org.webpanel.girder.internal.ExampleGirder.number;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.girder.internal.ExampleGirder;
import org.webpanel.girder.internal.sheet.CheckSheet;

/** The tension field's models must agree with their worked values and with each other's derivations. */
class TensionFieldTest {
    @Test
    void portersMechanismReachesTheWorkedValues() {
        TensionField.Mechanism band = new TensionField(1.2, 0.3).porter(0.02);
        agrees(Math.toDegrees(band.angle()), 23.71);
        agrees(band.hinge(), 0.3316);
        agrees(band.shear(), 0.2367);
    }

    @Test
    void theBestSlopeMeetsThePrintedConditionsAndVonMises() {
        Random random = new Random(916);
        for (int k = 0; k < 50; k++) {
            double alpha = 0.8 + 2 * random.nextDouble();
            double rho = 0.6 * random.nextDouble();
            TensionField field = new TensionField(alpha, rho);
            TensionField.Mechanism band = field.porter(0.002 + 0.02 * random.nextDouble());
            double twice = 2 * band.angle();
            double m = alpha * (1 - band.hinge());
            double s = Math.sqrt(1 - rho * rho * (1 - 0.75 * Math.pow(Math.sin(twice), 2)));
            // The best slope must satisfy equation 9.16.
            agrees(
                    1 / Math.tan(twice),
                    m + Math.sqrt(0.75) * rho * Math.cos(twice) * (1 - m * Math.tan(band.angle())) / s,
                    1e-5);
            // The stresses of equation 9.9 must satisfy the yield criterion 9.10.
            double across = -rho / Math.sqrt(3) * Math.sin(twice);
            double along = band.stress() - across;
            agrees(along * along + across * across - along * across + Math.pow(rho * Math.cos(twice), 2), 1, 1e-12);
            // The simplified slope must satisfy equation 9.19.
            TensionField.Mechanism simple = field.simplifiedPorter(0.01);
            agrees(1 / Math.tan(2 * simple.angle()), alpha * (1 - simple.hinge()), 1e-5);
        }
    }

    /** Each closed form is equation 9.12 for a stated hinge and slope. */
    @ParameterizedTest
    @ValueSource(doubles = {0.4, 1, 2.5})
    void theClosedFormsFollowFromTheMechanism(double alpha) {
        TensionField field = new TensionField(alpha, 0.4);
        DoubleBinaryOperator band = (cotangent, hinge) -> {
            double theta = Math.atan(1 / cotangent) / 2;
            return Math.sin(theta) * (Math.cos(theta) - alpha * (1 - 2 * hinge) * Math.sin(theta));
        };
        agrees(field.designShear(), field.designStress() * band.applyAsDouble(2 * alpha / 3, 1 / 3.0), 1e-12);
        agrees(field.unanchoredShear(), field.designStress() * band.applyAsDouble(alpha, 0), 1e-12);
        agrees(field.baslerShear(), 0.6 * band.applyAsDouble(alpha, 0.5), 1e-12);
    }

    @Test
    void aWebThatYieldsBeforeItBucklesHasNoField() {
        TensionField field = new TensionField(1, 1);
        assertThat(field.porter(0.02).shear()).isCloseTo(0, within(1e-12));
        assertThat(field.designShear()).isZero();
    }

    /** Girder 1's worked values are tau_cr = 73.641 MPa, tau_Y = 135.677 MPa and Mult = 4055.5 kNm. */
    @Test
    void theComparisonsAreScaledToTheGirder() {
        ExampleGirder girder = ExampleGirder.worked(1);
        CheckSheet sheet = girder.check();
        double rho = 73.641 / 135.677;
        agrees(number(sheet, "shear_strength_basler"), 15_000 * (73.641 + 235 * (1 - rho) / Math.sqrt(8)));
        double flangeMoment = 400 * 25 * 25 / (1500 * 1500 * 10.0) * (1 - Math.pow(3200 / 3583.75, 2));
        agrees(
                number(sheet, "shear_strength_porter"),
                15_000
                        * (73.641
                                + 235
                                        * new TensionField(1, rho)
                                                .porter(flangeMoment)
                                                .shear()));
        // With ks = 7 the web is elastic: 7 x 8.0339 MPa.
        agrees(number(sheet, "shear_strength_unstiffened"), 15_000 * 56.237);
        agrees(number(sheet, "bending_shear_basler"), 4055.5e6);
        girder.factored = ExampleGirder.forces(3200, 1600);
        agrees(
                number(girder.check(), "bending_shear_basler"),
                1e6 * (3583.75 + 1321.875 * (1 - Math.pow(1600 / 1730.8, 2))));
    }
}
