package org.webpanel.io.internal.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.webpanel.solver.InvalidInputException;

/** Reads the numbers of one file, which must all have the same decimal mark. */
final class NumberCells {
    private static final String EXPONENT = "(?:[eEdD][-+]?[0-9]{1,3})?";
    private static final Pattern PLAIN = Pattern.compile("[-+]?(?:[0-9]+(?:\\.[0-9]*|,[0-9]+)?|[.,][0-9]+)" + EXPONENT);

    /** Matches a number with a mark, other than the decimal mark, between groups of three digits. */
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9][0-9]{0,2}([.,'’ ])[0-9]{3}(?:\\1[0-9]{3})*(?:(?!\\1)([.,])[0-9]+)?");

    private static final Pattern WITH_UNIT = Pattern.compile("(.*?[0-9]) ?((?![eE][-+]?[0-9])[\\p{L}%‰].*)");

    /** A larger number is a logger's code, such as 1e30, and no reading. */
    static final double LARGEST = 1e20;

    private final TableSource source;
    private final char[] digits = new char[40];

    /** The decimal mark is zero until a cell shows it. */
    private char mark;

    /** The sample holds the cells at the head of the columns that will be read. */
    NumberCells(TableSource source, List<String> sample, char separator, boolean oneColumn) {
        this.source = source;
        List<String> numbers = numbersAmong(sample);
        mark = source.setting("decimal").isEmpty()
                ? markShownBy(numbers)
                : source.setting("decimal").charAt(0);
        // Programs write 1.500 for one and a half, but then not 950 beside it.
        boolean wholes = numbers.stream().anyMatch(cell -> cell.matches("[-+]?[0-9]{3}"));
        boolean doubtfulComma = separator != ';' || (wholes && oneColumn);
        requireKnownMark(
                numbers.stream().filter(cell -> lastMark(cell) == ',' ? doubtfulComma : wholes && separator != ','));
    }

    /** Refuses any of these cells whose value depends on a decimal mark that the file does not show. */
    void requireKnownMark(Stream<String> cells) {
        cells.filter(cell -> mark == 0 && lastMark(cell) != 0 && looksNumeric(cell))
                .findFirst()
                .ifPresent(cell -> {
                    throw source.fault(
                            "a number such as " + cell + " could have a decimal mark or a thousands separator; set "
                                    + source.keyOf("decimal") + " to \",\" or \".\"");
                });
    }

    private static List<String> numbersAmong(List<String> cells) {
        return cells.stream()
                .map(NumberCells::withoutUnit)
                .filter(NumberCells::looksNumeric)
                .toList();
    }

    /** Returns the values of the cells that have one. It refuses nothing, so it suits a column that may go unused. */
    static double[] sample(List<String> cells) {
        List<String> numbers = numbersAmong(cells);
        char shown = markShownBy(numbers);
        return numbers.stream()
                .mapToDouble(cell -> valueWith(shown == 0 ? lastMark(cell) : shown, cell))
                .filter(value -> Math.abs(value) <= LARGEST)
                .toArray();
    }

    /** A cell such as 1,500 could have either mark, so the other cells decide. */
    private static char markShownBy(List<String> numbers) {
        return numbers.stream()
                .map(NumberCells::markShownBy)
                .filter(own -> own != 0)
                .findFirst()
                .orElse('\0');
    }

    /** Returns the decimal mark that a number proves, or zero if it proves none. */
    private static char markShownBy(String cell) {
        Matcher grouped = GROUPED.matcher(cell);
        char last = lastMark(cell);
        if (last == 0 || !grouped.matches() || grouped.group(2) != null) {
            return last;
        }
        return cell.indexOf(last) == cell.lastIndexOf(last) ? 0 : last == '.' ? ',' : '.';
    }

    /** Returns what follows the number in a cell such as "12 mm", or else empty text. */
    static String unitAfter(String cell) {
        Matcher parts = WITH_UNIT.matcher(cell);
        return cell.length() < 60 && !looksNumeric(cell) && parts.matches() && looksNumeric(parts.group(1))
                ? parts.group(2)
                : "";
    }

    private static String withoutUnit(String cell) {
        return cell.substring(0, cell.length() - unitAfter(cell).length()).strip();
    }

    /** Reads a cell that looks numeric, and returns NaN if it cannot have this decimal mark. */
    static double valueWith(char mark, String cell) {
        Matcher grouped = GROUPED.matcher(cell);
        String bare =
                grouped.matches() && grouped.group(1).charAt(0) != mark ? cell.replace(grouped.group(1), "") : cell;
        char own = lastMark(bare);
        return PLAIN.matcher(bare).matches() && (own == 0 || own == mark)
                ? Double.parseDouble(bare.replace(',', '.').replace('d', 'e').replace('D', 'e'))
                : Double.NaN;
    }

    static boolean looksNumeric(String cell) {
        return !cell.isEmpty()
                && cell.charAt(0) <= '9'
                && cell.length() < 400
                && (PLAIN.matcher(cell).matches() || GROUPED.matcher(cell).matches());
    }

    private static char lastMark(String cell) {
        int at = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
        return at < 0 ? 0 : cell.charAt(at);
    }

    /** Reads a cell that must hold a number. */
    double read(TableRow row, int column) {
        double value = parse(row, column, "");
        if (!(Math.abs(value) <= LARGEST)) {
            throw notANumber(source, row, column);
        }
        return value;
    }

    /** Returns NaN for a cell that holds no number. The cell may repeat its column's unit. */
    double parse(TableRow row, int column, String unit) {
        String written = row.cell(column);
        double value = plain(written.toCharArray(), 0, written.length());
        if (!Double.isNaN(value)) {
            return value;
        }
        String cell = unitAfter(written).equalsIgnoreCase(unit) ? withoutUnit(written) : written;
        if (!looksNumeric(cell)) {
            return Double.NaN;
        }
        if (mark == 0) {
            mark = markShownBy(cell) != 0 ? markShownBy(cell) : lastMark(cell);
        }
        value = valueWith(mark, cell);
        if (Double.isNaN(value)) {
            throw source.fault(
                    row.number(),
                    row.describe(column) + ", but the file's decimal mark is \"" + mark
                            + "\"; use one mark throughout");
        }
        return value;
    }

    /** Quickly reads the usual cell, with the known mark and no groups of digits. It returns NaN for any other. */
    double plain(char[] text, int from, int to) {
        int length = 0;
        for (int k = from; k < to; k++) {
            char c = text[k];
            if (c == ' ' && length == 0) {
                continue;
            }
            boolean point = c == mark && mark != 0;
            if (length == digits.length
                    || !((c >= '0' && c <= '9') || point || c == '-' || c == '+' || c == 'e' || c == 'E')) {
                return Double.NaN;
            }
            digits[length++] = point ? '.' : c;
        }
        try {
            // Adding zero turns -0 into 0.
            return length == 0 || digits[length - 1] < '.'
                    ? Double.NaN
                    : NumberInput.parseDouble(digits, 0, length, true) + 0.0;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    static InvalidInputException notANumber(TableSource source, TableRow row, int column) {
        return source.fault(
                row.number(),
                row.describe(column)
                        + (row.cell(column).equals(SheetRows.UNCALCULATED)
                                ? "; recalculate all formulas in a spreadsheet program, and save the workbook again"
                                : " where a number must be; correct the row, or if that marks a lost reading,"
                                        + " list it in "
                                        + source.keyOf("missing")));
    }
}
