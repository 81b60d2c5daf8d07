package org.webpanel.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.postprocess.internal.fatigue.FatigueCase;
import org.webpanel.postprocess.internal.loading.RepeatedLoad;
import org.webpanel.solver.InvalidInputException;

/** A history, as a case names it. */
class HistoryKeysTest {
    private static final String CASE = """
            [panel]
            length = 1500
            depth = 1500
            thickness = 6
            [load]
            sigma = 100
            """;

    @TempDir
    Path folder;

    private double[] history(String text, String... settings) throws IOException {
        Files.writeString(folder.resolve("gauge.csv"), text);
        Path file = Files.writeString(folder.resolve("case.toml"), CASE + "[fatigue]\nhistory = \"gauge.csv\"");
        FatigueCase fatigue = FatigueCase.of(Case.read(file, settings).fatigue().orElseThrow());
        return Arrays.stream(((RepeatedLoad.History) fatigue.loading().load()).reversals())
                .map(fatigue.loading().calibration()::stress)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10.5\n-20\n30",
                "time,sigma\ns,-\n0,10.5\n1,-20\n2,30",
                "\"t\",\"sigma\"\n\"0\",\"10.5\"\n\"1\",\"-20\"\n\"2\",\"30\"",
                "sigma\n10,5\n-20\n30\n",
                "Gauge 4\nRate,100\n\ntime,stress\n0,10.5\n1,-20\n2,30",
                "0;10,5\n0,1;\u221220\n0,2;30",
                "2026-01-01 10:00:00,10.5\n2026-01-01 10:00:01,-20\n2026-01-01 10:00:02,30",
                "t (s)  load (kPa)\n0  10500\n1  -2e4\n2  3.0E+04",
                "\"time\",\"Temp\",\"sigma\"\n1,20,\"10,5\"\n2,21,\"-20\"\n3,19,\"30\""
            })
    void aHistoryReadsInAnyUsualForm(String text) throws IOException {
        assertThat(history(text)).containsExactly(new double[] {10.5, -20, 30}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                               | empty history
            sigma                            | empty history
            sigma/10/oops/30                 | row 3
            sigma/NaN/10/30                  | row 2
            time,sigma/0,1/1,/2,3            | row 3
            10.5/12,5/3.5/8.5                | row 2
            a,b/5,1/2,7/9,3                  | the key column
            12,5/3,5/8,1                     | the key decimal
            strain (mV)/1/2/1                | has the unit
            """)
    void aBadHistoryIsRefused(String rows, String problem) {
        assertThatThrownBy(() -> history(rows.replace('/', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("gauge.csv", problem);
    }

    @Test
    void aNameFromWindowsIsFoundAndAnAssumptionReachesTheResult() throws IOException {
        Files.createDirectory(folder.resolve("data"));
        Files.writeString(folder.resolve("data/gauge.csv"), "Run 7 5 2\n0 1 60 1\n1 1 90 1\n2 1 20 1\n");
        Path file = Files.writeString(
                folder.resolve("case.toml"), CASE + "[fatigue]\nhistory = { file = 'data\\gauge.csv', column = 3 }");
        assertThat(Case.read(file).run().warnings()).anyMatch(warning -> warning.contains("taken for a title"));
    }

    @Test
    void keysSettleWhatAFileLeavesOpen() throws IOException {
        assertThat(history("a,b\n5,1\n2,7\n9,3", "fatigue.history.column=b", "fatigue.history.unit=GPa"))
                .containsExactly(1000, 7000, 3000);
        assertThat(history("12,5\n3,5\n8,1", "fatigue.history.decimal=,")).containsExactly(12.5, 3.5, 8.1);
    }
}
