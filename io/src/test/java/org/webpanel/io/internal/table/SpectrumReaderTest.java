package org.webpanel.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.webpanel.solver.InvalidInputException;

/** A counted spectrum gives the ranges and counts that were written, and is never taken for a history. */
class SpectrumReaderTest {
    private Tables tables;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        tables = new Tables(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            range (MPa),cycles~103,1000~51.5,20000
            range, count~103, 1000~80, 0~51.5, 2e4
            n;Δσ [N/mm²]~1.000;103,0~20.000;51,5
            Schwingbreite;Lastspiele~103;1000~51,5;20000
            応力範囲 (MPa),回数~103,1000~51.5,20000
            Bridge 7~class,stress range,number of cycles,damage~1,103,1000,0.1~2,51.5,20000,0.3
            strain range (µε),counts~500,1000~250,20000
            range,count~µm/m,-~500,1000~250,20000
            range,count~-,-~103,1000~51.5,20000
            Unit: kN/cm2~range,cycles per day~10.3,1000~5.15,20000
            stress amplitude,cycles~51.5,1000~25.75,20000
            stress (MPa),cycles~103,1000~51.5,20000
            """)
    void spectraOfManyHabits(String text) {
        SpectrumReader.Spectrum spectrum = tables.spectrum(Tables.lines(text));
        assertThat(spectrum.ranges()).containsExactly(new double[] {103, 51.5}, within(1e-9));
        assertThat(spectrum.counts()).containsExactly(1000, 20_000);
        assertThat(spectrum.means()).isEmpty();
        assertThat(spectrum.strain()).isEqualTo(text.contains("µ"));
        assertThatThrownBy(() -> tables.history(Tables.lines(text))).hasMessageContaining("fatigue.spectrum");
    }

    @Test
    void theReferenceFileAndTheTableOfRainflowAreSpectra() throws IOException {
        SpectrumReader.Spectrum reference = tables.spectrum(Tables.resource("spectrum.csv"));
        assertThat(reference.ranges()).containsExactly(100, 80, 60, 40);
        assertThat(reference.counts()).containsExactly(1e3, 2e4, 3e5, 2e6);
        assertThat(reference.warnings()).isEmpty();
        SpectrumReader.Spectrum cycles =
                tables.spectrum(Tables.lines("range,mean,count~60,-50,1~100,5.5,0.5"), "unit", "GPa");
        assertThat(cycles.ranges()).containsExactly(60_000, 100_000);
        assertThat(cycles.means().orElseThrow()).containsExactly(-50_000, 5500);
        assertThat(cycles.counts()).containsExactly(1, 0.5);
        assertThat(tables.spectrum(Tables.lines("range,count~80,2000000")).counts())
                .containsExactly(2e6);
    }

    @Test
    void aSpectrumWithNumberedRowsIsNoHistory() {
        assertThatThrownBy(() -> tables.history(Tables.lines("No,stress,cycles~1,100,10~2,80,200~3,60,3000")))
                .hasMessageContaining("fatigue.spectrum");
    }

    @Test
    void withoutNamesTheColumnsAreAssumedOrChosen() {
        byte[] bare = Tables.lines("100 1000~80 20000~60 300000");
        assertThat(tables.spectrum(bare).warnings()).singleElement().asString().contains("no header");
        assertThat(tables.spectrum(bare, "columns", "2,1").counts()).containsExactly(100, 80, 60);
        assertThat(tables.read(bare).warnings()).singleElement().asString().contains("fatigue.spectrum");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cycle,stress~1,10~1,1~2,30~2,-5",
                "cycles,stress~0.5,10~1,1~1.5,30~2,-5",
                "n,sigma~3,10~8,1~9,30~14,-5",
                "time,stress,cycles~9:00,10,5~9:01,1,2~9:02,30,7~9:03,-5,1",
                "time,counts,stress~0,70,10~1,7,1~2,210,30~3,2,-5"
            })
    void aHistoryMayCountItsRows(String text) {
        assertThat(tables.history(Tables.lines(text))).containsExactly(10, 1, 30, -5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            range,count~100,10~-80,20                 | row 3
            range,count~100,10~80,-999                | row 3
            range,count~100,10~80,~60,5               | row 3
            range,count~100,10~80,20~Total,30         | row 4
            range,count~about 100,10~80,20~60,5       | row 2
            range,count~100,0~80,0                    | empty spectrum
            range;count~90;1.000~80;20.000            | <decimal>
            range,cycles (%)~100,10~80,90             | no plain counts
            range,cycles (millions)~100,1~80,2        | no plain counts
            range,cumulative cycles~100,10~80,90      | <columns>
            from,to,count~0,20,100~20,40,10           | <columns>
            time,stress~0,10~1,30~2,5                 | <columns>
            range (kN),count~100,10~80,20             | a force
            strain range,count~100,10~80,20           | strain of unknown unit
            """)
    void aDoubtfulSpectrumNamesTheRowOrTheKey(String text, String named) {
        assertThatThrownBy(() -> tables.spectrum(Tables.lines(text)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("data.csv", named);
    }
}
