package org.webpanel.study.internal.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.webpanel.study.internal.text.PlainText;
import org.webpanel.study.internal.text.Spelling;

/** The rows of one sheet of an xlsx workbook. */
final class SheetRows {
    private static final int ROWS_TO_JUDGE = 200;

    /** Fewer rows with numbers than this are notes. */
    private static final int LEAST_ROWS = 4;

    /** A list of settings, each a word and a number, has fewer rows than this. */
    private static final int MOST_SETTINGS = 20;

    /** What the first rows of a sheet show. */
    private record Sample(Sheet sheet, long rowsOfNumbers, boolean named, boolean settings) {}

    private SheetRows() {}

    static <T> T read(TableSource source, Subject subject, Function<Table, T> reader) throws IOException {
        Unpacked.requireWithinLimits(source);
        try (ReadableWorkbook book =
                guarded(source, () -> new ReadableWorkbook(source.file().toFile()))) {
            List<Sheet> sheets = book.getSheets().toList();
            if (sheets.isEmpty()) {
                throw source.fault("has no sheet; check that it is the right file");
            }
            List<String> warnings = new ArrayList<>();
            Sheet sheet = source.setting("sheet").isEmpty()
                    ? likeliest(sheets, source, subject, warnings)
                    : named(sheets, source);
            Table table = new Table(source, rows(source, sheet), Table.SHEET, 0);
            table.warnings.addAll(warnings);
            return reader.apply(table);
        }
    }

    /** A damaged workbook makes the library throw almost anything. */
    private static <T> T guarded(TableSource source, Callable<T> step) {
        try {
            return step.call();
        } catch (Exception e) {
            throw source.unreadable(e);
        }
    }

    private static Sheet named(List<Sheet> sheets, TableSource source) {
        String wanted = PlainText.of(source.setting("sheet")).strip();
        return Stream.concat(
                        sheets.stream()
                                .filter(sheet ->
                                        PlainText.of(sheet.getName()).strip().equalsIgnoreCase(wanted)),
                        sheets.stream()
                                .filter(sheet ->
                                        Integer.toString(sheet.getIndex() + 1).equals(wanted)))
                .findFirst()
                .orElseThrow(() -> source.fault("has no sheet " + Spelling.quote(wanted) + "; "
                        + Spelling.suggest(
                                wanted, sheets.stream().map(Sheet::getName).toList())));
    }

    /**
     * The only one with a table of numbers, or else the only one of those whose header names the subject, or that is
     * no list of settings.
     */
    private static Sheet likeliest(List<Sheet> sheets, TableSource source, Subject subject, List<String> warnings) {
        List<Sample> samples = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .map(sheet -> sample(source, sheet, subject))
                .toList();
        List<Sample> filled = samples.stream()
                .filter(sample -> sample.rowsOfNumbers >= LEAST_ROWS)
                .toList();
        if (filled.size() <= 1) {
            return samples.stream()
                    .max(Comparator.comparingLong(Sample::rowsOfNumbers))
                    .map(Sample::sheet)
                    .orElse(sheets.get(0));
        }
        String names = filled.stream()
                .limit(20)
                .map(sample -> Spelling.quote(sample.sheet.getName()))
                .collect(Collectors.joining(", "));
        boolean anyNamed = filled.stream().anyMatch(Sample::named);
        List<Sample> likely = filled.stream()
                .filter(sample -> anyNamed ? sample.named : !sample.settings)
                .toList();
        if (likely.size() != 1) {
            throw source.fault("has numbers on the sheets " + names + "; choose one with " + source.keyOf("sheet"));
        }
        warnings.add("Of the sheets " + names + ", the one read is "
                + Spelling.quote(likely.get(0).sheet.getName()) + ". Another is chosen with "
                + source.keyOf("sheet") + ".");
        return likely.get(0).sheet;
    }

    private static Sample sample(TableSource source, Sheet sheet, Subject subject) {
        long rowsOfNumbers = 0;
        long settings = 0;
        boolean named = false;
        Iterator<TableRow> rows = rows(source, sheet);
        for (int k = 0; k < ROWS_TO_JUDGE && rows.hasNext(); k++) {
            TableRow row = rows.next();
            rowsOfNumbers += row.hasNumbers() ? 1 : 0;
            int[] numeric = row.numericColumns();
            settings +=
                    numeric.length == 1 && !row.cell(numeric[0] - 1).isEmpty() && !row.startsWithDigit(numeric[0] - 1)
                            ? 1
                            : 0;
            named |= subject.isHeadedBy(row);
        }
        return new Sample(sheet, rowsOfNumbers, named, settings == rowsOfNumbers && settings < MOST_SETTINGS);
    }

    /** Closing the workbook closes them. */
    private static Iterator<TableRow> rows(TableSource source, Sheet sheet) {
        Iterator<TableRow> rows = guarded(
                source,
                () -> sheet.openStream()
                        .map(row -> TableRow.of(
                                row.getRowNum(),
                                IntStream.range(0, row.getCellCount())
                                        .mapToObj(k -> row.getOptionalCell(k)
                                                .map(SheetRows::text)
                                                .orElse(""))
                                        .toList()))
                        .iterator());
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return guarded(source, rows::hasNext);
            }

            @Override
            public TableRow next() {
                return guarded(source, rows::next);
            }
        };
    }

    /**
     * A number as it is stored, not as it is shown; for a formula, its last result. It gains an exponent, which marks
     * it as free of the decimal mark that numbers stored as text may have.
     */
    private static String text(Cell cell) {
        if (cell.getType() == CellType.BOOLEAN) {
            return "TRUE or FALSE";
        }
        if (cell.getType() == CellType.FORMULA
                && Objects.requireNonNullElse(cell.getRawValue(), "").isEmpty()
                && !(cell.getValue() instanceof String)) {
            return "a formula that was never calculated";
        }
        if (cell.getType() == CellType.STRING || cell.getValue() instanceof String) {
            return cell.getText();
        }
        String stored = Objects.requireNonNullElse(cell.getRawValue(), "");
        return stored.indexOf('.') < 0 || !NumberCells.looksNumeric(stored)
                ? stored
                : new BigDecimal(stored).unscaledValue() + "e" + -new BigDecimal(stored).scale();
    }
}
