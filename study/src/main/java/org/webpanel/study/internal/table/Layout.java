package org.webpanel.study.internal.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.study.internal.text.FixedUnits;
import org.webpanel.study.internal.text.Spelling;

/** Finds, in the head of a table, where its data begin and what stands above each column. */
final class Layout {
    /** What a program writes where it has no number, and a number that was mistyped. */
    private static final Pattern FAILED_READING =
            Pattern.compile("(?i)[-+]?(?:nan|inf(?:inity)?)|n/?a|null|none|err(?:or)?|-{1,2}"
                    + "|\\?+|#[a-z/0]+[!?]|#n/a|[-+]?\\d[\\d.,]*[.,]\\S*");

    /** Such as "Unit: ksi" above the table. */
    private static final Pattern UNIT_NOTE =
            Pattern.compile("(?i)(?:\\bunits?|\\beinheit(?:en)?|\\bunit[ée]s?|単位|\\b(?:all|values"
                    + "|dimensions) in)[\\s:=]*+[(\\[]?([^\\s,;)\\]]+)");

    private static final Pattern OTHER_UNIT = Pattern.compile("[(\\[]\\S*[)\\]]|m?s|sec");
    private static final int MOST_HEADER_ROWS = 4;

    final Table table;
    final Subject subject;

    /** The place in the head of the first row of data. */
    final int firstRow;

    /** The usual number of cells in a row of data. */
    final int width;

    final List<TableRow> header;
    final List<Column> columns;

    private final List<TableRow> head;
    private final int[] numeric;

    /** Whether the data's first cells are numbers, dates or times. */
    final boolean startsWithDigit;

    Layout(Table table, Subject subject) {
        this.table = table;
        this.subject = subject;
        head = table.head;
        List<TableRow> late = lateRows();
        width = late.stream().mapToInt(TableRow::width).sorted().toArray()[(late.size() - 1) / 2];
        numeric = IntStream.range(
                        0, late.stream().mapToInt(TableRow::width).max().orElseThrow())
                .filter(index -> mostly(late, row -> isReading(row, index)))
                .toArray();
        if (numeric.length == 0) {
            throw table.source.fault("has numbers, but no column of them; give one value of each kind a row");
        }
        startsWithDigit =
                isAllButAFew(late.stream().filter(row -> row.startsWithDigit(0)).count(), late.size());
        int named = namedRow();
        firstRow = named >= 0 ? afterHeader(named) : firstLikeData();
        header = header(named);
        columns = Arrays.stream(numeric).mapToObj(this::column).toList();
    }

    private static boolean mostly(List<TableRow> rows, Predicate<TableRow> test) {
        return 2 * rows.stream().filter(test).count() >= rows.size();
    }

    private static boolean isAllButAFew(long count, int of) {
        return 2 * count > of && of - count <= Math.max(1, of / 10);
    }

    /** Rows that are clear of any title or list of settings: the later ones with numbers, under any known header. */
    private List<TableRow> lateRows() {
        int named = IntStream.range(0, head.size())
                .filter(k -> !head.get(k).hasNumbers() && subject.namesIn(head.get(k)) > 0)
                .filter(k -> head.stream().skip(k).anyMatch(this::hasReadings))
                .max()
                .orElse(0);
        List<TableRow> data =
                head.stream().skip(named).filter(this::hasReadings).toList();
        if (data.isEmpty()) {
            throw table.source.fault("holds no numbers; check that it is the right file");
        }
        return data.subList(data.size() / 2, data.size());
    }

    private boolean hasReadings(TableRow row) {
        return IntStream.range(0, row.width()).anyMatch(index -> isReading(row, index));
    }

    private boolean isReading(TableRow row, int index) {
        return row.isNumber(index) || subject.units().has(NumberCells.unitAfter(row.cell(index)));
    }

    private long readings(TableRow row) {
        return Arrays.stream(numeric).filter(index -> isReading(row, index)).count();
    }

    /** A row with a failed reading counts too, so that it is refused and not taken for a title. */
    private boolean isLikeData(TableRow row) {
        Predicate<Integer> filled = index ->
                isReading(row, index) || FAILED_READING.matcher(row.cell(index)).matches();
        return (!startsWithDigit || numeric[0] == 0 || row.startsWithDigit(0))
                && 2 * Arrays.stream(numeric).boxed().filter(filled).count() >= numeric.length
                && Arrays.stream(numeric).allMatch(index -> row.cell(index).isEmpty() || filled.test(index));
    }

    /** The header that is known by its names, unless data stand above it; or -1. */
    private int namedRow() {
        int found = -1;
        for (int k = 0, run = 0; k < head.size() && run < 3; k++) {
            TableRow row = head.get(k);
            boolean above = head.stream().skip(k + 1L).limit(MOST_HEADER_ROWS).anyMatch(this::isLikeData);
            if (above && readings(row) == 0 && subject.namesIn(row) > 0 && (row.width() > 1 || width == 1)) {
                // A second one, under data, heads a second table.
                found = found >= 0 && head.subList(found, k).stream().anyMatch(this::isLikeData) ? found : k;
            }
            run = isLikeData(row) && (startsWithDigit || found >= 0) ? run + 1 : 0;
        }
        return found;
    }

    /** Under the one word of a single column, another could be a spoilt reading, so it is left to be refused. */
    private int afterHeader(int named) {
        boolean moreMayFollow = width > 1
                || Label.of(head.get(named).cell(0), subject.units()).name().contains(" ");
        int first = named + 1;
        while (!isLikeData(head.get(first))
                && readings(head.get(first)) == 0
                && (moreMayFollow || isUnitRow(head.get(first)) || DataRows.isRemark(head.get(first)))) {
            first++;
        }
        return first;
    }

    private int firstLikeData() {
        int first = IntStream.range(0, head.size())
                .filter(k -> isLikeData(head.get(k)))
                .findFirst()
                .orElseThrow(() -> table.source.fault("has no row with a number in each of its columns; correct it"));
        if (first > 0 && 2 * readings(head.get(first - 1)) > numeric.length && numeric[0] == 0) {
            table.warnings.add("Row " + head.get(first - 1).number() + " of the file holds words among its numbers,"
                    + " and was taken for a title.");
        }
        return first;
    }

    private boolean isUnitRow(TableRow row) {
        return row.cells().stream()
                .anyMatch(cell ->
                        subject.units().has(cell) || OTHER_UNIT.matcher(cell).matches());
    }

    /** The rows just above the data that have a cell for each column. A title has not. */
    private List<TableRow> header(int named) {
        Deque<TableRow> rows = new ArrayDeque<>();
        for (int k = firstRow - 1; k >= Math.max(0, named >= 0 ? named : firstRow - MOST_HEADER_ROWS); k--) {
            TableRow row = aligned(head.get(k));
            boolean fits = table.separator == ' '
                    ? row.width() == width
                    : row.width() > numeric[numeric.length - 1] || (table.separator == Table.SHEET && k == named);
            if (k == named && !fits && table.source.columns().isEmpty()) {
                throw table.source.fault(
                        row.number(),
                        "names " + row.width() + " columns, but the rows under it have "
                                + width + (table.separator == ',' ? ", as if they had decimal commas" : "")
                                + "; give each column one name, or choose by number with "
                                + table.source.keyOf(choiceKey()));
            }
            if (readings(row) > 0 && (named < 0 || !fits)) {
                break;
            }
            if ((fits || (isUnitRow(row) && table.separator != ' ')) && !DataRows.isRule(row)) {
                rows.addFirst(row);
            }
        }
        return List.copyOf(rows);
    }

    private String choiceKey() {
        return subject.units().equals(FixedUnits.LENGTHS) ? "columns" : "column";
    }

    /** R and pandas may write a row's number with no name above it. */
    private TableRow aligned(TableRow row) {
        boolean shifted = table.separator != Table.SHEET && row.width() == width - 1 && row.width() > 1 && isCounter(0);
        return shifted
                ? new TableRow(
                        row.number(),
                        Stream.concat(Stream.of(""), row.cells().stream()).toList())
                : row;
    }

    List<TableRow> data() {
        return head.subList(firstRow, head.size());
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
            boolean bareUnit = label.unit().isEmpty() && !row.equals(header.get(0)) && isUnitRow(row);
            if (bareUnit && !cell.matches("-*|[(\\[].*")) {
                units.add(cell);
            } else if (!cell.isEmpty()) {
                titles.add(cell);
                names.add(label.name());
                units.add(label.unit());
            }
        }
        units.add(NumberCells.unitAfter(head.get(firstRow).cell(index)));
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

    /** Refuses a table whose header has one of these names above a column that holds no numbers. */
    void requireNumbersUnder(Pattern names) {
        for (TableRow row : named(names).isEmpty() ? header : List.<TableRow>of()) {
            for (int index = 0; index < row.width(); index++) {
                if (names.matcher(Label.of(row.cell(index), subject.units()).name())
                        .matches()) {
                    int column = index;
                    throw NumberCells.notANumber(
                            table.source,
                            data().stream()
                                    .filter(data -> !isReading(data, column))
                                    .findFirst()
                                    .orElse(row),
                            index);
                }
            }
        }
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

    /** The text above the data. */
    String preamble() {
        return preamble(table, firstRow);
    }

    private static String preamble(Table table, int rows) {
        return table.head.stream()
                .limit(rows)
                .map(row -> String.join(" ", row.cells()))
                .collect(Collectors.joining("\n"));
    }

    /** The one unit of the subject's kind that a note in the first rows gives for the whole table; or empty text. */
    static String notedUnit(Table table, int rows, FixedUnits units) {
        List<String> noted = UNIT_NOTE
                .matcher(preamble(table, rows))
                .results()
                .map(note -> FixedUnits.canonical(note.group(1)))
                .filter(units::has)
                .distinct()
                .toList();
        return noted.size() == 1 ? noted.get(0) : "";
    }

    /** The size of the first of these units that is not empty; 1 if all are. */
    static double size(TableSource source, String setting, FixedUnits units, String... byPrecedence) {
        return Arrays.stream(byPrecedence)
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .map(unit -> units.size(unit)
                        .orElseThrow(
                                () -> source.fault("has the unit " + Spelling.quote(unit) + ", which is not one of "
                                        + String.join(", ", units.names())
                                        + "; convert the values, and give their unit in the header or as "
                                        + source.keyOf(setting))))
                .orElse(1.0);
    }
}
