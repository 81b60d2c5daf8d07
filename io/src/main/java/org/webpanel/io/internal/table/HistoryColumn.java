package org.webpanel.io.internal.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.io.internal.text.FixedUnits;
import org.webpanel.io.internal.text.StrainUnits;

/** Chooses the column that holds a history, and refuses a table that holds something else. */
final class HistoryColumn {
    private static final Pattern OTHER_NAMES = Pattern.compile("tau|τ|value|load|wert|valeur|値|測定値");
    private static final Pattern CHANNEL = Pattern.compile("(?i)ch(?:annel)?|gauge|sensor|kanal");

    static final ColumnKind KIND = new ColumnKind(
            Pattern.compile(StressUnit.STRESS + "|" + OTHER_NAMES + "|time.*|t|x_value|zeit|時間|時刻"),
            FixedUnits.STRESSES);

    private HistoryColumn() {}

    static Column of(Layout layout) {
        TableSource source = layout.table.source;
        boolean given = !source.columns().isEmpty();
        List<Column> found = given ? List.of(layout.chosen(source.columns().get(0))) : candidates(layout);
        if (SpectrumReader.isSpectrum(layout, found, given)) {
            throw source.fault("holds counted ranges, by its header, and no history. In a case, give it as"
                    + " fatigue.spectrum in place of fatigue.history");
        }
        if (found.size() != 1 || (!given && isClock(layout, found.get(0)))) {
            throw source.fault("does not show which column is the history; set " + source.keyOf("column")
                    + " to one of " + Column.list(layout.columns) + ". Its values must run down the column");
        }
        Column column = found.get(0);
        // The name sigma is the product's own. Any other may be that of another gauge, or a word of a title.
        if (!given && !column.names().equals(List.of("sigma"))) {
            List<Column> passedOver = layout.columns.stream()
                    .filter(other -> !other.equals(column)
                            && !other.isNamed(Column.AUXILIARY)
                            && (other.unit().isEmpty() || KIND.hasUnit(other.unit()))
                            && layout.reverses(other))
                    .toList();
            if (!passedOver.isEmpty()) {
                layout.table.warnings.add("The history was read from column " + Column.list(found) + ", and not from "
                        + Column.list(passedOver) + ". Set " + source.keyOf("column")
                        + " to confirm or change that choice.");
            }
        }
        return column;
    }

    /** A first column that only rises, beside one that has cycles, is a time under a title such as "Stress, span 2". */
    private static boolean isClock(Layout layout, Column column) {
        return column.index() == 0
                && layout.data.size() > 5
                && layout.rises(column)
                && layout.columns.stream().anyMatch(other -> !other.isAuxiliary() && layout.reverses(other));
    }

    /** Returns the columns with the surest sign that any column has. */
    private static List<Column> candidates(Layout layout) {
        layout.requireNumbersUnder(
                label -> StressUnit.STRESS.matcher(label.name()).matches() || FixedUnits.STRESSES.has(label.unit()));
        List<Column> strains = layout.columns.stream()
                .filter(column -> column.isNamed(StressUnit.STRAIN)
                        || (StrainUnits.has(column.unit()) && !column.unit().equals("%")))
                .toList();
        if (!strains.isEmpty() && StrainUnits.has(layout.table.source.setting("unit"))) {
            return strains;
        }
        List<Column> others = withoutAuxiliaries(layout);
        return Stream.<Predicate<Column>>of(
                        column -> column.isNamed(StressUnit.STRESS)
                                && (column.unit().isEmpty() || FixedUnits.STRESSES.has(column.unit())),
                        column -> FixedUnits.STRESSES.has(column.unit()),
                        // Beside a strain, a column with no unit could be the stress.
                        column -> strains.contains(column)
                                || (!strains.isEmpty()
                                        && others.contains(column)
                                        && column.unit().isEmpty()),
                        column -> column.isNamed(StressUnit.STRESS),
                        column -> column.isNamed(OTHER_NAMES) && !(column.isAuxiliary() && layout.rises(column)))
                .map(sign -> layout.columns.stream().filter(sign).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseGet(() -> layout.hasMistypedColumn() ? List.of() : others);
    }

    /** A time or a sample number is named so, or never falls. Where nothing falls, it is the first column. */
    private static List<Column> withoutAuxiliaries(Layout layout) {
        if (layout.start.width == 1) {
            return layout.columns.stream()
                    .filter(column -> !(column.isAuxiliary() && layout.rises(column)))
                    .toList();
        }
        List<Column> others =
                layout.columns.stream().filter(column -> !column.isAuxiliary()).toList();
        List<Column> falling =
                others.stream().filter(column -> !layout.rises(column)).toList();
        return falling.isEmpty()
                ? others.stream().filter(column -> column.index() > 0).toList()
                : falling;
    }

    /** Returns the column that names each row's channel, or -1 if there is none. */
    static int channelColumn(Layout layout) {
        return layout.header.stream()
                .flatMapToInt(row -> IntStream.range(0, row.width())
                        .filter(index -> CHANNEL.matcher(row.cell(index)).matches()))
                .filter(index -> layout.columns.stream().noneMatch(column -> column.index() == index))
                .findFirst()
                .orElse(-1);
    }
}
