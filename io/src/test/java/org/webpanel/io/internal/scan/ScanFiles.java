package org.webpanel.io.internal.scan;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes points in the formats of scans, following the formats' own descriptions and not the readers. */
final class ScanFiles {
    private ScanFiles() {}

    static byte[] text(String header, String row, List<double[]> points) {
        return points.stream()
                .map(point -> String.format(Locale.ROOT, row, point[0], point[1], point[2]))
                .collect(Collectors.joining("\n", header, "\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    static byte[] ply(List<double[]> points) {
        return ply(points, ByteOrder.LITTLE_ENDIAN, "double");
    }

    /** The vertices stand between two other elements, and have z, x and y among other properties. */
    static byte[] ply(List<double[]> points, ByteOrder order, String type) {
        String header = "ply\nformat binary_" + (order.equals(ByteOrder.BIG_ENDIAN) ? "big" : "little")
                + "_endian 1.0\ncomment made by a test\nelement camera 1\nproperty list uchar short view\n"
                + "element vertex " + points.size() + "\nproperty uchar red\nproperty " + type + " z\nproperty " + type
                + " x\nproperty list ushort uchar tags\nproperty " + type + " y\n"
                + "element face 1\nproperty list uchar int vertex_indices\nend_header\n";
        ByteBuffer bytes =
                ByteBuffer.allocate(header.length() + 30 * points.size() + 20).order(order);
        bytes.put(header.getBytes(StandardCharsets.US_ASCII)).put((byte) 2).putInt(7);
        for (double[] point : points) {
            put(put(bytes.put((byte) 200), type, point[2]), type, point[0]);
            put(bytes.putShort((short) 1).put((byte) 9), type, point[1]);
        }
        bytes.put((byte) 3).putInt(0).putInt(1).putInt(2);
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    private static ByteBuffer put(ByteBuffer bytes, String type, double value) {
        return switch (type) {
            case "double", "float64" -> bytes.putDouble(value);
            case "float", "float32" -> bytes.putFloat((float) value);
            case "int", "uint32" -> bytes.putInt((int) Math.round(value));
            case "short", "ushort" -> bytes.putShort((short) Math.round(value));
            default -> bytes.put((byte) Math.round(value));
        };
    }

    /** The records have three extra bytes, and a variable-length record stands before them. */
    static byte[] las(List<double[]> points, int minor, int format, double scale) {
        int header = minor == 4 ? 375 : minor == 3 ? 235 : 227;
        int start = header + 54;
        int length = new int[] {20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67}[format] + 3;
        ByteBuffer bytes = ByteBuffer.allocate(start + length * points.size()).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("LASF".getBytes(StandardCharsets.US_ASCII))
                .put(24, (byte) 1)
                .put(25, (byte) minor)
                .putShort(94, (short) header)
                .putInt(96, start)
                .putInt(100, 1)
                .put(104, (byte) format)
                .putShort(105, (short) length)
                .putInt(107, format < 6 ? points.size() : 0);
        if (minor == 4) {
            bytes.putLong(247, points.size());
        }
        for (int axis = 0; axis < 3; axis++) {
            double offset = Math.ceil(points.get(0)[axis]);
            bytes.putDouble(131 + 8 * axis, scale).putDouble(155 + 8 * axis, offset);
            for (int k = 0; k < points.size(); k++) {
                bytes.putInt(start + length * k + 4 * axis, (int) Math.round((points.get(k)[axis] - offset) / scale));
            }
        }
        return bytes.array();
    }
}
