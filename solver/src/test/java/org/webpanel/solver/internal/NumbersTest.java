package org.webpanel.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every form must also be a valid JSON number. */
class NumbersTest {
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
