package org.webpanel.study.internal.table;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.webpanel.study.internal.text.Spelling;

/** Passes on a table's rows of data. It leaves out only what is plainly no reading, and refuses what is doubtful. */
final class DataRows {
    private static final Pattern RULE = Pattern.compile("|[-=_*]{3,}");

    /** A comment, the end of a code fence, or a logger's last word. A spreadsheet's #N/A is none. */
    private static final Pattern REMARK =
            Pattern.compile("(?is)(?:#|%|//)(?:\\s.*)?|//.*|```|\\[?(?:end(?: of \\w+)?|eof)\\]?");

    private DataRows() {}

    static boolean isRule(TableRow row) {
        return row.cells().stream().allMatch(cell -> RULE.matcher(cell).matches());
    }

    static boolean isRemark(TableRow row) {
        return !row.startsWithDigit(0) && (REMARK.matcher(row.cell(0)).matches() || isRule(row));
    }

    static void forEach(Layout layout, Consumer<TableRow> action) {
        Table table = layout.table;
        int widest = layout.header.stream().mapToInt(TableRow::width).reduce(layout.start.width, Math::max);
        table.forEachRow(layout.start.firstRow, row -> {
            // The usual row is told by its first character, since there may be a hundred million.
            char first = row.cell(0).isEmpty() ? ' ' : row.cell(0).charAt(0);
            if (!Character.isDigit(first) && !(first == '-' && !row.cell(0).startsWith("--"))) {
                if (isRemark(row)) {
                    return;
                }
                if (layout.start.startsWithDigit && Character.isLetter(first) && layout.start.width > 1) {
                    throw table.source.fault(
                            row.number(),
                            "begins with " + Spelling.quote(row.cell(0))
                                    + " where a number or a time must be. Correct the row, or"
                                    + " remove it if it is a summary or starts"
                                    + " a second table");
                }
            }
            if (table.separator != Table.SHEET && row.width() > widest && row.isNumber(widest)) {
                // A stray separator may have split a value.
                throw table.source.fault(row.number(), "has more numbers than the other rows; correct or remove it");
            }
            if (table.separator == ' '
                    && row.width() < layout.start.width
                    && layout.columns.stream().anyMatch(column -> column.index() >= row.width())) {
                // Spaces leave no empty cell, so the later values have moved left.
                throw table.source.fault(row.number(), "has fewer numbers than the other rows; correct or remove it");
            }
            action.accept(row);
        });
    }
}
