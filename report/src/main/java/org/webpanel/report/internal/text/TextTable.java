package org.webpanel.report.internal.text;

import java.util.List;
import java.util.stream.IntStream;

/** This class aligns rows of text in columns. */
public final class TextTable {
    private TextTable() {}

    /** Each cell is padded to the width of its column. */
    public static List<List<String>> padded(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> row.get(column)
                                + " ".repeat(widths[column] - row.get(column).length()))
                        .toList())
                .toList();
    }

    public static List<String> lines(List<List<String>> rows) {
        return padded(rows).stream()
                .map(row -> String.join("  ", row).stripTrailing())
                .toList();
    }
}
