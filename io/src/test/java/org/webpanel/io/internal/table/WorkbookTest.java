package org.webpanel.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test edits the XML of a workbook that a spreadsheet library wrote. Its style 1 is a date. */
class WorkbookTest {
    private static final int[] BLOCK = {0, 80, 20, 100, 10, 60, 0};

    private Tables tables;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        tables = new Tables(folder);
    }

    private static byte[] workbook(String header, IntFunction<String> row, UnaryOperator<String> edit)
            throws IOException {
        String rows = IntStream.range(0, BLOCK.length)
                .mapToObj(k -> "<row>" + row.apply(k) + "</row>")
                .collect(Collectors.joining("", "<sheetData><row>" + header + "</row>", "</sheetData>"));
        Map<String, byte[]> parts = Tables.unzipped(Tables.resource("date-above.xlsx"));
        parts.replaceAll((name, content) -> Tables.utf8(edit.apply(
                new String(content, StandardCharsets.UTF_8).replaceFirst("<sheetData>.*</sheetData>", rows))));
        return Tables.zipped(parts);
    }

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static String value(int k) {
        return "<c><v>" + BLOCK[k] + "</v></c>";
    }

    private void assertBlock(byte[] bytes) {
        assertThat(tables.history(bytes))
                .containsExactly(Arrays.stream(BLOCK).asDoubleStream().toArray(), within(1e-6));
    }

    @Test
    void aStrictWorkbookReadsLikeAnyOther() throws IOException {
        assertBlock(workbook(
                text("time") + text("G1"),
                k -> "<c t='d'><v>2024-05-12T09:30:0" + k + "</v></c>" + value(k),
                xml -> xml.replace("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml")
                        .replace(
                                "schemas.openxmlformats.org/officeDocument/2006",
                                "purl.oclc.org/ooxml/officeDocument")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"yyyy-mm-dd", "[$-409]d\\-mmm", "[h]:mm:ss", "mm:ss.0"})
    void aDateIsNoReading(String format) throws IOException {
        UnaryOperator<String> formatted = xml -> xml.replace("yyyy-mm-dd", format);
        assertBlock(workbook("", k -> "<c s='1'><v>" + (45_424.5 - k % 2) + "</v></c>" + value(k), formatted));
        byte[] spoilt = workbook(text("stress"), k -> k == 3 ? "<c s='1'><v>45424</v></c>" : value(k), formatted);
        assertThatThrownBy(() -> tables.history(spoilt)).hasMessageContainingAll("row 5", "2024-05-12");
        byte[] under =
                workbook(text("stress") + "</row><row><c s='1'><v>45424</v></c>", WorkbookTest::value, formatted);
        assertBlock(under);
        assertThat(tables.read(under).warnings()).singleElement().asString().contains("Row 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0 &quot;MPa&quot;", "0.00E+00", "General", "[Red]0.0\\ \\m\\m", "#,##0_);(#,##0)"})
    void otherFormatsLeaveANumberAlone(String format) throws IOException {
        assertBlock(workbook(
                text("stress"), k -> value(k).replace("<c>", "<c s='1'>"), xml -> xml.replace("yyyy-mm-dd", format)));
    }

    @Test
    void aStrainShownInPerCentIsNotDividedTwice() throws IOException {
        assertBlock(workbook(
                text("strain (%)"),
                k -> "<c s='1'><v>" + BLOCK[k] / Tables.E + "</v></c>",
                xml -> xml.replace("yyyy-mm-dd", "0.000%")));
    }

    @Test
    void aHiddenColumnOfNumbersIsReadWithAWarning() throws IOException {
        for (int first = 1; first <= 2; first++) {
            String columns = "<cols><col min='" + first + "' max='16384' hidden='1'/></cols><sheetData>";
            byte[] bytes = workbook(text("sigma"), WorkbookTest::value, xml -> xml.replace("<sheetData>", columns));
            assertBlock(bytes);
            assertThat(tables.read(bytes).warnings())
                    .hasSize(2 - first)
                    .allMatch(warning -> warning.contains("hidden column 1"));
        }
    }

    @Test
    void hiddenRowsAreReadWithAWarning() throws IOException {
        byte[] bytes = workbook(
                text("stress"), WorkbookTest::value, xml -> xml.replace("<row><c><v>100", "<row hidden='1'><c><v>100"));
        assertBlock(bytes);
        assertThat(tables.read(bytes).warnings()).singleElement().asString().contains("hidden", "row 5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<v>0</v>", "<v/>", ""})
    void aFormulaWithNoResultIsRefusedOnlyWhereItIsUsed(String result) throws IOException {
        IntFunction<String> row = k -> value(k) + "<c><f>A1/5</f>" + result + "</c>";
        for (String flag : new String[] {"fullCalcOnLoad=\"1\"", ""}) {
            UnaryOperator<String> edit = xml -> xml.replace("fullCalcOnLoad=\"1\"", flag);
            byte[] used = workbook(text("raw") + text("stress"), row, edit);
            assertThatThrownBy(() -> tables.history(used, "gaps", "skip"))
                    .hasMessageContainingAll("row 2", "never calculated");
            assertBlock(workbook(text("stress") + text("check"), row, edit));
        }
    }

    @Test
    void formulasGiveTheirStoredResultsEvenIfSomeAreZero() throws IOException {
        assertBlock(workbook(
                text("stress"),
                k -> "<c><f t='array' ref='A" + (k + 2) + "'>B1</f><v>" + BLOCK[k] + "</v></c>",
                xml -> xml));
    }

    @Test
    void aPhoneticGuideIsNoPartOfAName() throws IOException {
        byte[] bytes = workbook(
                "<c t='s'><v>0</v></c>",
                WorkbookTest::value,
                xml -> xml.replace("<t>Gauge G4</t>", "<r><t>応</t></r><r><t>力</t></r><rPh><t>オウリョク</t></rPh>"));
        assertThat(tables.read(bytes).column()).isEqualTo("1 \"応力\"");
    }
}
