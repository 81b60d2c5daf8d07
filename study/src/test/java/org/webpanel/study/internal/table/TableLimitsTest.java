package org.webpanel.study.internal.table;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.webpanel.solver.InvalidInputException;

/** A file past a limit is refused with that limit. The tests' heap is too small to hold any of them. */
class TableLimitsTest {
    @TempDir
    Path folder;

    private void assertRefused(Runnable reading, String... words) {
        assertThatThrownBy(reading::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }

    private static void repeat(OutputStream out, String text, long times) throws IOException {
        byte[] thousand = Tables.utf8(text.repeat(1000));
        for (long k = 0; k < times / 1000; k++) {
            out.write(thousand);
        }
    }

    private TableSource repeated(String start, String text, long times) throws IOException {
        TableSource source = new Tables(folder).source(Tables.utf8(start));
        try (OutputStream out = Files.newOutputStream(source.file(), StandardOpenOption.APPEND)) {
            repeat(out, text, times);
        }
        return source;
    }

    @Test
    void textFiles() throws IOException {
        TableSource samples = repeated("sigma\n", "1\n2\n", 50_001_000);
        assertRefused(() -> HistoryReader.read(samples, true), "100 million samples");
        TableSource points = repeated("x,y,z\n", "1,2,3\n", 10_001_000);
        assertRefused(() -> SurveyReader.read(points, 1500, 1500), "10 million points");
        TableSource heavy = repeated("x,y,z\n", "1,2,3\n", 9_000_000);
        assertRefused(() -> SurveyReader.read(heavy, 1500, 1500), "-Xmx2g");
        TableSource line = repeated("sigma\n", "7", 2_000_000);
        assertRefused(() -> HistoryReader.read(line, true), "1 MB");
        TableSource wide = repeated("", "1.5,", 20_000);
        assertRefused(() -> HistoryReader.read(wide, true), "16384 columns");
        try (RandomAccessFile sparse = new RandomAccessFile(wide.file().toFile(), "rw")) {
            sparse.setLength(3L << 30);
        }
        assertRefused(() -> HistoryReader.read(wide, true), "2 GB");
    }

    private byte[] workbook(String part, String text, long times) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(1);
            out.putNextEntry(new ZipEntry(part));
            repeat(out, text, times);
            out.putNextEntry(new ZipEntry("[Content_Types].xml"));
        }
        return bytes.toByteArray();
    }

    @Test
    void workbooks() throws IOException {
        Tables tables = new Tables(folder);
        byte[] bomb = workbook("xl/worksheets/sheet1.xml", "<row></row>", 50_000_000);
        assertRefused(() -> tables.history(bomb), "512 MB");
        // The directory at the end of a zip file has each size 24 bytes into its entry.
        int directory = new String(bomb, StandardCharsets.ISO_8859_1).indexOf("PK\1\2", bomb.length - 300);
        ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 1000);
        assertRefused(() -> tables.history(bomb), "512 MB");
        byte[] cell = workbook("xl/sharedStrings.xml", "a", 3_000_000);
        assertRefused(() -> tables.history(cell), "one row or cell");
    }
}
