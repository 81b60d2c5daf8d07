package org.webpanel.study.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.study.internal.Spelling;

/** Reads the numbers of one file, which must all have the same decimal mark. */
final class NumberCells {
    private static final String EXPONENT = "(?:[eEdD][-+]?[0-9]{1,3})?";
    private static final Pattern PLAIN = Pattern.compile("[-+]?(?:[0-9]+(?:\\.[0-9]*|,[0-9]+)?|[.,][0-9]+)" + EXPONENT);

    /** With a mark between groups of three digits, which differs from the decimal mark. */
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\\1[0-9]{3})*(?:(?!\\1)([.,])[0-9]+)?");

    /** Exact in binary, so that a product or quotient with an exact integer is rounded once, as a parser would. */
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(16).toArray();

    private final TableSource source;

    /** Zero until a cell shows it. */
    private char mark;

    /** Takes the cells at the head of the columns that will be read. */
    NumberCells(TableSource source, List<String> sample, boolean semicolons) {
        this.source = source;
        List<String> numbers = sample.stream().filter(NumberCells::looksNumeric).toList();
        // A cell such as 1,500 could have either mark, so the others decide.
        Optional<String> telling = numbers.stream()
                .filter(cell -> lastMark(cell) != 0 && !couldBeEither(cell))
                .findFirst();
        if (!source.decimal().isEmpty()) {
            mark = source.decimal().charAt(0);
        } else if (telling.isPresent()) {
            mark = lastMark(telling.get());
        } else if (!semicolons) {
            numbers.stream().filter(cell -> lastMark(cell) == ',').findFirst().ifPresent(cell -> {
                throw source.fault(
                        "a number such as " + cell + " could have a decimal comma or a thousands separator; set "
                                + source.option().apply("decimal") + " to \",\" or \".\"");
            });
        }
    }

    static boolean looksNumeric(String cell) {
        return cell.length() < 400
                && (PLAIN.matcher(cell).matches() || GROUPED.matcher(cell).matches());
    }

    private static boolean couldBeEither(String cell) {
        Matcher grouped = GROUPED.matcher(cell);
        return grouped.matches() && grouped.group(2) == null;
    }

    private static char lastMark(String cell) {
        int at = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
        return at < 0 ? 0 : cell.charAt(at);
    }

    double read(TableRow row, int column) {
        String cell = row.cell(column);
        double value = short15(cell);
        if (Double.isNaN(value)) {
            value = any(row, column);
        }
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

    private double any(TableRow row, int column) {
        String cell = row.cell(column);
        if (mark == '.'
                && cell.chars()
                        .allMatch(c ->
                                (c >= '0' && c <= '9') || c == '.' || c == '-' || c == '+' || c == 'e' || c == 'E')) {
            try {
                return Double.parseDouble(cell);
            } catch (NumberFormatException e) {
                throw notANumber(row, column);
            }
        }
        Matcher grouped = GROUPED.matcher(cell);
        String bare = cell;
        if (grouped.matches()
                && grouped.group(1).charAt(0) != mark
                && (mark != 0 || lastMark(grouped.group(1)) == 0 || grouped.group(2) != null)) {
            bare = cell.replace(grouped.group(1), "");
        }
        if (bare.length() >= 400 || !PLAIN.matcher(bare).matches()) {
            throw notANumber(row, column);
        }
        char own = lastMark(bare);
        if (own != 0 && mark != 0 && own != mark) {
            throw source.fault(
                    row.number(),
                    "column " + (column + 1) + " has " + Spelling.quote(cell) + ", but the file's decimal mark is \""
                            + mark + "\"; use one mark throughout");
        }
        mark = own == 0 ? mark : own;
        return Double.parseDouble(bare.replace(',', '.').replace('d', 'e').replace('D', 'e'));
    }

    private InvalidInputException notANumber(TableRow row, int column) {
        String cell = row.cell(column);
        return source.fault(
                row.number(),
                "column " + (column + 1) + (cell.isEmpty() ? " is empty" : " has " + Spelling.quote(cell))
                        + " where a number must be; correct or remove the row");
    }
}
