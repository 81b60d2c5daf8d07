package org.webpanel.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.webpanel.solver.InvalidInputException;

/** Refuses a workbook that would unpack to too much. The sizes that it states may be false, so they are measured. */
final class WorkbookSize {
    private WorkbookSize() {}

    static void requireWithinLimits(TableSource source, ZipFile zip) throws IOException {
        requireTotal(source, zip.stream().mapToDouble(ZipEntry::getSize).sum());
        long total = 0;
        for (ZipEntry part : Collections.list(zip.entries())) {
            try (InputStream in = zip.getInputStream(part)) {
                total += measure(source, part.getName().toLowerCase(Locale.ROOT), in, total);
            }
        }
    }

    private static void requireTotal(TableSource source, double bytes) {
        if (bytes > source.limits().unpackedBytes()) {
            throw tooLarge(source, source.limits().unpackedBytes(), "for a workbook, unpacked");
        }
    }

    private static InvalidInputException tooLarge(TableSource source, long limit, String what) {
        return source.fault(
                "is past the limit of " + TableLimits.inWords(limit) + " " + what + "; save the sheet as CSV");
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
                if (size > source.limits().textBytes()) {
                    throw tooLarge(source, source.limits().textBytes(), "for a workbook's text, unpacked");
                }
                TableLimits.requireMemory(source, 3 * size);
            }
        }
        return size;
    }
}
