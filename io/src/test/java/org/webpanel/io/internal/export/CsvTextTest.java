package org.webpanel.io.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CsvTextTest {
    /** RFC 4180 quotes a cell that holds a comma or a quote. Stored sweeps rely on no other cell being quoted. */
    @Test
    void onlyCommasAndQuotesAreQuoted() {
        assertThat(CsvText.row(
                        List.of("1", "", "a, b", "say \"x\"", "# 3", " 2 m ", "two\nlines", "=1+1", "-2e-5", "")))
                .isEqualTo("1,,\"a, b\",\"say \"\"x\"\"\",# 3, 2 m ,two lines,'=1+1,-2e-5,");
    }
}
