package org.webpanel.study.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.webpanel.solver.InvalidInputException;

/**
 * Refuses a workbook that would unpack to too much. The sizes that a zip file states may be false, so it is measured.
 */
final class Unpacked {
    private Unpacked() {}

    static void requireWithinLimits(TableSource source) throws IOException {
        try (ZipFile zip = ZipFile.builder().setPath(source.file()).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.stream().noneMatch(part -> part.getName().equals("[Content_Types].xml"))) {
                throw source.fault("is a zip archive, but no xlsx workbook; save it as CSV or xlsx");
            }
            requireTotal(
                    source, parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum());
            long total = 0;
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    total += measure(source, part.getName().toLowerCase(Locale.ROOT), in, total);
                }
            }
        }
    }

    private static void requireTotal(TableSource source, double bytes) {
        if (bytes > TableLimits.UNPACKED_BYTES) {
            throw tooLarge(source, TableLimits.UNPACKED_BYTES, "for a workbook, unpacked");
        }
    }

    private static InvalidInputException tooLarge(TableSource source, long limit, String what) {
        return source.fault(
                "is past the limit of " + TableLimits.megabytes(limit) + " " + what + "; save the sheet as CSV");
    }

    private static long measure(TableSource source, String name, InputStream in, long before) throws IOException {
        byte[] block = new byte[1 << 16];
        long size = 0;
        long inRow = 0;
        long inText = 0;
        for (int count = in.readNBytes(block, 0, block.length);
                count > 0;
                count = in.readNBytes(block, 0, block.length)) {
            size += count;
            requireTotal(source, (double) before + size);
            // The parser holds a whole row, and a whole text, at once.
            String text = new String(block, 0, count, StandardCharsets.ISO_8859_1);
            inRow = text.contains("row>") || text.contains("row ") ? 0 : inRow + count;
            inText = text.indexOf('<') >= 0 ? 0 : inText + count;
            if ((name.contains("worksheets/") && inRow > 16L * TableLimits.LINE_CHARACTERS)
                    || (name.endsWith(".xml") && inText > TableLimits.LINE_CHARACTERS)) {
                throw tooLarge(source, TableLimits.LINE_CHARACTERS, "for one row or cell");
            }
            if (name.contains("sharedstrings")) {
                if (size > TableLimits.STRING_BYTES) {
                    throw tooLarge(source, TableLimits.STRING_BYTES, "for a workbook's text, unpacked");
                }
                TableLimits.requireMemory(source, 3 * size);
            }
        }
        return size;
    }
}
