package org.webpanel.study.internal.table;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.webpanel.study.internal.text.FixedUnits;

/**
 * What a reader looks for in a table.
 *
 * @param names those of its columns, in lower case and without their units, by which a header is known
 */
record Subject(Pattern names, FixedUnits units) {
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

    /** A time may head any table. */
    boolean isHeadedBy(TableRow row) {
        return !row.hasNumbers() && !found(row).allMatch(Column::isClock);
    }
}
