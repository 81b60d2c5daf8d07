package org.webpanel.study.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.webpanel.postprocess.internal.fatigue.Rainflow;
import org.webpanel.study.internal.text.FixedUnits;
import org.webpanel.study.internal.text.Spelling;

/** Reads a history: one column of a table, in the order of its rows. */
public final class HistoryReader {
    private static final Pattern STRESS = Pattern.compile("(?:sigma|σ|stress|spannung|contrainte|tensi[oó]ne?|応力).*");
    private static final Pattern OTHER_NAMES = Pattern.compile("tau|τ|value|load|wert|valeur|値|測定値");
    private static final Pattern STRAIN =
            Pattern.compile("(?:micro ?)?(?:strain|dehnung|ひずみ|歪み?|eps(?:ilon)?|ε)(?:[ _]?[0-9]+)?");
    private static final Pattern CHANNEL = Pattern.compile("(?i)ch(?:annel)?|gauge|sensor|kanal");
    private static final Subject SUBJECT =
            new Subject(Pattern.compile(STRESS + "|" + OTHER_NAMES + "|time.*|t|zeit|時間|時刻"), FixedUnits.STRESSES);

    private static final String EMPTY = "is an empty history: it holds no numbers; give one value a row";

    /** The samples are thinned to their reversals so many at a time. */
    private static final int BATCH = 1 << 14;

    /** The turning points of a history, its column in words, and what was assumed in reading it. */
    public record History(double[] reversals, String column, List<String> warnings) {}

    private final Layout layout;
    private final TableSource source;
    private final Values kept = new Values();
    private final double[] batch = new double[BATCH];
    private int waiting;
    private double last;
    private double sum;

    private HistoryReader(Layout layout) {
        this.layout = layout;
        source = layout.table.source;
    }

    /** Takes whether to convert the values to MPa. */
    public static History read(TableSource source, boolean convert) {
        return Table.read(source, SUBJECT, table -> {
            if (table.head.stream()
                    .flatMap(row -> row.cells().stream())
                    .noneMatch(cell -> NumberCells.looksNumeric(cell)
                            || !NumberCells.unitAfter(cell).isEmpty())) {
                throw source.fault(EMPTY);
            }
            return new HistoryReader(new Layout(table, SUBJECT)).read(convert);
        });
    }

    private History read(boolean convert) {
        Table table = layout.table;
        TableLimits.requireCount(
                source,
                table.lines - layout.start.firstRow,
                TableLimits.HISTORY_SAMPLES,
                "samples",
                "split the history");
        // MATLAB writes a row vector as one row.
        boolean oneRow = layout.data().size() == 1
                && layout.header.isEmpty()
                && source.columns().isEmpty()
                && layout.columns.size() > 3;
        Column[] used = oneRow ? layout.columns.toArray(Column[]::new) : new Column[] {choose()};
        requireOneChannel();
        double size = convert ? size(used[0]) : 1;
        NumberCells numbers = table.numbers(
                layout.start.firstRow,
                Arrays.stream(used).mapToInt(Column::index).toArray());
        DataRows.forEach(layout, row -> {
            for (Column column : used) {
                last = size * numbers.read(row, column);
                sum += last;
                batch[waiting++] = last;
                if (waiting == BATCH) {
                    thin();
                }
            }
        });
        thin();
        if (kept.size() == 0) {
            throw source.fault(EMPTY);
        }
        if (kept.size() > 5 && Math.abs(sum - 2 * last) < 1e-3 * Math.abs(last)) {
            table.warnings.add("The history's last value is the sum of all the others. It was"
                    + " read as a stress; if it is a total, remove it.");
        }
        if (couldBeSettings()) {
            table.warnings.add("Each row of the history has a name of its own, as in a list of settings. Their numbers"
                    + " were read as stresses; check that the file holds its readings.");
        }
        return new History(
                kept.drain(), oneRow ? "all, in one row" : Column.list(List.of(used[0])), List.copyOf(table.warnings));
    }

    /** The labels of readings repeat, or differ only in their digits. */
    private boolean couldBeSettings() {
        List<String> names = layout.data().stream()
                .map(row -> row.cell(layout.start.lead).replaceAll("[0-9]", ""))
                .toList();
        return !layout.start.startsWithDigit && names.stream().distinct().count() == names.size();
    }

    private void requireOneChannel() {
        for (TableRow row : layout.header) {
            for (int index = 0; index < row.width(); index++) {
                int column = index;
                if (CHANNEL.matcher(row.cell(index)).matches()
                        && layout.columns.stream().noneMatch(numbers -> numbers.index() == column)
                        && layout.data().stream()
                                        .map(data -> data.cell(column))
                                        .distinct()
                                        .count()
                                > 1) {
                    throw source.fault(
                            row.number(),
                            "has several channels in one column, by " + Spelling.quote(row.cell(index))
                                    + "; keep the rows of one");
                }
            }
        }
    }

    /** The ends of a batch may be no reversals, but those who count take them out. */
    private void thin() {
        Arrays.stream(Rainflow.reversals(Arrays.copyOf(batch, waiting))).forEach(kept);
        waiting = 0;
        TableLimits.requireMemory(source, 2L * Double.BYTES * kept.size());
    }

    private double size(Column column) {
        TableUnits units = layout.notes();
        String noted = units.noted();
        if ((source.setting("unit") + column.unit() + noted).isEmpty()) {
            if (column.isNamed(STRAIN)) {
                throw source.fault("is a history of strain, by its header; multiply it by E, or if it is one of stress"
                        + " say so with " + source.keyOf("unit"));
            }
            units.requireNoOtherStress(layout.header);
        }
        return units.size("unit", source.setting("unit"), column.unit(), noted);
    }

    /** By the surest sign that any column has. */
    private Column choose() {
        if (!source.columns().isEmpty()) {
            return layout.chosen(source.columns().get(0));
        }
        layout.requireNumbersUnder(
                label -> STRESS.matcher(label.name()).matches() || FixedUnits.STRESSES.has(label.unit()));
        List<Column> candidates = Stream.<Predicate<Column>>of(
                        column -> column.isNamed(STRESS)
                                && (column.unit().isEmpty() || FixedUnits.STRESSES.has(column.unit())),
                        column -> FixedUnits.STRESSES.has(column.unit()),
                        column -> column.isNamed(STRESS),
                        column -> column.isNamed(OTHER_NAMES))
                .map(sign -> layout.columns.stream().filter(sign).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseGet(() -> layout.hasSpoiltColumn() ? List.of() : allButClocks());
        if (candidates.size() != 1) {
            throw source.fault("does not show which column is the history; set " + source.keyOf("column")
                    + " to one of " + Column.list(layout.columns) + ". Its values must run down the column");
        }
        return candidates.get(0);
    }

    /** A time or a sample number is named so, or never falls. Where nothing falls, it is the first column. */
    private List<Column> allButClocks() {
        if (layout.start.width == 1) {
            return layout.columns.stream()
                    .filter(column -> !(column.isNamedAside() && layout.rises(column)))
                    .toList();
        }
        List<Column> unnamed =
                layout.columns.stream().filter(column -> !column.isNamedAside()).toList();
        List<Column> falling =
                unnamed.stream().filter(column -> !layout.rises(column)).toList();
        if (!falling.isEmpty()) {
            return falling;
        }
        return unnamed.stream().filter(column -> column.index() > 0).toList();
    }
}
