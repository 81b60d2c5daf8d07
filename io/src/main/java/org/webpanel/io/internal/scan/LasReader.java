package org.webpanel.io.internal.scan;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.webpanel.io.internal.table.TableSource;

/** Reads an uncompressed LAS file, of the ASPRS's versions 1.0 to 1.4. */
final class LasReader {
    static final String COMPRESSED =
            "is a compressed LAZ file, which cannot be read; unpack it to LAS, as with laszip or CloudCompare";

    // These are the positions of the header's fields, in bytes.
    private static final int VERSION = 24;
    private static final int POINTS_START = 96;
    private static final int POINT_FORMAT = 104;
    private static final int RECORD_LENGTH = 105;
    private static final int LEGACY_COUNT = 107;
    private static final int SCALES = 131;
    private static final int OFFSETS = 155;
    private static final int WAVEFORMS_START = 227;
    private static final int EXTENDED_RECORDS_START = 235;
    private static final int COUNT = 247;

    /** The header has at least this many bytes in each minor version. */
    private static final int[] HEADER_BYTES = {227, 227, 227, 235, 375};

    /** A record has at least this many bytes in each point format. All begin with X, Y and Z as integers. */
    private static final int[] RECORD_BYTES = {20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};

    /** This byte of a record has the flag of a withheld point, which the standard says to treat as deleted. */
    private static final int FLAGS = 15;

    private LasReader() {}

    static void read(TableSource source, ScanInput input, ScanPoints points) throws IOException {
        long size = input.remaining();
        ByteBuffer header = input.bytes(HEADER_BYTES[0]).order(ByteOrder.LITTLE_ENDIAN);
        int minor = Byte.toUnsignedInt(header.get(VERSION + 1));
        if (header.get(VERSION) != 1 || minor >= HEADER_BYTES.length) {
            throw source.fault("is LAS " + Byte.toUnsignedInt(header.get(VERSION)) + "." + minor
                    + ", which cannot be read; export it as LAS 1.4 or earlier");
        }
        input.bytes(HEADER_BYTES[minor]);
        int format = Byte.toUnsignedInt(header.get(POINT_FORMAT));
        // LASzip marks its files in the two highest bits of the format.
        if (format >= 64) {
            throw source.fault(COMPRESSED);
        }
        int length = Short.toUnsignedInt(header.getShort(RECORD_LENGTH));
        long start = Integer.toUnsignedLong(header.getInt(POINTS_START));
        if (format >= RECORD_BYTES.length || length < RECORD_BYTES[format] || start < HEADER_BYTES[minor]) {
            throw source.fault("has an impossible LAS header, with records of " + length + " bytes in the point format "
                    + format + " from byte " + start + "; export the scan again");
        }
        double[] offsets = new double[3];
        double[] scales = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            scales[axis] = header.getDouble(SCALES + Double.BYTES * axis);
            offsets[axis] = header.getDouble(OFFSETS + Double.BYTES * axis);
            points.steps[axis] = Math.abs(scales[axis]);
            if (scales[axis] == 0 || !Double.isFinite(scales[axis] + offsets[axis])) {
                throw source.fault("has no valid scale and offset in its LAS header; export the scan again");
            }
        }
        long count = minor == 4 && header.getLong(COUNT) != 0
                ? header.getLong(COUNT)
                : Integer.toUnsignedLong(header.getInt(LEGACY_COUNT));
        long room = Math.max(0, endOfPoints(header, minor, start, size) - start) / length;
        if (Long.compareUnsigned(count, room) > 0) {
            throw source.fault("its header claims " + Long.toUnsignedString(count) + " points, but the file holds "
                    + room + "; the file is cut short or its header is wrong, so copy or export it again");
        }
        points.requireRoom(count);
        int withheld = format >= 6 ? 1 << 2 : minor > 0 ? 1 << 7 : 0;
        input.skip(start);
        for (long k = 0; k < count; k++) {
            ByteBuffer record = input.bytes(length);
            int at = record.position();
            if ((record.get(at + FLAGS) & withheld) != 0) {
                points.addInvalid();
            } else {
                points.add(
                        offsets[0] + scales[0] * record.getInt(at),
                        offsets[1] + scales[1] * record.getInt(at + Integer.BYTES),
                        offsets[2] + scales[2] * record.getInt(at + 2 * Integer.BYTES));
            }
            record.position(at + length);
        }
    }

    /** From version 1.3 on, other records may follow the points. */
    private static long endOfPoints(ByteBuffer header, int minor, long start, long size) {
        long end = size;
        for (long next : new long[] {
            minor >= 3 ? header.getLong(WAVEFORMS_START) : 0, minor >= 4 ? header.getLong(EXTENDED_RECORDS_START) : 0
        }) {
            end = next > start ? Math.min(end, next) : end;
        }
        return end;
    }
}
