package org.webpanel.study.internal.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What one quick pass over a text file's bytes shows.
 *
 * @param lines those that are not blank, counted only as far as the largest limit
 * @param sample for telling the encoding: the text from the first byte that is not ASCII, wherever that is
 */
record TextScan(long lines, byte[] sample) {
    private static final int BLOCK = 1 << 16;

    static TextScan of(Path file) throws IOException {
        long lines = 0;
        boolean filled = false;
        byte[] sample = {};
        byte[] block = new byte[BLOCK];
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            for (int size = BLOCK; size == BLOCK && lines <= TableLimits.HISTORY_SAMPLES + Table.HEAD_ROWS; ) {
                size = in.readNBytes(block, 0, BLOCK);
                int bits = 0;
                for (int k = 0; k < size; k++) {
                    byte next = block[k];
                    bits |= next;
                    if (next == '\n' || next == '\r') {
                        lines += filled ? 1 : 0;
                        filled = false;
                    } else {
                        filled |= next > ' ';
                    }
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
