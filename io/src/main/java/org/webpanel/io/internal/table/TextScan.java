package org.webpanel.io.internal.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;

/**
 * What one quick pass over a text file shows. It tests eight bytes at a time, so that a file past a limit is refused
 * within a second or two.
 *
 * @param lines counts the lines that are not empty
 * @param sample holds the text round the first byte that is not ASCII, from which the encoding is told
 */
record TextScan(long lines, byte[] sample) {
    private static final int BLOCK = 1 << 16;
    private static final long EACH_BYTE = 0x0101_0101_0101_0101L;
    private static final long LOW_BITS = 0x7F * EACH_BYTE;

    static TextScan of(TableSource source) throws IOException {
        long feeds = 0;
        long returns = 0;
        long filled = 0;
        long blankBytes = 0;
        long previous = ~LOW_BITS;
        byte[] sample = {};
        ByteBuffer block = ByteBuffer.allocate(BLOCK).order(ByteOrder.LITTLE_ENDIAN);
        try (FileChannel file = FileChannel.open(source.file())) {
            for (int size = file.read(block); size > 0; size = file.read(block.clear())) {
                // Line feeds fill the last block, which also ends a last line that has no line end.
                Arrays.fill(block.array(), size, BLOCK, (byte) '\n');
                long bits = 0;
                long visible = 0;
                for (int k = 0; k < Math.min(size + 1, BLOCK); k += Long.BYTES) {
                    long word = block.getLong(k);
                    long feed = bytesEqualTo('\n', word);
                    long ends = feed | bytesEqualTo('\r', word);
                    feeds += Long.bitCount(feed);
                    returns += Long.bitCount(ends ^ feed);
                    filled += Long.bitCount(ends & ~((ends << 8) | (previous >>> 56)));
                    previous = ends;
                    bits |= word;
                    visible |= word | ((word & LOW_BITS) + (0x7F - ' ') * EACH_BYTE);
                }
                blankBytes += (visible & ~LOW_BITS) == 0 ? size : 0;
                if (Math.max(blankBytes, Math.max(feeds, returns) - 3 * filled)
                        > source.limits().blankBytes()) {
                    throw source.fault("is past the limit of "
                            + TableLimits.inWords(source.limits().blankBytes()) + " of blank lines; remove them");
                }
                if ((bits & ~LOW_BITS) != 0 && sample.length == 0) {
                    ByteBuffer text = ByteBuffer.allocate(2 * BLOCK);
                    file.read(text, file.position() - size);
                    sample = Arrays.copyOf(text.array(), text.position());
                }
            }
        }
        // In UTF-16 a zero byte stands between a return and its line feed, so that both seem to end a line.
        return new TextScan(Math.min(filled, Math.max(feeds, returns)), sample);
    }

    /** Sets the high bit of each byte that equals the character, and clears all other bits. */
    private static long bytesEqualTo(char wanted, long word) {
        long difference = word ^ (wanted * EACH_BYTE);
        return ~(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
    }
}
