package org.webpanel.io.internal.table;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.webpanel.io.internal.text.FixedUnits;
import org.webpanel.io.internal.text.StrainUnits;

/**
 * The kind of columns that a reader looks for in a table.
 *
 * @param names matches the names by which a header is recognised, in lower case and without their units
 */
record ColumnKind(Pattern names, FixedUnits units) {
    private static final int CELLS_TO_JUDGE = 100;

    private Stream<String> found(TableRow row) {
        return row.cells().stream()
                .limit(CELLS_TO_JUDGE)
                .map(cell -> Label.of(cell, units).name())
                .filter(names.asMatchPredicate());
    }

    long namesIn(TableRow row) {
        return found(row).count();
    }

    /** A column of times does not count, since any table may have one. */
    boolean isHeadedBy(TableRow row) {
        return !row.hasNumbers() && !found(row).allMatch(Column::isTimeOrIndex);
    }

    /** A strain may stand wherever a stress may. */
    boolean hasUnit(String text) {
        return units.has(text) || (units.equals(FixedUnits.STRESSES) && StrainUnits.has(text));
    }
}
