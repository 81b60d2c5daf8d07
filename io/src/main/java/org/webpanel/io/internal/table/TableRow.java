package org.webpanel.io.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.webpanel.io.internal.text.PlainText;
import org.webpanel.io.internal.text.Spelling;

/** A row has its number in the file, from 1, and its stripped cells, without the empty ones at the end. */
record TableRow(long number, List<String> cells) {
    private static final Pattern PADDED = Pattern.compile("^([-+]) ++(?=[0-9.,]++$)");

    static TableRow of(long number, List<String> given) {
        String[] cells = new String[given.size()];
        int width = 0;
        for (int k = 0; k < cells.length; k++) {
            cells[k] = withSignJoined(PlainText.of(given.get(k)).strip());
            width = cells[k].isEmpty() ? width : k + 1;
        }
        return new TableRow(number, Arrays.asList(cells).subList(0, width));
    }

    /** Loggers pad a number to a fixed width between its sign and its digits. */
    private static String withSignJoined(String cell) {
        return cell.length() > 2 && cell.charAt(1) == ' ' ? PADDED.matcher(cell).replaceFirst("$1") : cell;
    }

    int width() {
        return cells.size();
    }

    String cell(int column) {
        return column >= 0 && column < width() ? cells.get(column) : "";
    }

    /** Says what a cell holds, for a message. */
    String describe(int column) {
        return "column " + (column + 1)
                + (cell(column).isEmpty() ? " is empty" : " has " + Spelling.quote(cell(column)));
    }

    boolean isNumber(int column) {
        return NumberCells.looksNumeric(cell(column));
    }

    /** Numbers, dates and times all count as starting with a digit. */
    boolean startsWithDigit(int column) {
        String cell = cell(column);
        return !cell.isEmpty() && (Character.isDigit(cell.charAt(0)) || isNumber(column));
    }

    int[] numericColumns() {
        return IntStream.range(0, width()).filter(this::isNumber).toArray();
    }

    boolean hasNumbers() {
        return IntStream.range(0, width()).anyMatch(this::isNumber);
    }
}
