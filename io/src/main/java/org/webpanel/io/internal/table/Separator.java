package org.webpanel.io.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells what separates the cells of a text table. */
final class Separator {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?[0-9]{1,300}(?:,[0-9]+)?(?:[eE][-+]?[0-9]+)?");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,;|\"]+");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

    /** Matches the seconds of a time of day that has a decimal comma and a further cell after it. */
    private static final Pattern TIME = Pattern.compile(":[0-9]{2},[0-9]+ ");

    /** A file with one column is read as if tabs separated it. */
    private static final char NONE = '\t';

    private Separator() {}

    /** Judges by the first lines that are not blank, which must be stripped. */
    static char of(TableSource source, ColumnKind kind, List<String> lines) {
        List<String> data = lines.stream()
                .filter(line -> BETWEEN_WORDS.splitAsStream(line).anyMatch(NumberCells::looksNumeric))
                .toList();
        // The later lines are clear of any title.
        List<String> late = data.subList(data.size() / 2, data.size()).stream()
                .map(line -> QUOTED.matcher(line).replaceAll("text"))
                .toList();
        for (char mark : new char[] {';', '\t', '|'}) {
            if (most(late, line -> line.indexOf(mark) >= 0)) {
                return mark;
            }
        }
        // No column of its own has a leading zero, as 60 060 has.
        if (late.stream().allMatch(NumberCells::looksNumeric)
                && late.stream().anyMatch(line -> line.matches(".* 0[0-9]{2}.*"))) {
            return NONE;
        }
        if (most(late, line -> line.contains(" ") && hasCommasOnlyInNumbers(line))) {
            return ' ';
        }
        if (most(late, line -> DECIMAL_COMMA.matcher(line).matches())) {
            boolean twoNames = lines.subList(0, lines.indexOf(data.get(0))).stream()
                    .anyMatch(line ->
                            kind.namesIn(TableRow.of(0, List.of(line.split(",")))) > 1 && !line.endsWith(","));
            return late.stream().noneMatch(line -> line.contains(","))
                            || (!twoNames && hasDecimalCommas(source, lines, late))
                    ? NONE
                    : ',';
        }
        return most(late, line -> line.contains(",") && !NumberCells.looksNumeric(line)) || !isOneColumn(source, late)
                ? ','
                : NONE;
    }

    private static boolean hasCommasOnlyInNumbers(String line) {
        return Arrays.stream(TIME.matcher(line).replaceAll(" ").split(" +"))
                .allMatch(word -> !word.contains(",") || NumberCells.looksNumeric(word));
    }

    /** A line such as 1,234.5 is two numbers, unless some lines have no comma. */
    private static boolean isOneColumn(TableSource source, List<String> late) {
        return source.setting("decimal").equals(",") || late.stream().anyMatch(line -> !line.contains(","));
    }

    private static boolean most(List<String> lines, Predicate<String> test) {
        return 2 * lines.stream().filter(test).count() > lines.size();
    }

    /** Tells whether lines such as 12,5 are one column of decimals, and not two of whole numbers. */
    private static boolean hasDecimalCommas(TableSource source, List<String> lines, List<String> late) {
        if (!source.setting("decimal").isEmpty()) {
            return source.setting("decimal").equals(",");
        }
        List<String> data = lines.stream()
                .filter(line -> DECIMAL_COMMA.matcher(line).matches())
                .toList();
        int first = lines.indexOf(data.get(0));
        String above = first == 0 ? "" : lines.get(first - 1);
        if (late.stream().anyMatch(line -> !line.contains(",")) && above.contains(",")) {
            return 2 * late.stream().filter(line -> !line.contains(",")).count() > 2 || above.contains(", ");
        }
        if (data.stream().anyMatch(line -> !line.contains(",") || line.matches("-0,.*|.*,0[0-9].*"))) {
            return true;
        }
        double[] leading = data.stream()
                .mapToDouble(line -> Double.parseDouble(line.replaceFirst(",.*", "")))
                .toArray();
        if (leading.length > 2 && IntStream.range(1, leading.length).allMatch(k -> leading[k] > leading[k - 1])) {
            return false;
        }
        // No second channel runs through the single digits, and never leaves them.
        Set<String> tenths =
                data.stream().map(line -> line.replaceFirst(".*,", "")).collect(Collectors.toSet());
        if (data.size() >= 20 && tenths.size() >= 6 && tenths.stream().allMatch(digits -> digits.length() == 1)) {
            return true;
        }
        if (first > 0 && !above.contains(", ")) {
            return !above.contains(",");
        }
        throw source.fault("a row such as " + data.get(0) + " could be one number with a decimal comma, or two whole"
                + " numbers; add a header, or set " + source.keyOf("decimal") + " to \",\" or \".\"");
    }
}
