package org.webpanel.study.internal.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.solver.internal.Lazy;
import org.webpanel.study.internal.text.FixedUnits;
import org.webpanel.study.internal.text.Spelling;

/** A table's columns of numbers, each with what the header says of it. */
final class Layout {
    final Table table;
    final Subject subject;

    final DataStart start;
    final List<TableRow> header;
    final List<Column> columns;

    private final List<TableRow> head;

    /** For judging the columns, any of which may show the decimal mark. */
    private final Lazy<NumberCells> allNumbers;

    Layout(Table table, Subject subject) {
        this.table = table;
        this.subject = subject;
        head = table.head;
        start = new DataStart(table, subject);
        allNumbers = new Lazy<>(() -> table.numbers(start.firstRow, start.numeric));
        header = header(start.namedRow);
        columns = Arrays.stream(start.numeric).mapToObj(this::column).toList();
    }

    /** The rows just above the data that have a cell for each column. A title has not. */
    private List<TableRow> header(int named) {
        Deque<TableRow> rows = new ArrayDeque<>();
        for (int k = start.firstRow - 1;
                k >= Math.max(0, named >= 0 ? named : start.firstRow - DataStart.MOST_HEADER_ROWS);
                k--) {
            TableRow row = aligned(head.get(k));
            boolean fits = table.separator == ' '
                    ? row.width() == start.width
                    : row.width() > start.numeric[start.numeric.length - 1]
                            || (table.separator == Table.SHEET && k == named);
            if (k == named && !fits && table.source.columns().isEmpty()) {
                throw table.source.fault(
                        row.number(),
                        "names " + row.width() + " columns, but the rows under it have "
                                + start.width + (table.separator == ',' ? ", as if they had decimal commas" : "")
                                + "; give each column one name, or choose by number with "
                                + table.source.keyOf(choiceKey()));
            }
            if (start.readings(row) > 0 && named < 0) {
                break;
            }
            if ((fits || (start.isUnitRow(row) && table.separator != ' ')) && !DataRows.isRule(row)) {
                rows.addFirst(row);
            }
        }
        return List.copyOf(rows);
    }

    private String choiceKey() {
        return subject.units().equals(FixedUnits.LENGTHS) ? "columns" : "column";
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

    /** What is written above the header, and beside it. */
    TableUnits notes() {
        long first = header.isEmpty()
                ? head.get(start.firstRow).number()
                : header.get(0).number();
        return new TableUnits(
                table.source,
                subject.units(),
                Stream.concat(
                                head.stream().takeWhile(row -> row.number() < first),
                                header.stream()
                                        .filter(row -> row.width() > start.width)
                                        .map(row -> new TableRow(
                                                row.number(), row.cells().subList(start.width, row.width()))))
                        .toList());
    }

    /** The rows of data in the head. */
    List<TableRow> data() {
        return head.stream()
                .skip(start.firstRow)
                .filter(row -> !DataRows.isRemark(row))
                .toList();
    }

    /** Whether a column never falls, and ends higher than it began, as a time does. */
    boolean rises(Column column) {
        double[] values = sample(column);
        return values.length > 1
                && values[values.length - 1] > values[0]
                && IntStream.range(1, values.length).allMatch(k -> values[k] >= values[k - 1]);
    }

    /** A column's numbers in the head. */
    double[] sample(Column column) {
        return data().stream()
                .filter(row -> row.isNumber(column.index()))
                .mapToDouble(row -> allNumbers.get().read(row, column))
                .toArray();
    }

    /** Whether a column counts the rows. */
    boolean isCounter(int index) {
        List<TableRow> rows = data();
        return rows.size() > 3
                && rows.stream().allMatch(row -> row.cell(index).matches("[0-9]{1,9}"))
                && IntStream.range(1, rows.size())
                        .allMatch(k -> Integer.parseInt(rows.get(k).cell(index))
                                == 1 + Integer.parseInt(rows.get(k - 1).cell(index)));
    }

    private Column column(int index) {
        List<String> titles = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<String> units = new ArrayList<>();
        for (TableRow row : header) {
            String cell = row.cell(index);
            Label label = Label.of(cell, subject.units());
            boolean bareUnit = label.unit().isEmpty() && !row.equals(header.get(0)) && start.isUnitRow(row);
            if (bareUnit && !cell.matches("-*|[(\\[].*")) {
                units.add(cell);
            } else if (!cell.isEmpty()) {
                titles.add(cell);
                names.add(label.name());
                units.add(label.unit());
            }
        }
        TableRow first = head.get(start.firstRow);
        // A unit may follow each number, in its cell or in the next.
        units.add(
                Label.isUnit(first.cell(index + 1), subject.units())
                        ? first.cell(index + 1)
                        : NumberCells.unitAfter(first.cell(index)));
        // The lowest row speaks of the column itself, and a higher one perhaps of the whole table.
        Collections.reverse(units);
        return new Column(
                index,
                titles,
                names,
                units.stream().filter(unit -> !unit.isEmpty()).findFirst().orElse(""));
    }

    List<Column> named(Pattern names) {
        return columns.stream().filter(column -> column.isNamed(names)).toList();
    }

    /** Refuses a table whose header has such a label only above a column that holds no numbers. */
    void requireNumbersUnder(Predicate<Label> wanted) {
        for (TableRow row : header) {
            int[] labelled = IntStream.range(0, row.width())
                    .filter(index -> wanted.test(Label.of(row.cell(index), subject.units())))
                    .toArray();
            if (labelled.length > 0
                    && Arrays.stream(labelled).allMatch(index -> Arrays.binarySearch(start.numeric, index) < 0)) {
                throw NumberCells.notANumber(
                        table.source,
                        data().stream()
                                .filter(data -> !start.isReading(data, labelled[0]))
                                .findFirst()
                                .orElse(row),
                        labelled[0]);
            }
        }
    }

    /** Whether some column that is not read starts like a number, and is no date or time. */
    boolean hasSpoiltColumn() {
        TableRow first = head.get(start.firstRow);
        return IntStream.range(0, first.width())
                .filter(index -> Arrays.binarySearch(start.numeric, index) < 0)
                .anyMatch(index -> first.cell(index)
                        .matches("(?!.*\\d:\\d|.*\\d ?(?:m?s|sec|min|h)$|\\d+[-/.年]\\d+[-/.月]\\d)[-+(<>▲△]?[0-9].*"));
    }

    /** The column that the user chose. */
    Column chosen(String choice) {
        List<Column> found =
                columns.stream().filter(column -> column.answersTo(choice)).toList();
        if (found.size() != 1) {
            throw table.source.fault("has " + (found.isEmpty() ? "no column" : "several columns")
                    + " of numbers called " + Spelling.quote(choice) + "; set " + table.source.keyOf(choiceKey())
                    + " from " + Column.list(columns));
        }
        return found.get(0);
    }
}
