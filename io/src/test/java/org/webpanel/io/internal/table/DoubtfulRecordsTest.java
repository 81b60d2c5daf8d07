package org.webpanel.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that could hide the true loading is refused or draws a warning, and its sound counterpart does neither. */
class DoubtfulRecordsTest {
    private Tables tables;

    @BeforeEach
    void open(@TempDir Path folder) {
        tables = new Tables(folder);
    }

    private static byte[] table(String header, int rows, IntFunction<String> row) {
        return Tables.lines(IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("~", header + "~", "")));
    }

    /** Six lorries give pulses of -400 microstrain. The logger adds noise, distorts the sum and rounds it. */
    private List<String> warningsOfGauge(long seed, DoubleUnaryOperator distortion) {
        Random noise = new Random(seed);
        return tables.read(table("SG (ue)", 600, k -> {
                    double strain = -400 * Math.exp(-Math.pow((k % 100 - 50) / 8.0, 2)) + 0.5 * noise.nextGaussian();
                    return Double.toString(distortion.applyAsDouble(Math.round(10 * strain) / 10.0));
                }))
                .warnings();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void flatPeaksAndSmallCodesAreWarnedOf(long seed) {
        assertThat(warningsOfGauge(seed, strain -> strain)).isEmpty();
        assertThat(warningsOfGauge(seed, strain -> Math.max(strain, -300)))
                .singleElement()
                .asString()
                .contains("peaks are flat");
        assertThat(warningsOfGauge(seed, strain -> strain < -250 ? -99.99 : strain))
                .singleElement()
                .asString()
                .contains("jumps to -99.99", "<missing>");
    }

    @Test
    void aTypedLoadMayDwellAtItsPeakOrReachASmallCode() {
        assertThat(tables.read(table("sigma", 600, k -> k % 10 < 5 ? "20" : "150"))
                        .warnings())
                .isEmpty();
        assertThat(tables.read(Tables.lines("sigma~0~99.9~10~50")).warnings()).isEmpty();
    }

    @Test
    void aGaugeThatIsPassedOverIsNamed() {
        byte[] file = Tables.lines("Time (s),Flange (ue),Hanger (MPa),Jack (kN)~0,1,2,3~1,90,40,70~2,5,3,1");
        assertThat(tables.read(file).warnings())
                .singleElement()
                .asString()
                .contains("Hanger", "Flange")
                .doesNotContain("Jack");
        assertThat(tables.read(file, "columns", "Flange").warnings()).isEmpty();
    }

    @Test
    void aSecondSensorIsFoundFarBelowTheHead() {
        IntFunction<String> row = k -> k + "," + (k < 900 ? "TOP," : "WEB,") + k % 7;
        assertThat(tables.read(table("time,sensor,stress", 900, row)).samples()).isEqualTo(900);
        assertThatThrownBy(() -> tables.read(table("time,sensor,stress", 1000, row)))
                .hasMessageContainingAll("row 902", "several channels");
    }

    @Test
    void aUnitInACommentUnderTheDataIsNotOverlooked() {
        byte[] history = Tables.lines("Time,Stress~0,1~1,10~2,2~# All stresses in ksi");
        assertThatThrownBy(() -> tables.history(history)).hasMessageContainingAll("ksi", "<unit>");
        assertThat(tables.history(history, "unit", "daN/mm2")).containsExactly(10, 100, 20);
        assertThat(tables.history(Tables.lines("Stress~1~10~2~# in MPa, with psi = -1")))
                .containsExactly(1, 10, 2);
        assertThatThrownBy(() -> tables.spectrum(Tables.lines("range,count~9,10~5,200~# Unit: ksi")))
                .hasMessageContaining("ksi");
        for (String survey :
                List.of("x,z~0,0~400,1~700,2~1100,1~1500,0", "y/x,0,700,1500~0,0,0,0~600,0,2,0~1200,0,0,0")) {
            assertThatThrownBy(() -> tables.points(Tables.lines(survey + "~# Heights in cm")))
                    .hasMessageContaining("speaks of \"cm\"");
        }
    }

    @Test
    void aCommaBetweenSemicolonsMayStillMarkThousands() {
        byte[] file = Tables.lines("Time;Stress (MPa)~0;4~1;950~2;12,704~3;8");
        assertThatThrownBy(() -> tables.history(file)).hasMessageContainingAll("12,704", "<decimal>");
        assertThat(tables.history(file, "decimal", ".")).containsExactly(4, 12_704, 8);
    }

    @Test
    void aSpectrumsMeanIsReadOrItsColumnIsNamed() {
        String rows = " (MPa),cycles~90,105,1000~55,122.5,3000";
        assertThat(tables.spectrum(Tables.lines("range (MPa),average" + rows))
                        .means()
                        .orElseThrow())
                .containsExactly(105, 122.5);
        assertThat(tables.spectrum(Tables.lines("range (MPa),level" + rows)).warnings())
                .singleElement()
                .asString()
                .contains("level", "<columns>");
    }
}
