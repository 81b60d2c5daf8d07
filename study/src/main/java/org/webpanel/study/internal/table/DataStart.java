package org.webpanel.study.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds, in the head of a table, what its rows of data look like and where they begin. */
final class DataStart {
    /** What a program writes where it has no number, and a number that was mistyped. */
    private static final Pattern FAILED_READING =
            Pattern.compile("(?i)[-+]?(?:nan|inf(?:inity)?)|n/?a|null|none|err(?:or)?|-{1,2}"
                    + "|\\?+|#[a-z/0]+[!?]|#n/a|(?!\\d+\\.\\d+\\.\\d+$)[-+]?\\d[\\d.,]*[.,]\\S*");

    private static final Pattern OTHER_UNIT = Pattern.compile("[(\\[]\\S*[)\\]]|m?s|sec");
    static final int MOST_HEADER_ROWS = 4;

    private final Table table;
    private final Subject subject;
    private final List<TableRow> head;

    /** The usual number of cells in a row of data. */
    final int width;

    /** The columns that hold numbers. */
    final int[] numeric;

    /** Whether the data's first cells are numbers, dates or times. */
    final boolean startsWithDigit;

    /** The place in the head of the header that is known by its names; or -1. */
    final int namedRow;

    /** That of the first row of data. */
    final int firstRow;

    DataStart(Table table, Subject subject) {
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
        for (int k = 0; k < head.size() && !isLikeData(head.get(k)); k++) {
            head.set(k, separatedAnew(head.get(k)));
        }
        namedRow = findNamedRow();
        firstRow = namedRow >= 0 ? afterHeader(namedRow) : firstLikeData();
    }

    private static boolean mostly(List<TableRow> rows, Predicate<TableRow> test) {
        return 2 * rows.stream().filter(test).count() >= rows.size();
    }

    private static boolean isAllButAFew(long count, int of) {
        return 2 * count > of && of - count <= Math.max(1, of / 10);
    }

    /** Rows that are clear of any title or list of settings: the later ones with numbers, under any known header. */
    private List<TableRow> lateRows() {
        int[] filled = IntStream.range(0, head.size())
                .filter(k -> hasReadings(head.get(k)))
                .toArray();
        if (filled.length == 0) {
            throw table.source.fault("holds no numbers; check that it is the right file");
        }
        int named = IntStream.iterate(filled[filled.length - 1], k -> k >= 0, k -> k - 1)
                .filter(k -> !head.get(k).hasNumbers() && subject.namesIn(head.get(k)) > 0)
                .findFirst()
                .orElse(0);
        List<TableRow> data = Arrays.stream(filled)
                .filter(k -> k >= named)
                .mapToObj(head::get)
                .toList();
        return data.subList(data.size() / 2, data.size());
    }

    private boolean hasReadings(TableRow row) {
        return IntStream.range(0, row.width()).anyMatch(index -> isReading(row, index));
    }

    boolean isReading(TableRow row, int index) {
        return row.isNumber(index) || subject.units().has(NumberCells.unitAfter(row.cell(index)));
    }

    long readings(TableRow row) {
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

    /** A header that was typed by hand may have spaces where the data have tabs or commas, or the reverse. */
    private TableRow separatedAnew(TableRow row) {
        if (table.separator == Table.SHEET || row.hasNumbers() || row.width() > 4 * width) {
            return row;
        }
        TableRow anew = TableRow.of(
                row.number(),
                TextRows.words(List.of(String.join(" ", row.cells()).split("[\\s,;]+")), subject.units()));
        long names = subject.namesIn(anew);
        return anew.width() == width && names >= 2 && (row.width() != width || names > subject.namesIn(row))
                ? anew
                : row;
    }

    /** The header that is known by its names, unless data stand above it; or -1. */
    private int findNamedRow() {
        int found = -1;
        for (int k = 0, run = 0; k < head.size() && run < 3; k++) {
            TableRow row = head.get(k);
            boolean above = head.stream().skip(k + 1L).limit(MOST_HEADER_ROWS).anyMatch(this::isLikeData);
            if (above && readings(row) == 0 && subject.namesIn(row) > 0 && (row.width() > 1 || width == 1)) {
                // A second one, under data, heads a second table.
                found = found >= 0 && head.subList(found, k).stream().anyMatch(this::isLikeData) ? found : k;
            }
            run = isLikeData(row) && (startsWithDigit || found >= 0 || numeric.length >= 3) ? run + 1 : 0;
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
        if (first > 0 && couldBeSpoiltData(head.get(first - 1))) {
            table.warnings.add("Row " + head.get(first - 1).number() + " of the file holds words among its numbers,"
                    + " and was taken for a title.");
        }
        return first;
    }

    private boolean couldBeSpoiltData(TableRow row) {
        return (numeric[0] == 0 && 2 * readings(row) > numeric.length)
                || (width > 1 && row.width() == width && startsWithDigit && row.startsWithDigit(0));
    }

    boolean isUnitRow(TableRow row) {
        return row.cells().stream()
                .anyMatch(cell ->
                        subject.units().has(cell) || OTHER_UNIT.matcher(cell).matches());
    }
}
