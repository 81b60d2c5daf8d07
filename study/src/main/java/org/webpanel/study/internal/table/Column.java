package org.webpanel.study.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.webpanel.study.internal.text.PlainText;
import org.webpanel.study.internal.text.Spelling;

/**
 * A column of numbers.
 *
 * @param titles the cells of the header above it, from the top
 * @param names the same in lower case and without their units
 * @param unit as written, known or not; empty if it has none
 */
record Column(int index, List<String> titles, List<String> names, String unit) {
    private static final Pattern CLOCK =
            Pattern.compile("t|m?s|sec|n|#|id|no\\.?|nr\\.?|(?:time|date|elapsed|zeit|datum"
                    + "|uhrzeit|temps|tiempo|tempo|index|sample|step|record"
                    + "|scan|point|punkt|時間|時刻|日時|日付|経過|番号|測点).*");

    /** What loggers and scanners record beside the readings. */
    private static final Pattern ASIDE = Pattern.compile("(?:temp|batt|humid|intensity|温度|気温).*");

    boolean isNamed(Pattern pattern) {
        return names.stream().anyMatch(name -> pattern.matcher(name).matches());
    }

    static boolean isClock(String name) {
        return CLOCK.matcher(name).matches();
    }

    /** Whether its title is that of a time, a running number or a temperature. */
    boolean isNamedAside() {
        return isNamed(ASIDE) || names.stream().anyMatch(Column::isClock) || unit.matches("(?i)m?s|sec|min|h");
    }

    /** Takes a name, or a number from 1. */
    boolean answersTo(String choice) {
        String wanted = PlainText.of(choice).strip();
        return Stream.concat(titles.stream(), names.stream()).anyMatch(wanted::equalsIgnoreCase)
                || Integer.toString(index + 1).equals(wanted);
    }

    /** For a message. */
    static String list(List<Column> columns) {
        return columns.stream()
                .limit(20)
                .map(column -> (column.index + 1)
                        + (column.titles.isEmpty() ? "" : " " + Spelling.quote(column.titles.get(0))))
                .collect(Collectors.joining(", "));
    }
}
