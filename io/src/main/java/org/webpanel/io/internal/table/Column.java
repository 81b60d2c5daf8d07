package org.webpanel.io.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.webpanel.io.internal.text.PlainText;
import org.webpanel.io.internal.text.Spelling;

/**
 * A column of numbers.
 *
 * @param titles holds the cells of the header above it, from the top
 * @param names holds the same cells in lower case and without their units
 * @param unit is as written, known or not, and empty if the column has none
 */
record Column(int index, List<String> titles, List<String> names, String unit) {
    private static final Pattern TIME_OR_INDEX =
            Pattern.compile("t|[muμ]?s|sec|x_value|number|n|#|id|no\\.?|nr\\.?|(?:time|date|elapsed|zeit|datum"
                    + "|uhrzeit|temps|tiempo|tempo|index|sample|step|record"
                    + "|scan|point|punkt|時間|時刻|日時|日付|経過|番号|測点).*");

    /** Loggers and scanners record these beside the readings. */
    static final Pattern AUXILIARY = Pattern.compile("(?:temp|batt|humid|intensity|温度|気温).*");

    boolean isNamed(Pattern pattern) {
        return names.stream().anyMatch(name -> pattern.matcher(name).matches());
    }

    static boolean isTimeOrIndex(String name) {
        return TIME_OR_INDEX.matcher(name).matches();
    }

    /** Tells whether its title is that of a time, a running number or a temperature. */
    boolean isAuxiliary() {
        return isNamed(AUXILIARY)
                || names.stream().anyMatch(Column::isTimeOrIndex)
                || unit.matches("(?i)m?s|sec|min|h");
    }

    /** The choice is a name, or a number from 1. */
    boolean answersTo(String choice) {
        return Stream.of(titles, names, List.of(Integer.toString(index + 1)))
                .anyMatch(given -> isCalled(choice, given.toArray(String[]::new)));
    }

    static boolean isCalled(String choice, String... names) {
        return Stream.of(names).anyMatch(PlainText.of(choice).strip()::equalsIgnoreCase);
    }

    /** Lists columns by number and title, for a message. */
    static String list(List<Column> columns) {
        return columns.stream()
                .limit(20)
                .map(column -> (column.index + 1)
                        + (column.titles.isEmpty() ? "" : " " + Spelling.quote(column.titles.get(0))))
                .collect(Collectors.joining(", "));
    }
}
