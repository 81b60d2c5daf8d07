package org.webpanel.study.internal.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;

/**
 * What one quick pass over a text file's bytes shows.
 *
 * @param lines counts the lines that are not blank, but only as far as the largest limit
 * @param sample holds the text round the first byte that is not ASCII, from which the encoding is told
 */
record TextScan(long lines, byte[] sample) {
    private static final int BLOCK = 1 << 16;

    static TextScan of(TableSource source) throws IOException {
        long lines = 0;
        long blanks = 0;
        long lineStart = 0;
        boolean filled = false;
        byte[] sample = {};
        byte[] block = new byte[BLOCK];
        try (InputStream in = new BufferedInputStream(Files.newInputStream(source.file()))) {
            for (int size = BLOCK; size == BLOCK && lines <= source.limits().historySamples() + Table.HEAD_ROWS; ) {
                size = in.readNBytes(block, 0, BLOCK);
                int bits = 0;
                for (int k = 0; k < size; k++) {
                    byte next = block[k];
                    bits |= next;
                    if (next == '\n' || next == '\r') {
                        lines += filled ? 1 : 0;
                        blanks += filled ? 0 : k + 1 - lineStart;
                        lineStart = k + 1;
                        filled = false;
                    } else {
                        filled |= next > ' ' || next < 0;
                    }
                }
                lineStart -= size;
                if (blanks > source.limits().blankBytes() + 4 * lines) {
                    throw source.fault("is past the limit of "
                            + TableLimits.inWords(source.limits().blankBytes()) + " of blank lines; remove them");
                }
                if (bits < 0 && sample.length == 0) {
                    in.mark(BLOCK);
                    byte[] more = in.readNBytes(BLOCK);
                    in.reset();
                    sample = ByteBuffer.allocate(size + more.length)
                            .put(block, 0, size)
                            .put(more)
                            .array();
                }
            }
        }
        return new TextScan(lines + (filled ? 1 : 0), sample);
    }
}
