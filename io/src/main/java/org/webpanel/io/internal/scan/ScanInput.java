package org.webpanel.io.internal.scan;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.webpanel.io.internal.table.TableSource;
import org.webpanel.io.internal.text.Spelling;
import org.webpanel.solver.InvalidInputException;

/** Reads a file once, as rows of words or as binary values. A PLY file has both, so one buffer serves the two. */
final class ScanInput {
    private static final int LONGEST_ROW = 1 << 20;
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");

    /** Programs write these for a ray that met nothing. */
    private static final Pattern NO_VALUE = Pattern.compile("(?i)[-+]?(?:nan(?:\\(\\w*\\))?|inf(?:inity)?)");

    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(19).toArray();

    private final TableSource source;
    private final InputStream in;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 17).limit(0);
    private long unread;

    private byte[] text = new byte[256];

    /** Word k of the row runs from bounds[k] up to bounds[k + 1] in the text, which has no spaces. */
    private int[] bounds = new int[257];

    private int words;
    private long row;

    ScanInput(TableSource source, InputStream in, long size) {
        this.source = source;
        this.in = in;
        unread = size;
    }

    long remaining() {
        return unread + buffer.remaining();
    }

    /** Returns the buffer with at least this many bytes in it. They must be no more than 65,535. */
    ByteBuffer bytes(int count) throws IOException {
        if (buffer.remaining() < count) {
            buffer.compact();
            int read = in.readNBytes(buffer.array(), buffer.position(), (int) Math.min(unread, buffer.remaining()));
            unread -= read;
            buffer.position(buffer.position() + read).flip();
            if (buffer.remaining() < count) {
                throw new EOFException();
            }
        }
        return buffer;
    }

    void skip(long count) throws IOException {
        for (long left = count; left > 0; ) {
            int step = (int) Math.min(left, bytes(1).remaining());
            buffer.position(buffer.position() + step);
            left -= step;
        }
    }

    /** Moves to the next row that is not blank, and tells whether there is one. */
    boolean nextRow() throws IOException {
        words = 0;
        while (words == 0 && remaining() > 0) {
            row++;
            readRow();
        }
        return words > 0;
    }

    private void readRow() throws IOException {
        int length = 0;
        boolean inWord = false;
        while (buffer.hasRemaining() || (unread > 0 && bytes(1).hasRemaining())) {
            byte next = buffer.get();
            if (next == '\n' || next == '\r') {
                if (next == '\r' && remaining() > 0 && bytes(1).get(buffer.position()) == '\n') {
                    buffer.get();
                }
                break;
            }
            if (next == ' ' || next == '\t') {
                inWord = false;
                continue;
            }
            if (length == text.length) {
                grow();
            }
            if (!inWord) {
                bounds[words++] = length;
                inWord = true;
            }
            text[length++] = next;
        }
        bounds[words] = length;
    }

    private void grow() {
        if (text.length >= LONGEST_ROW) {
            throw fault("is past the limit of 1 MB for a row; export the scan again");
        }
        text = Arrays.copyOf(text, 2 * text.length);
        bounds = Arrays.copyOf(bounds, text.length + 1);
    }

    int words() {
        return words;
    }

    /** Returns a word of the row, or empty text if the row is shorter. */
    String word(int index) {
        return index < words
                ? new String(text, bounds[index], bounds[index + 1] - bounds[index], StandardCharsets.UTF_8)
                : "";
    }

    /** Tells whether the row's first word is this one letter, without making a string of it. */
    boolean startsWith(char letter) {
        return bounds[1] == 1 && text[0] == letter;
    }

    /** Reads the usual number, of up to 18 digits and no exponent, at a tenth of a general parser's cost. */
    double number(int index) {
        if (index >= words) {
            throw fault("has too few numbers; correct or remove the row, or export the scan again");
        }
        boolean negative = text[bounds[index]] == '-';
        long digits = 0;
        int count = 0;
        int point = -1;
        for (int k = bounds[index] + (negative ? 1 : 0); k < bounds[index + 1]; k++) {
            if (text[k] >= '0' && text[k] <= '9' && count < POWERS.length - 1) {
                digits = 10 * digits + (text[k] - '0');
                count++;
            } else if (text[k] == '.' && point < 0) {
                point = count;
            } else {
                return parse(word(index));
            }
        }
        return count == 0
                ? parse(word(index))
                : (double) (negative ? -digits : digits) / POWERS[point < 0 ? 0 : count - point];
    }

    private double parse(String word) {
        if (word.length() < 100 && DECIMAL.matcher(word).matches()) {
            return Double.parseDouble(word);
        }
        if (NO_VALUE.matcher(word).matches()) {
            return Double.NaN;
        }
        throw fault("has " + Spelling.quote(word)
                + " where a number must be; correct or remove the row, or export the scan again with decimal points");
    }

    /** Returns a fault in the current row. */
    InvalidInputException fault(String problem) {
        return source.fault(row, problem);
    }
}
