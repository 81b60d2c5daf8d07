package org.webpanel.report.internal.plot;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * This encoder uses no row filter, whereas ImageIO tries five on every row. With ImageIO, a cold run of the reference
 * panel took 6.2 s of processor time in place of 4.6 s (medians of five), for pictures that were 14% smaller.
 */
final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};

    private Png() {}

    /** The pixels are 0xRRGGBB, row by row. */
    static byte[] of(int[] pixels, int width, int height) throws IOException {
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(3);
        try (OutputStream packed = new DeflaterOutputStream(rows, deflater, 1 << 16)) {
            // Each row starts with its filter: none.
            byte[] row = new byte[1 + 3 * width];
            for (int y = 0; y < height; y++) {
                unpack(pixels, y * width, row);
                packed.write(row);
            }
        } finally {
            deflater.end();
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(SIGNATURE);
        // The header declares true colour with eight bits a channel.
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) 8)
                        .put((byte) 2)
                        .array());
        chunk(file, "IDAT", rows.toByteArray());
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static void unpack(int[] pixels, int first, byte[] row) {
        for (int at = 1, k = first; at < row.length; at += 3, k++) {
            row[at] = (byte) (pixels[k] >> 16);
            row[at + 1] = (byte) (pixels[k] >> 8);
            row[at + 2] = (byte) pixels[k];
        }
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] data) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        CRC32 crc = new CRC32();
        crc.update(chunk.array(), 4, 4 + data.length);
        file.write(chunk.putInt((int) crc.getValue()).array());
    }
}
