package org.webpanel.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.webpanel.solver.InvalidInputException;

/** A file past a limit is refused with that limit. Small limits are injected, so that the files can be small. */
class TableLimitsTest {
    private static final int MB = 1 << 20;
    private static final TableLimits SMALL = new TableLimits(8 * MB, MB, 4 * MB, 3 * MB, 50_000, 200_000, 2 * MB);

    @TempDir
    Path folder;

    private static void assertRefused(Runnable reading, String... words) {
        assertThatThrownBy(reading::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void theStandardLimitsAreThoseOfTheManual() throws IOException {
        TableSource source = new Tables(folder).source(new byte[0]);
        TableLimits limits = source.limits();
        assertRefused(
                () -> TableLimits.requireCount(source, 100_000_001, limits.historySamples(), "samples", ""),
                "100 million samples");
        assertRefused(
                () -> TableLimits.requireCount(source, 10_000_001, limits.surveyPoints(), "points", ""),
                "10 million points");
        assertThat(TableLimits.inWords(limits.unpackedBytes())).isEqualTo("512 MB");
        assertThat(TableLimits.inWords(limits.textBytes())).isEqualTo("128 MB");
        assertThat(TableLimits.inWords(limits.blankBytes())).isEqualTo("32 MB");
        assertThat(limits.heapBytes()).isEqualTo(Runtime.getRuntime().maxMemory());
        try (RandomAccessFile sparse = new RandomAccessFile(source.file().toFile(), "rw")) {
            sparse.setLength(3L << 30);
        }
        assertRefused(() -> HistoryReader.read(source, Tables.E), "2 GB");
    }

    @Test
    void textFiles() {
        Tables tables = new Tables(folder, SMALL);
        assertRefused(() -> tables.history(Tables.utf8("sigma\n" + "1\n2\n".repeat(100_001))), "200000 samples");
        assertRefused(() -> tables.survey(Tables.utf8("x,y,z\n" + "1,2,3\n".repeat(50_001))), "50000 points");
        assertRefused(() -> tables.history(Tables.utf8("sigma\n" + "7".repeat(MB + 1))), "1 MB");
        assertRefused(() -> tables.history(Tables.utf8("1.5,".repeat(20_000))), "16384 columns");
        assertRefused(
                () -> tables.history(Tables.utf8("sigma\n1\n" + "\n".repeat(MB + 100) + "2\n")), "1 MB of blank lines");
        assertRefused(() -> tables.history(Tables.utf8("   \r\n".repeat(MB / 4))), "1 MB of blank lines");
    }

    @Test
    void aFileThatWouldNotFitInMemoryNamesTheHeapToAskFor() {
        Tables tables = new Tables(folder, SMALL);
        assertRefused(
                () -> tables.survey(Tables.utf8("x,y,z\n" + "1,2,3\n".repeat(49_000))), "2 MB of memory", "-Xmx1g");
        assertRefused(() -> tables.history(Tables.utf8("sigma\n" + "1\n2\n".repeat(50_000))), "2 MB of memory");
        assertRefused(() -> tables.spectrum(Tables.utf8("range,count\n" + "1,2\n".repeat(50_000))), "2 MB of memory");
        assertRefused(() -> TableLimits.requireMemory(tables.source(new byte[0]), 720_000_000), "-Xmx2g");
        // Only reversals take memory.
        assertThat(tables.history(Tables.utf8("sigma\n" + "1\n".repeat(150_000) + "2\n")))
                .containsExactly(1, 2);
    }

    private static byte[] workbook(String part, String text) throws IOException {
        return Tables.zipped(Map.of(part, Tables.utf8(text), "[Content_Types].xml", new byte[0]));
    }

    @Test
    void workbooks() throws IOException {
        Tables tables = new Tables(folder, SMALL);
        byte[] bomb = workbook("xl/worksheets/sheet1.xml", "<row></row>".repeat(400_000));
        assertRefused(() -> tables.history(bomb), "4 MB for a workbook");
        // The directory at the end of a zip file has each size 24 bytes into its entry.
        int directory = new String(bomb, StandardCharsets.ISO_8859_1).indexOf("PK\1\2", bomb.length - 300);
        ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 1000);
        assertRefused(() -> tables.history(bomb), "4 MB for a workbook");
        byte[] cell = workbook("xl/sharedStrings.xml", "a".repeat(2 * MB));
        assertRefused(() -> new Tables(folder).history(cell), "one row or cell");
        byte[] strings = workbook("xl/sharedStrings.xml", "<si><t>a</t></si>".repeat(200_000));
        assertRefused(() -> tables.history(strings), "2 MB of memory");
        TableLimits roomy = new TableLimits(8 * MB, MB, 4 * MB, 3 * MB, 1, 1, 256 * MB);
        assertRefused(() -> new Tables(folder, roomy).history(strings), "3 MB for a workbook's text");
    }
}
