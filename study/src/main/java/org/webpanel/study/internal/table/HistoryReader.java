package org.webpanel.study.internal.table;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a history: one column of a table, in the order of its rows. */
public final class HistoryReader {
    private static final int MOST_SAMPLES = 200_000_000;
    private static final Pattern STRESS =
            Pattern.compile("sigma|\u03c3|tau|\u03c4|stress|value|load|spannung|contrainte|\u5fdc\u529b\u5ea6?");
    private static final Pattern TIME =
            Pattern.compile("t|time.*|date.*|zeit|temps|index|sample|step|no\\.?|n|id|#?|\u6642\u9593|\u6642\u523b");
    private static final Pattern NAMES = Pattern.compile(STRESS + "|time.*|t");

    private HistoryReader() {}

    /**
     * Takes the unit that the user gave, if any; the known units by their names in lower case; and whether to
     * convert.
     */
    public static double[] read(TableSource source, String unit, Map<String, Double> units, boolean convert) {
        return Table.read(source, table -> {
            if (table.head.stream().allMatch(row -> row.numericColumns().length == 0)) {
                throw source.fault("is an empty history: it holds no numbers; give one value a row");
            }
            Columns columns = Columns.of(table, NAMES, units);
            Columns.Column column = choose(columns);
            double size = !convert
                    ? 1
                    : Columns.unit(source, column.unit(), unit, "unit", units).orElse(1);
            NumberCells numbers = table.numbers(columns.firstRow(), column.index());

            Values values = new Values();
            columns.forEachRow(row -> {
                if (values.size() == MOST_SAMPLES) {
                    throw source.fault(row.number(), "is past the limit of 200 million samples; split the history");
                }
                values.accept(size * numbers.read(row, column.index()));
            });
            return values.drain();
        });
    }

    private static Columns.Column choose(Columns columns) {
        TableSource source = columns.table().source;
        if (!source.columns().isEmpty()) {
            return columns.chosen(source.columns().get(0), "column");
        }
        List<Columns.Column> candidates = columns.named(STRESS);
        if (candidates.isEmpty()) {
            candidates = columns.numeric().stream()
                    .filter(column -> column.title().isEmpty()
                            || !TIME.matcher(column.name()).matches())
                    .toList();
        }
        if (candidates.size() > 1
                && candidates.get(0).title().isEmpty()
                        == columns.numeric().get(0).title().isEmpty()
                && columns.named(STRESS).isEmpty()) {
            candidates = candidates.stream()
                    .filter(column -> !isClock(columns, column))
                    .toList();
        }
        if (candidates.size() != 1) {
            throw source.fault("does not show which column is the history; set "
                    + source.option().apply("column") + " to one of " + columns.list());
        }
        return candidates.get(0);
    }

    /** A time or a sample number is a first column that rises in every row. */
    private static boolean isClock(Columns columns, Columns.Column column) {
        Table table = columns.table();
        NumberCells numbers = table.numbers(
                columns.firstRow(),
                columns.numeric().stream().mapToInt(Columns.Column::index).toArray());
        double[] values = table.head.stream()
                .skip(columns.firstRow())
                .mapToDouble(row -> numbers.read(row, column.index()))
                .toArray();
        return column.equals(columns.numeric().get(0))
                && IntStream.range(1, values.length).allMatch(k -> values[k] > values[k - 1]);
    }
}
