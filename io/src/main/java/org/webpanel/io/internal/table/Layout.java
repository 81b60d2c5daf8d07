package org.webpanel.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.io.internal.text.Spelling;
import org.webpanel.io.internal.text.StrainUnits;
import org.webpanel.postprocess.internal.loading.Rainflow;

/** A table's columns of numbers, each with what the header says of it. */
final class Layout {
    /** Matches the first cell of a row in which a logger lists the names of its channels. */
    private static final Pattern NAME_KEY = Pattern.compile("(?i)(?:ch|channel|signal)?[ _]?names?:?|.*名称?");

    final Table table;
    final ColumnKind kind;
    final DataStart start;
    final List<TableRow> header = new ArrayList<>();
    final List<Column> columns;

    /** This is the number of cells in a usual row, or in the header if that is wider. */
    final int width;

    /** These are the rows of data in the head. */
    final List<TableRow> data;

    private final List<TableRow> head;

    /** Marks the rows of the header, apart from its first, that hold units. */
    private final BitSet unitRows = new BitSet();

    Layout(Table table, ColumnKind kind) {
        this.table = table;
        this.kind = kind;
        head = table.head;
        start = new DataStart(table, kind);
        data = head.stream()
                .skip(start.firstRow)
                .filter(row -> !DataRows.isRemark(row))
                .toList();
        findHeader();
        width = header.stream().mapToInt(TableRow::width).reduce(start.width, Math::max);
        columns = Arrays.stream(start.numeric).mapToObj(this::column).toList();
    }

    /** Collects the rows of names and units. They have a cell for each column, which a title has not. */
    private void findHeader() {
        int last = start.headerRow;
        int names = last >= 0 && start.hasBareUnit(head.get(last)) ? namesAbove(last) : last;
        for (int k = Math.max(0, names); k < start.firstRow; k++) {
            TableRow row = aligned(head.get(k));
            boolean known = k == names && kind.namesIn(row) > 0;
            boolean fits = fits(row) || (known && table.separator == Table.SHEET);
            if (known && k == last && !fits && table.source.columns().isEmpty()) {
                throw table.source.fault(
                        row.number(),
                        "names " + row.width() + " columns, but the rows under it have "
                                + start.width + (table.separator == ',' ? ", as if they had decimal commas" : "")
                                + "; give each column one name, or choose by number with "
                                + table.source.keyOf(choiceKey()));
            }
            boolean near = k > last && k >= start.firstRow - DataStart.MOST_HEADER_ROWS;
            // In a row of units, a number such as 1e-6 is a unit of strain.
            boolean powers = row.hasNumbers()
                    && row.cells().stream().filter(NumberCells::looksNumeric).allMatch(StrainUnits::has);
            if (start.readings(row) > 0 && !(powers && start.isUnitRow(row))) {
                header.removeIf(above -> last < 0);
            } else if ((k == names || k == last || near)
                    && (fits || (start.isUnitRow(row) && table.separator != ' '))
                    && !DataRows.isRule(row)) {
                unitRows.set(header.size(), !header.isEmpty() && start.isUnitRow(row));
                header.add(row);
            }
        }
    }

    private boolean fits(TableRow row) {
        return table.separator == ' ' ? row.width() == start.width : row.width() > start.lastNumeric();
    }

    /** The names above a row of units are in a row that says so, in a row of known names, or else in the next row. */
    private int namesAbove(int units) {
        return Stream.<IntPredicate>of(
                        k -> NAME_KEY.matcher(head.get(k).cell(0)).matches() && fits(head.get(k)),
                        k -> k >= units - DataStart.MOST_HEADER_ROWS && kind.namesIn(head.get(k)) > 0,
                        k -> k == units - 1)
                .flatMapToInt(sign ->
                        IntStream.iterate(units - 1, k -> k >= 0, k -> k - 1).filter(sign))
                .findFirst()
                .orElse(units);
    }

    private String choiceKey() {
        return kind.equals(HistoryColumn.KIND) ? "column" : "columns";
    }

    /** R and pandas may write a row's number with no name above it. Among commas, a decimal one looks the same. */
    private TableRow aligned(TableRow row) {
        boolean shifted = table.separator != Table.SHEET
                && table.separator != ','
                && row.width() == start.width - 1
                && row.width() > 1
                && isCounter(0);
        return shifted
                ? new TableRow(
                        row.number(),
                        Stream.concat(Stream.of(""), row.cells().stream()).toList())
                : row;
    }

    /** Returns what is written above the data, apart from the header's names and units of the columns. */
    TableUnits notes() {
        return new TableUnits(
                table.source,
                kind.units(),
                head.subList(0, start.firstRow).stream()
                        .map(row -> header.stream().anyMatch(own -> own.number() == row.number())
                                ? new TableRow(
                                        row.number(),
                                        row.cells().stream().skip(start.width).toList())
                                : row)
                        .toList());
    }

    /** Returns the rows above the data that have a cell for each column, from the lowest upwards. */
    Stream<TableRow> rowsAbove() {
        return IntStream.range(0, start.firstRow)
                .mapToObj(k -> head.get(start.firstRow - 1 - k))
                .filter(this::fits);
    }

    /** Tells whether a column never falls, and ends higher than it began, as a time does. */
    boolean rises(Column column) {
        double[] values = sample(column);
        return values.length > 1
                && values[values.length - 1] > values[0]
                && IntStream.range(1, values.length).allMatch(k -> values[k] >= values[k - 1]);
    }

    /** Tells whether a column both rises and falls. */
    boolean reverses(Column column) {
        return Rainflow.reversals(sample(column)).length > 2;
    }

    /** Returns a column's numbers in the head. */
    double[] sample(Column column) {
        return NumberCells.sample(
                data.stream().map(row -> row.cell(column.index())).toList());
    }

    /** Tells whether a column counts the rows. */
    boolean isCounter(int index) {
        return data.size() > 3
                && data.stream().allMatch(row -> row.cell(index).matches("[0-9]{1,9}"))
                && IntStream.range(1, data.size())
                        .allMatch(k -> Integer.parseInt(data.get(k).cell(index))
                                == 1 + Integer.parseInt(data.get(k - 1).cell(index)));
    }

    private Column column(int index) {
        List<String> titles = new ArrayList<>();
        List<String> names = new ArrayList<>();
        String unit = "";
        boolean settled = false;
        for (int k = 0; k < header.size(); k++) {
            String cell = header.get(k).cell(index);
            Label label = Label.of(cell, kind.units());
            String own = label.unit();
            if (own.isEmpty() && unitRows.get(k) && !cell.matches("-*|[(\\[].*")) {
                own = cell;
            } else if (!cell.isEmpty()) {
                titles.add(cell);
                names.add(label.name());
            }
            // A lower row speaks of the column itself. But under a row of units, a bracket in a setting is no unit.
            unit = own.isEmpty() || (settled && !Label.isUnit(own, kind.units())) ? unit : own;
            settled |= unitRows.get(k) && Label.isUnit(own, kind.units());
        }
        // A unit may follow each number, in its cell or in the next.
        TableRow first = data.stream()
                .filter(row -> start.isReading(row, index))
                .findFirst()
                .orElse(head.get(start.firstRow));
        String next = first.cell(index + 1);
        String after = !first.isNumber(index + 1) && Label.isUnit(next, kind.units())
                ? next
                : NumberCells.unitAfter(first.cell(index));
        return new Column(index, titles, names, after.isEmpty() ? unit : after);
    }

    List<Column> named(Pattern names) {
        return columns.stream().filter(column -> column.isNamed(names)).toList();
    }

    /** Refuses a table whose header has such a label only above a column that holds no numbers. */
    void requireNumbersUnder(Predicate<Label> wanted) {
        for (TableRow row : header) {
            int[] labelled = IntStream.range(0, row.width())
                    .filter(index -> wanted.test(Label.of(row.cell(index), kind.units())))
                    .toArray();
            if (labelled.length > 0
                    && Arrays.stream(labelled).allMatch(index -> Arrays.binarySearch(start.numeric, index) < 0)) {
                throw NumberCells.notANumber(
                        table.source,
                        data.stream()
                                .filter(below -> !start.isReading(below, labelled[0]))
                                .findFirst()
                                .orElse(row),
                        labelled[0]);
            }
        }
    }

    /** Tells whether some column that is not read starts like a number, and is no date or time. */
    boolean hasMistypedColumn() {
        TableRow first = head.get(start.firstRow);
        return IntStream.range(0, first.width())
                .filter(index -> Arrays.binarySearch(start.numeric, index) < 0)
                .anyMatch(index -> first.cell(index)
                        .matches("(?!.*\\d:\\d|.*\\d ?(?:m?s|sec|min|h)$|\\d+[-/.年]\\d+[-/.月]\\d)[-+(<>▲△]?[0-9].*"));
    }

    /** Finds the column that the user chose, by its name, by its number, or else by any cell above it. */
    Column chosen(String choice) {
        List<Column> found =
                columns.stream().filter(column -> column.answersTo(choice)).toList();
        if (found.isEmpty()) {
            List<TableRow> above = rowsAbove().filter(row -> !row.hasNumbers()).toList();
            found = IntStream.range(0, width)
                    .filter(index -> choice.equals(Integer.toString(index + 1))
                            || above.stream()
                                    .map(row -> row.cell(index))
                                    .anyMatch(cell -> Column.isCalled(
                                            choice,
                                            cell,
                                            Label.of(cell, kind.units()).name())))
                    .mapToObj(this::column)
                    .toList();
        }
        if (found.size() != 1) {
            throw table.source.fault("has " + (found.isEmpty() ? "no column" : "several columns")
                    + " of numbers called " + Spelling.quote(choice) + "; set " + table.source.keyOf(choiceKey())
                    + " from " + Column.list(columns));
        }
        return found.get(0);
    }
}
