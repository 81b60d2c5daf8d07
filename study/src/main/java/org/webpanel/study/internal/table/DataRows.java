package org.webpanel.study.internal.table;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.webpanel.study.internal.text.Spelling;

/** Passes on a table's rows of data. It leaves out only what is plainly no reading, and refuses what is doubtful. */
final class DataRows {
    private static final Pattern RULE = Pattern.compile("|[-=_*]{4,}|[=_*]{3}");

    /** A comment, the end of a code fence, or a logger's last word. A spreadsheet's #N/A is none. */
    private static final Pattern REMARK =
            Pattern.compile("(?is)(?:#|%|//)(?:\\s.*)?|//.*|```|\\[?(?:end(?: of \\w+)?|eof)\\]?");

    private static final Pattern SUMMARY =
            Pattern.compile("(?iu)(?:totals?|summ?e?|mean|average|avg|max(?:imum)?|min(?:imum)?"
                    + "|std\\w*|mittel\\w*|moyenne|合計|平均値?|最大値?|最小値?)[.:]?");

    private DataRows() {}

    static boolean isRule(TableRow row) {
        return row.cells().stream()
                .allMatch(cell -> RULE.matcher(cell).matches() || (cell.equals("---") && row.width() > 1));
    }

    static boolean isRemark(TableRow row) {
        return !row.startsWithDigit(0) && (REMARK.matcher(row.cell(0)).matches() || isRule(row));
    }

    static void forEach(Layout layout, Consumer<TableRow> action) {
        Table table = layout.table;
        int widest = layout.header.stream().mapToInt(TableRow::width).reduce(layout.start.width, Math::max);
        table.forEachRow(layout.start.firstRow, row -> {
            // The usual row is told by its first character, since there may be a hundred million.
            String label = row.cell(layout.start.lead);
            char first = label.isEmpty() ? ' ' : label.charAt(0);
            if (!Character.isDigit(first) && !(first == '-' && !label.startsWith("--"))) {
                if (isRemark(row)) {
                    return;
                }
                boolean unlike = layout.start.startsWithDigit && (Character.isLetter(first) || label.isEmpty());
                if (layout.start.width > 1 && (unlike || SUMMARY.matcher(label).matches())) {
                    throw table.source.fault(
                            row.number(),
                            "column " + (layout.start.lead + 1)
                                    + (label.isEmpty() ? " is empty" : " has " + Spelling.quote(label))
                                    + ", unlike the other rows. Correct the row, or remove it if"
                                    + " it is a summary or starts a second table");
                }
            }
            if (table.separator == ' '
                    && layout.columns.stream()
                            .anyMatch(column -> row.cell(column.index() - 1).equals("-"))) {
                throw table.source.fault(
                        row.number(),
                        "has a - that could be a number's sign or an empty cell; join it to its number, or remove it");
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
