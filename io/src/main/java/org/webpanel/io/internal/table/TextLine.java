package org.webpanel.io.internal.table;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.nio.CharBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The fields of the latest line of a text table. One buffer serves all lines, since there may be a hundred million. */
final class TextLine extends CsvCallbackHandler<TextLine> {
    private final TableSource source;
    private final boolean spaced;
    private final char[] text = new char[TableLimits.LINE_CHARACTERS];
    private final int[] starts = new int[TableLimits.COLUMNS + 1];
    private int count;
    private boolean simple;

    long number;

    /** The number of fields, without the empty ones at the end. */
    int width;

    TextLine(TableSource source, char separator) {
        this.source = source;
        spaced = separator == ' ';
    }

    @Override
    protected void beginRecord(long startingLine) {
        number = startingLine;
        count = 0;
        width = 0;
        simple = true;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        if (length == 0 && (spaced || count == TableLimits.COLUMNS)) {
            return;
        }
        if (count == TableLimits.COLUMNS || starts[count] + length > text.length) {
            throw source.fault(
                    number,
                    "is past the limit of " + TableLimits.COLUMNS
                            + " columns or 1 MB in a row; give one reading a row");
        }
        int end = starts[count];
        for (int k = offset; k < offset + length; k++) {
            char c = buffer[k];
            simple &= c >= ' ' && !(spaced && c > '9' && c != 'e' && c != 'E');
            text[end++] = c;
        }
        simple &= !spaced || text[end - 1] >= '0';
        starts[++count] = end;
        width = length > 0 ? count : width;
    }

    @Override
    protected @Nullable TextLine buildRecord() {
        return width == 0 ? null : this;
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return count;
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        // The parser is not asked to look for comments.
    }

    @Override
    protected void setEmpty() {
        // The width of an empty line is zero already.
    }

    /** A simple line has one cell for each field: no field holds a line break or joins its neighbour. */
    boolean isSimple() {
        return simple;
    }

    boolean isEmpty(int field) {
        return starts[field] == starts[field + 1];
    }

    boolean holds(int field, String cell) {
        return field < width
                && cell.contentEquals(CharBuffer.wrap(text, starts[field], starts[field + 1] - starts[field]));
    }

    boolean startsLikeNumber(int field) {
        int at = starts[field];
        while (at < starts[field + 1] - 1 && (text[at] == ' ' || text[at] == '-' || text[at] == '+')) {
            at++;
        }
        return at < starts[field + 1] && text[at] >= '0' && text[at] <= '9';
    }

    /** Returns NaN unless the field is a plain number. */
    double value(int field, NumberCells numbers) {
        return field < width ? numbers.plain(text, starts[field], starts[field + 1]) : Double.NaN;
    }

    List<String> fields() {
        return IntStream.range(0, width)
                .mapToObj(k -> new String(text, starts[k], starts[k + 1] - starts[k]))
                .toList();
    }
}
