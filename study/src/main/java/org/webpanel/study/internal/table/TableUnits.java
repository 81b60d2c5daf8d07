package org.webpanel.study.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.webpanel.study.internal.text.FixedUnits;
import org.webpanel.study.internal.text.Spelling;

/** The unit of a table's numbers, from the user, the header or a note above it. */
final class TableUnits {
    /** Such as "Unit: ksi" above the table. */
    private static final Pattern UNIT_NOTE =
            Pattern.compile("(?i)(?:\\bunits?|\\beinheit(?:en)?|\\bunit[ée]s?|単位|\\b(?:all|values"
                    + "|dimensions) in)[\\s:=]*+[(\\[]?([^\\s,;)\\]]+)");

    private TableUnits() {}

    /** The text of so many first rows. */
    static String preamble(Table table, int rows) {
        return table.head.stream()
                .limit(rows)
                .map(row -> String.join(" ", row.cells()))
                .collect(Collectors.joining("\n"));
    }

    /** The one unit of the subject's kind that a note in the first rows gives for the whole table; or empty text. */
    static String noted(Table table, int rows, FixedUnits units) {
        List<String> noted = UNIT_NOTE
                .matcher(preamble(table, rows))
                .results()
                .map(note -> FixedUnits.canonical(note.group(1)))
                .filter(units::has)
                .distinct()
                .toList();
        return noted.size() == 1 ? noted.get(0) : "";
    }

    /** The size of the first of these units that is not empty; 1 if all are. */
    static double size(TableSource source, String setting, FixedUnits units, String... byPrecedence) {
        return Arrays.stream(byPrecedence)
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .map(unit -> units.size(unit)
                        .orElseThrow(
                                () -> source.fault("has the unit " + Spelling.quote(unit) + ", which is not one of "
                                        + String.join(", ", units.names())
                                        + "; convert the values, and give their unit in the header or as "
                                        + source.keyOf(setting))))
                .orElse(1.0);
    }
}
