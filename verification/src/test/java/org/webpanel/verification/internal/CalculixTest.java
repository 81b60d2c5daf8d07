package org.webpanel.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Reading CalculiX's fixed-width results. The real program runs in {@code verify --calculix}. */
class CalculixTest {
    @Test
    void readsTheLastIncrementAndPairsTheFaces() {
        String frd = """
                    2C
                 -1         1 1.00000E+02 1.49998E+03-3.00000E+00
                 -1         2 1.00000E+02 1.50002E+03 3.00000E+00
                 -1         3 2.00000E+02 1.50000E+03-3.00000E+00
                 -1         4 2.00000E+02 1.50000E+03 3.00000E+00
                 -1         5 1.00000E+02 1.49000E+03 3.00000E+00
                 -3
                 -4  DISP        4    1
                 -1         5 0.00000E+00 0.00000E+00 9.90000E+01
                 -3
                 -4  DISP        4    1
                 -5  D1          1    2    1    0
                 -1         1 5.00000E+01-2.00000E+01 1.00000E+00
                 -1         5 0.00000E+00 0.00000E+00-8.00000E+00
                 -3
                 -4  STRESS      6    1
                 -1         1 0.00000E+00 4.30000E+02
                 -1         2-1.00000E+00-4.10000E+02
                 -1         3 0.00000E+00 5.00000E+02
                 -1         4 0.00000E+00 3.00000E+02
                 -1         5 0.00000E+00 9.00000E+03
                 -3
                """;
        assertThat(Calculix.read(
                        frd.lines().toList(), Benchmark.referencePanel().panel()))
                .isEqualTo(new Calculix.Reading(8, 420, 0));
    }
}
