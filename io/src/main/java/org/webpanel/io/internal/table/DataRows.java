package org.webpanel.io.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the numbers in a table's rows. It leaves out what is plainly no reading, and refuses what is doubtful. */
final class DataRows {
    private static final Pattern RULE = Pattern.compile("|[-=_*#]{4,}|[=_*#]{3}");

    /** Matches a comment, the end of a code fence, or a logger's last word. */
    private static final Pattern REMARK =
            Pattern.compile("(?is)(?:#+|%)(?:\\s.*)?|//.*|```|[\\[#*]*(?:end(?:[ _]of[ _]\\w+)?|eof)[\\]*]*");

    private static final Pattern SUMMARY =
            Pattern.compile("(?iu)(?:(?:sub)?totals?|summ?e?|mean|average|avg|max(?:imum)?|min(?:imum)?"
                    + "|std\\w*|mittel\\w*|moyenne|合計|平均値?|最大値?|最小値?)[.:]?");

    /** Receives each row's numbers, in the file's unit. The array is used again for the next row. */
    interface Sink {
        void accept(long row, double[] values);
    }

    private final Layout layout;
    private final DataStart start;
    private final Table table;
    private final List<Column> used;
    private final int[] indices;
    private final Sink sink;
    private final NumberCells numbers;
    private final Gaps gaps;
    private final double[] values;

    /** A history must have the same name in this column throughout. It is -1 if no column names the channel. */
    private final int channelColumn;

    private final String channel;

    /** The first row with an odd label since the last usual row. At the end of a table it is a summary. */
    private @Nullable TableRow oddRow;

    /** In a single column, a row of stars or hashes is an overload if readings follow it. */
    private @Nullable TableRow starredRow;

    private boolean hasOddRows;

    private DataRows(Layout layout, List<Column> used, Sink sink) {
        this.layout = layout;
        this.used = used;
        this.sink = sink;
        start = layout.start;
        table = layout.table;
        indices = used.stream().mapToInt(Column::index).toArray();
        numbers = table.numbers(start.firstRow, indices);
        gaps = new Gaps(table);
        values = new double[indices.length];
        channelColumn = layout.kind.equals(HistoryColumn.KIND) ? HistoryColumn.channelColumn(layout) : -1;
        channel = table.head.get(start.firstRow).cell(channelColumn);
    }

    static boolean isRule(TableRow row) {
        return row.cells().stream()
                .allMatch(cell -> RULE.matcher(cell).matches() || (cell.equals("---") && row.width() > 1));
    }

    static boolean isRemark(TableRow row) {
        String first = row.cell(0);
        return !row.startsWithDigit(0)
                && ((REMARK.matcher(first).matches() && !(first.matches("##+") && row.hasNumbers()))
                        || isRule(row)
                        || (first.startsWith("#") && !Gaps.isUsualMark(first) && !row.hasNumbers()));
    }

    /** Returns the number of rows skipped for a gap. Undeclared codes are looked for in the last of the columns. */
    static long read(Layout layout, List<Column> used, Sink sink) {
        DataRows rows = new DataRows(layout, used, sink);
        rows.table.forEachRow(layout.start.firstRow, rows::readUsual, rows::read);
        TableRow odd = rows.oddRow;
        if (odd != null
                && !(rows.hasOddRows && odd.cell(layout.start.labelColumn).isEmpty())) {
            rows.refuseLabel(odd);
        }
        return rows.gaps.finish();
    }

    /** Reads a line to which no rule of {@link #read(TableRow)} applies, without making strings of its cells. */
    private boolean readUsual(TextLine line) {
        if (line.width != start.width
                || !line.isSimple()
                || oddRow != null
                || starredRow != null
                || (channelColumn >= 0 && !line.holds(channelColumn, channel))) {
            return false;
        }
        for (int k = 0; k < values.length; k++) {
            values[k] = line.value(indices[k], numbers);
            if (!gaps.isReading(values[k])) {
                return false;
            }
        }
        if (start.labelColumn >= line.width
                || !line.startsLikeNumber(start.labelColumn)
                || (start.labelColumn > 0 && !line.isEmpty(0))) {
            return false;
        }
        pass(line.number);
        return true;
    }

    private void read(TableRow row) {
        if (isRemark(row)) {
            table.addComment(row);
            boolean starred = start.width == start.labelColumn + 1
                    && row.cell(start.labelColumn).matches("[*#]{3,}");
            starredRow = starred && starredRow == null ? row : starredRow;
            return;
        }
        if (starredRow != null) {
            gaps.skip(starredRow, start.labelColumn);
            starredRow = null;
        }
        if (start.isPointCount(row)) {
            return;
        }
        requireAligned(row);
        checkLabel(row);
        if (!row.cell(channelColumn).equals(channel)) {
            throw table.source.fault(
                    row.number(),
                    row.describe(channelColumn)
                            + ", so the file has several channels in one column; keep the rows of one");
        }
        for (int k = 0; k < values.length; k++) {
            values[k] = gaps.value(numbers, row, indices[k], used.get(k).unit());
            if (Double.isNaN(values[k])) {
                return;
            }
        }
        pass(row.number());
    }

    private void pass(long row) {
        gaps.watch(row, values[values.length - 1]);
        sink.accept(row, values);
    }

    /** A row whose time is spoilt is still read, unless it could be a summary. */
    private void checkLabel(TableRow row) {
        String label = row.cell(start.labelColumn);
        boolean word = !label.isEmpty() && Character.isLetter(label.charAt(0));
        if (start.width > 1
                && (SUMMARY.matcher(label).matches()
                        || SUMMARY.matcher(row.cell(0)).matches())) {
            refuseLabel(row);
        }
        if (start.startsWithDigit
                && (word || label.isEmpty())
                && !gaps.isMark(label)
                && used.stream().noneMatch(column -> column.index() == start.labelColumn)) {
            oddRow = oddRow == null ? row : oddRow;
        } else if (oddRow != null) {
            if (!hasOddRows) {
                table.warnings.add("In row " + oddRow.number() + " of the file, " + oddRow.describe(start.labelColumn)
                        + ", unlike the other rows. The row was read all the same.");
            }
            hasOddRows = true;
            oddRow = null;
        }
    }

    private void refuseLabel(TableRow row) {
        throw table.source.fault(
                row.number(),
                row.describe(row.cell(0).isEmpty() ? start.labelColumn : 0)
                        + ", unlike the other rows. Correct the row, or remove it if it is a summary"
                        + " or starts a second table");
    }

    /** A stray separator moves the later values to the right, and a lost value among spaces moves them to the left. */
    private void requireAligned(TableRow row) {
        boolean spaced = table.separator == ' ';
        String problem = "";
        if (spaced
                && layout.columns.stream()
                        .anyMatch(column -> row.cell(column.index() - 1).equals("-"))) {
            problem = "a - that could be a number's sign or an empty cell";
        } else if (table.separator != Table.SHEET && row.width() > layout.width && row.isNumber(layout.width)) {
            problem = "more numbers than the other rows";
        } else if (spaced && row.width() < start.width && row.width() <= start.lastNumeric()) {
            problem = gaps.skips && start.width == 2 ? "" : "fewer numbers than the other rows";
        }
        if (!problem.isEmpty()) {
            throw table.source.fault(row.number(), "has " + problem + "; correct or remove the row");
        }
    }
}
