package org.webpanel.study.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.study.internal.text.Spelling;

/** Reads the numbers of one file, which must all have the same decimal mark. */
final class NumberCells {
    private static final String EXPONENT = "(?:[eEdD][-+]?[0-9]{1,3})?";
    private static final Pattern PLAIN = Pattern.compile("[-+]?(?:[0-9]+(?:\\.[0-9]*|,[0-9]+)?|[.,][0-9]+)" + EXPONENT);

    /** With a mark between groups of three digits, which differs from the decimal mark. */
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9][0-9]{0,2}([.,'’ ])[0-9]{3}(?:\\1[0-9]{3})*(?:(?!\\1)([.,])[0-9]+)?");

    private static final Pattern WITH_UNIT = Pattern.compile("(.*?[0-9]) ?(\\p{L}.*)");

    /** Exact in binary, so that a product or quotient with an exact integer is rounded once, as a parser would. */
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(16).toArray();

    private final TableSource source;

    /** Zero until a cell shows it. */
    private char mark;

    /** Takes the cells at the head of the columns that will be read. */
    NumberCells(TableSource source, List<String> sample, char separator) {
        this.source = source;
        List<String> numbers = sample.stream()
                .map(NumberCells::withoutUnit)
                .filter(NumberCells::looksNumeric)
                .toList();
        // A cell such as 1,500 could have either mark, so the others decide.
        Optional<Character> shown = numbers.stream()
                .map(NumberCells::markShownBy)
                .filter(own -> own != 0)
                .findFirst();
        if (!source.setting("decimal").isEmpty()) {
            mark = source.setting("decimal").charAt(0);
        } else if (shown.isPresent()) {
            mark = shown.get();
        } else {
            // Programs write 1.500 for one and a half, but then not 950 beside it.
            boolean wholes = numbers.stream().anyMatch(cell -> cell.matches("[-+]?[0-9]{3}"));
            numbers.stream()
                    .filter(cell -> lastMark(cell) == ','
                            ? separator != ';'
                            : lastMark(cell) == '.' && wholes && separator != ',')
                    .findFirst()
                    .ifPresent(cell -> {
                        throw source.fault(
                                "a number such as " + cell + " could have a decimal mark or a thousands separator; set "
                                        + source.keyOf("decimal") + " to \",\" or \".\"");
                    });
        }
    }

    /** The decimal mark that a number proves; zero if it proves none. */
    private static char markShownBy(String cell) {
        Matcher grouped = GROUPED.matcher(cell);
        char last = lastMark(cell);
        if (last == 0 || !grouped.matches() || grouped.group(2) != null) {
            return last;
        }
        return cell.indexOf(last) == cell.lastIndexOf(last) ? 0 : last == '.' ? ',' : '.';
    }

    /** What follows the number in a cell such as "12 mm"; or empty text. */
    static String unitAfter(String cell) {
        Matcher parts = WITH_UNIT.matcher(cell);
        return cell.length() < 60 && !looksNumeric(cell) && parts.matches() && looksNumeric(parts.group(1))
                ? parts.group(2)
                : "";
    }

    private static String withoutUnit(String cell) {
        return cell.substring(0, cell.length() - unitAfter(cell).length()).strip();
    }

    /** For a cell that looks numeric; NaN if it cannot have this decimal mark. */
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

    /** A cell may repeat its column's unit. */
    double read(TableRow row, Column column) {
        String cell = row.cell(column.index());
        double value = short15(cell);
        if (!Double.isNaN(value)) {
            return value;
        }
        boolean repeats = !column.unit().isEmpty()
                && cell.length() > column.unit().length()
                && cell.regionMatches(
                        true,
                        cell.length() - column.unit().length(),
                        column.unit(),
                        0,
                        column.unit().length())
                && unitAfter(cell).equalsIgnoreCase(column.unit());
        return any(row, column.index(), repeats ? withoutUnit(cell) : cell);
    }

    double read(TableRow row, int column) {
        double value = short15(row.cell(column));
        return Double.isNaN(value) ? any(row, column, row.cell(column)) : value;
    }

    private double any(TableRow row, int column, String cell) {
        double value = parsed(row, column, cell);
        if (!(Math.abs(value) <= 1e20)) {
            throw source.fault(
                    row.number(),
                    "column " + (column + 1) + " has " + Spelling.quote(cell)
                            + ", which is too large to be a reading; correct or remove the row");
        }
        return value;
    }

    /** The usual cell, of up to 15 digits and the known mark, at a tenth of a general parser's cost; otherwise NaN. */
    private double short15(String cell) {
        long digits = 0;
        int count = 0;
        int point = -1;
        boolean negative = cell.startsWith("-");
        for (int k = negative ? 1 : 0; k < cell.length(); k++) {
            char c = cell.charAt(k);
            if (c >= '0' && c <= '9' && count < 15) {
                digits = 10 * digits + (c - '0');
                count++;
            } else if (c == mark && mark != 0 && point < 0) {
                point = count;
            } else {
                return Double.NaN;
            }
        }
        return count == 0 ? Double.NaN : (negative ? -digits : digits) / POWERS[point < 0 ? 0 : count - point];
    }

    private double parsed(TableRow row, int column, String cell) {
        if (cell.chars().allMatch(c -> (c >= '0' && c <= '9') || "-+eE".indexOf(c) >= 0 || (c == '.' && mark == '.'))) {
            try {
                return Double.parseDouble(cell);
            } catch (NumberFormatException e) {
                throw notANumber(source, row, column);
            }
        }
        if (!looksNumeric(cell)) {
            throw notANumber(source, row, column);
        }
        if (mark == 0) {
            mark = markShownBy(cell) != 0 ? markShownBy(cell) : lastMark(cell);
        }
        double value = valueWith(mark, cell);
        if (Double.isNaN(value)) {
            throw source.fault(
                    row.number(),
                    "column " + (column + 1) + " has " + Spelling.quote(cell) + ", but the file's decimal mark is \""
                            + mark + "\"; use one mark throughout");
        }
        return value;
    }

    static InvalidInputException notANumber(TableSource source, TableRow row, int column) {
        String cell = row.cell(column);
        return source.fault(
                row.number(),
                "column " + (column + 1) + (cell.isEmpty() ? " is empty" : " has " + Spelling.quote(cell))
                        + " where a number must be; correct or remove the row");
    }
}
