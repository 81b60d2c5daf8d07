package org.webpanel.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every form must also be a valid JSON number. */
class NumbersTest {
    @Test
    void theShortCutGivesTheDigitsOfExactArithmetic() {
        SplittableRandom random = new SplittableRandom(1);
        for (int k = 0; k < 50_000; k++) {
            int digits = random.nextInt(1, 11);
            double value = (k % 2 == 0 ? random.nextDouble(-1, 1) : random.nextInt(-2000, 2000) / 2000.0)
                    * Math.pow(10, random.nextInt(-4, 10));
            assertThat(new BigDecimal(Numbers.rounded(value, digits)))
                    .isEqualByComparingTo(new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-0.0, 0",
        "1500, 1500",
        "419.449, 419.4",
        "-0.00012345678, -0.0001235",
        "0.000012, 1.2e-5",
        "99999.9, 100000",
        "2e20, 2e20"
    })
    void roundsToFourDigits(double value, String text) {
        assertThat(Numbers.brief(value)).isEqualTo(text);
    }
}
