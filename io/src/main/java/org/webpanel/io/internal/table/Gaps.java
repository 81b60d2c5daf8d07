package org.webpanel.io.internal.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.webpanel.io.internal.text.PlainText;
import org.webpanel.io.internal.text.Spelling;
import org.webpanel.model.internal.Numbers;

/** Applies the keys {@code missing} and {@code gaps} to the cells that hold no reading. */
final class Gaps {
    /** Matches what programs write for a lost reading, an overload or a spreadsheet's error. */
    private static final Pattern MARK = Pattern.compile("(?i)[-+]? ?(?:nan|inf(?:inity)?|∞|1\\.#\\w+|n/?a|null|none"
            + "|missing|err(?:or)?|o\\.?[lf]\\.?|ov[a-z]{1,2}|(?:ov|und)er[ _-]?(?:load|flow|range)?|burnout|open|欠測"
            + "|[-+*#?]+(?:\\.[*#]+)?|(?-i:#[A-Z/0]{2,8}[!?]?))");

    private static final double[] CODES_OF_EITHER_SIGN = {
        999,
        999.9,
        999.99,
        999.999,
        6999,
        7999,
        9999,
        9999.9,
        9999.99,
        9999.999,
        32767,
        32768,
        99999,
        99999.9,
        999999,
        9999999,
        99999999,
        999999999,
        Integer.MAX_VALUE,
        0x1p31
    };

    /** Loggers write these numbers for a lost reading, but each could also be a true one. */
    private static final double[] USUAL_CODES = DoubleStream.concat(
                    Arrays.stream(CODES_OF_EITHER_SIGN).flatMap(code -> DoubleStream.of(-code, code)),
                    DoubleStream.of(-999.25, 65_535, -1e6))
            .sorted()
            .toArray();

    /** These codes are also likely readings, so they are never refused, and draw a warning only after a jump. */
    private static final double[] SMALL_CODES = {-99.999, -99.99, -99.9, -99, 99.9, 99.99, 99.999};

    /** Fewer readings than this do not show how large a usual step is. */
    private static final int LEAST_TO_JUDGE = 100;

    private static final int MOST_CODES = 100;

    /** The first row that holds a usual code, and the largest step from a reading to that code. */
    private record Suspect(long row, double step) {}

    private final Table table;
    private final TableSource source;
    private final List<String> words;
    private final double[] codes;
    private final boolean looksForCodes;
    final boolean skips;

    private final Map<Double, Suspect> suspects = new LinkedHashMap<>();
    private final BitSet occupiedBins = new BitSet();
    private double previous = Double.NaN;
    private double largestStep;
    private final Map<Double, Suspect> smallSuspects = new LinkedHashMap<>();
    private long watched;
    private int smallCodesInARow;
    private long count;
    private long firstRow;

    Gaps(Table table) {
        this.table = table;
        source = table.source;
        words = PlainText.of(source.setting("missing"))
                .lines()
                .map(String::strip)
                .toList();
        TableLimits.requireCount(source, words.size(), MOST_CODES, "codes", "shorten " + source.keyOf("missing"));
        codes = words.stream()
                .filter(NumberCells::looksNumeric)
                .mapToDouble(code -> NumberCells.valueWith(code.contains(",") ? ',' : '.', code))
                .toArray();
        // An empty list says that the file has no codes. Any other list may have left one out.
        looksForCodes = !words.isEmpty() || !source.settings().containsKey("missing");
        if (!source.setting("gaps").matches("|refuse|skip")) {
            throw source.fault("cannot be read; " + source.keyOf("gaps") + " must be \"refuse\" or \"skip\"");
        }
        skips = source.setting("gaps").equals("skip");
    }

    static boolean isUsualMark(String cell) {
        return cell.length() < 40 && MARK.matcher(cell).matches();
    }

    /** Tells whether a cell's text stands for a lost reading. An empty cell has no such text. */
    boolean isMark(String cell) {
        return isUsualMark(cell) || (!cell.isEmpty() && words.stream().anyMatch(cell::equalsIgnoreCase));
    }

    boolean isReading(double value) {
        for (double code : codes) {
            if (value == code) {
                return false;
            }
        }
        return Math.abs(value) <= NumberCells.LARGEST;
    }

    /** Returns a cell's number, or NaN for a gap that is skipped. The cell may repeat the given unit. */
    double value(NumberCells numbers, TableRow row, int column, String unit) {
        String cell = row.cell(column);
        double value = numbers.parse(row, column, unit);
        if (isReading(value)) {
            return value;
        }
        if (Double.isNaN(value) && !cell.isEmpty() && !isMark(cell)) {
            throw NumberCells.notANumber(source, row, column);
        }
        skip(row, column);
        return Double.NaN;
    }

    void skip(TableRow row, int column) {
        if (!skips) {
            throw source.fault(
                    row.number(),
                    row.describe(column) + " where a number must be, so a reading is missing. Correct the row, or set "
                            + source.keyOf("gaps") + " to \"skip\"");
        }
        firstRow = count++ == 0 ? row.number() : firstRow;
    }

    /** Reads one cell of a grid, and returns NaN for a gap that is skipped. */
    double read(NumberCells numbers, TableRow row, int column) {
        double value = value(numbers, row, column, "");
        if (!Double.isNaN(value)) {
            watch(row.number(), value);
        }
        return value;
    }

    /** Notes the next reading, so that {@link #finish} can tell a code from a true value. */
    void watch(long row, double value) {
        double step = Double.isNaN(previous) ? 0 : Math.abs(value - previous);
        boolean small = Math.abs(value) >= 99 && Math.abs(value) < 100 && Arrays.binarySearch(SMALL_CODES, value) >= 0;
        smallCodesInARow = small ? smallCodesInARow + 1 : 0;
        watched++;
        if (small && looksForCodes) {
            // A true reading does not jump by 5% and then stand still.
            boolean stuck = smallCodesInARow >= 3 && step > 5;
            smallSuspects.merge(
                    value,
                    new Suspect(row, stuck ? Double.POSITIVE_INFINITY : step),
                    (first, next) -> next.step > first.step ? next : first);
        } else if (Math.abs(value) >= 999 && looksForCodes && Arrays.binarySearch(USUAL_CODES, value) >= 0) {
            suspects.merge(
                    value, new Suspect(row, step), (first, next) -> new Suspect(first.row, Math.max(first.step, step)));
        } else {
            occupiedBins.set(bin(value));
            largestStep = step > largestStep ? step : largestStep;
            previous = value;
        }
    }

    /** The sign, the exponent and four bits of the mantissa sort numbers into bins that are 3% to 6% wide. */
    private static int bin(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 48);
    }

    /** Refuses an undeclared code that stands apart from the readings, and returns the number of gaps skipped. */
    long finish() {
        String remedy = " If it marks a missing reading, list it in " + source.keyOf("missing")
                + "; if it is a true reading, give an empty list there";
        smallSuspects.forEach((code, suspect) -> {
            if (watched >= LEAST_TO_JUDGE && suspect.step > 1.1 * largestStep) {
                table.warnings.add("The record jumps to " + Numbers.exact(code) + " in row " + suspect.row
                        + " of the file, which was taken as a reading." + remedy + ".");
            }
        });
        suspects.forEach((code, suspect) -> {
            if (occupiedBins.get(bin(code) - 1, bin(code) + 2).isEmpty() || suspect.step > 1.1 * largestStep) {
                throw source.fault(
                        suspect.row, "has " + Numbers.exact(code) + ", which is far from the other values." + remedy);
            }
            table.warnings.add("The " + Numbers.exact(code) + " in row " + suspect.row + " of the file was taken as a"
                    + " reading, since others lie near it." + remedy + ".");
        });
        if (count > 0) {
            table.warnings.add(count + (count == 1 ? " gap in " : " gaps in ")
                    + Spelling.quote(String.valueOf(source.file().getFileName())) + (count == 1 ? " was" : " were")
                    + " skipped, the first in row " + firstRow + ". A peak that fell into a gap is lost.");
        }
        return count;
    }
}
