package org.webpanel.io.internal.table;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.webpanel.postprocess.internal.loading.Outline;

/** Reads a history: one column of a table, in the order of its rows. Only its reversals are held in memory. */
public final class HistoryReader {
    private static final String EMPTY = "is an empty history: it holds no numbers; give one value a row";
    private static final int SAMPLES_TO_PROJECT = 4_000_000;

    /**
     * A history with the file's own sign and zero.
     *
     * @param reversals holds the first and last values, and those at which the direction changes
     * @param unit is as the file or the key writes it, and empty if neither does
     * @param column names the column that was read
     * @param samples counts the readings, without the skipped gaps
     */
    public record History(
            double[] reversals,
            boolean strain,
            String unit,
            String column,
            long samples,
            long gaps,
            Outline outline,
            List<String> warnings) {}

    private final Layout layout;
    private final Table table;
    private final Values reversals = new Values();
    private final Outline.Builder outline = new Outline.Builder();
    private final Saturation saturation = new Saturation();
    private long samples;
    private double last;
    private double direction;
    private double sum;
    private double largest;
    private long largestRow;

    private HistoryReader(Table table) {
        this.table = table;
        if (table.head.stream()
                .flatMap(row -> row.cells().stream())
                .noneMatch(cell -> NumberCells.looksNumeric(cell)
                        || !NumberCells.unitAfter(cell).isEmpty()
                        || cell.equals(SheetRows.UNCALCULATED))) {
            throw table.source.fault(EMPTY);
        }
        layout = new Layout(table, HistoryColumn.KIND);
    }

    /** Returns stresses in MPa. A strain is converted by Young's modulus. */
    public static History read(TableSource source, double youngsModulus) {
        return Table.read(
                source, HistoryColumn.KIND, table -> new HistoryReader(table).read(OptionalDouble.of(youngsModulus)));
    }

    /** Returns the values in the file's own unit, whatever quantity they are. */
    public static History readUnconverted(TableSource source) {
        return Table.read(source, HistoryColumn.KIND, table -> new HistoryReader(table).read(OptionalDouble.empty()));
    }

    private History read(OptionalDouble youngsModulus) {
        TableSource source = table.source;
        TableLimits.requireCount(
                source,
                table.lines - layout.start.firstRow,
                source.limits().historySamples(),
                "samples",
                "split the history");
        // MATLAB writes a row vector as one row.
        boolean oneRow = layout.data.size() == 1
                && layout.header.isEmpty()
                && source.columns().isEmpty()
                && layout.columns.size() > 3;
        Column column = oneRow ? layout.columns.get(0) : HistoryColumn.of(layout);
        StressUnit unit =
                youngsModulus.isPresent() ? StressUnit.of(layout, column) : StressUnit.unconverted(layout, column);
        double factor = unit.factor(youngsModulus.orElse(1));
        long gaps = oneRow
                ? readRow(column, factor)
                : DataRows.read(layout, List.of(column), (row, values) -> add(row, factor * values[0]));
        if (samples == 0) {
            throw source.fault(EMPTY);
        }
        if (youngsModulus.isPresent()) {
            unit.requirePlausible(source, largestRow, largest / factor);
            unit.requireNoOtherInComments(table);
        }
        reversals.accept(last);
        warnOfOtherContents(oneRow);
        return new History(
                reversals.drain(),
                unit.strain(),
                unit.name(),
                oneRow ? "all, in one row" : Column.list(List.of(column)),
                samples,
                gaps,
                outline.build(),
                List.copyOf(table.warnings));
    }

    private long readRow(Column first, double factor) {
        TableRow row = layout.data.get(0);
        Gaps gaps = new Gaps(table);
        int[] indices = IntStream.range(0, row.width())
                .filter(k -> layout.start.isReading(row, k) || gaps.isMark(row.cell(k)))
                .toArray();
        NumberCells numbers = table.numbers(layout.start.firstRow, indices);
        for (int index : indices) {
            double value = gaps.value(numbers, row, index, first.unit());
            if (!Double.isNaN(value)) {
                gaps.watch(row.number(), value);
                add(row.number(), factor * value);
            }
        }
        return gaps.finish();
    }

    private void add(long row, double value) {
        if (samples++ > 0 && value != last) {
            double step = value > last ? 1 : -1;
            if (step != direction) {
                reversals.accept(last);
                requireMemory();
            }
            direction = step;
        }
        if (Math.abs(value) > largest) {
            largest = Math.abs(value);
            largestRow = row;
        }
        last = value;
        sum += value;
        outline.add(value);
        saturation.add(value);
    }

    /** A long record that is on course to overfill the memory is refused early, with the size that it will need. */
    private void requireMemory() {
        double scale = samples < SAMPLES_TO_PROJECT ? 1 : Math.max(1, 0.85 * table.lines / samples);
        // The reversals are held twice while they are copied into one array.
        TableLimits.requireMemory(table.source, (long) (2 * Double.BYTES * scale * reversals.size()));
    }

    private void warnOfOtherContents(boolean oneRow) {
        if (saturation.isLikely(reversals.size())) {
            table.warnings.add("The history's highest peaks are flat, the first in row " + largestRow
                    + " of the file. If the gauge or the logger was at the end of its range, the true peaks"
                    + " are higher and the life is shorter.");
        }
        if (reversals.size() > 5 && Math.abs(sum - 2 * last) < 1e-3 * Math.abs(last)) {
            table.warnings.add("The history's last value is the sum of all the others. It was read as a stress; if it"
                    + " is a total, remove it.");
        }
        // The labels of readings repeat, or differ only in their digits.
        List<String> labels = layout.data.stream()
                .map(row -> row.cell(layout.start.labelColumn).replaceAll("[0-9]", ""))
                .toList();
        if (!layout.start.startsWithDigit
                && layout.start.labelColumn < layout.start.numeric[0]
                && labels.stream().distinct().count() == labels.size()) {
            table.warnings.add("Each row of the history has a name of its own, as in a list of settings. Their numbers"
                    + " were read as stresses; check that the file holds its readings.");
        } else if (!oneRow && reversals.size() == 2 && samples > 2 && layout.columns.size() > 1) {
            table.warnings.add("The history only rises or only falls. If the file holds ranges and their counts, give"
                    + " it as fatigue.spectrum.");
        }
    }
}
