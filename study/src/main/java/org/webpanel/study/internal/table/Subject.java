package org.webpanel.study.internal.table;

import java.util.regex.Pattern;
import org.webpanel.study.internal.text.FixedUnits;

/**
 * What a reader looks for in a table.
 *
 * @param names those of its columns, in lower case and without their units, by which a header is known
 */
record Subject(Pattern names, FixedUnits units) {
    boolean isNamedIn(String cell) {
        return names.matcher(Label.of(cell, units).name()).matches();
    }

    long namesIn(TableRow row) {
        return row.cells().stream().filter(this::isNamedIn).count();
    }
}
