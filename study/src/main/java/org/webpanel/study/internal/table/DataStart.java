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
            Pattern.compile("(?i)[-+]?(?:nan|inf(?:inity)?)|n/?a|null|none|err(?:or)?|-{1,3}|[▲△(]\\d[\\d.,]*\\)?"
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

    /** The first column that is not empty. */
    final int lead;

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
        lead = IntStream.range(0, numeric[0])
                .filter(index -> mostly(late, row -> !row.cell(index).isEmpty()))
                .findFirst()
                .orElse(numeric[0]);
        startsWithDigit =
                2 * late.stream().filter(row -> row.startsWithDigit(lead)).count() > late.size();
        for (int k = 0; k < head.size() && !isLikeData(head.get(k)); k++) {
            head.set(k, separatedAnew(head.get(k)));
        }
        namedRow = findNamedRow();
        firstRow = namedRow >= 0 ? afterHeader(namedRow) : firstLikeData();
    }

    private static boolean mostly(List<TableRow> rows, Predicate<TableRow> test) {
        return 2 * rows.stream().filter(test).count() >= rows.size();
    }

    /** Rows that are clear of any title or list of settings: the later ones with numbers, under any known header. */
    private List<TableRow> lateRows() {
        int[] filled = IntStream.range(0, head.size())
                .filter(k -> hasReadings(head.get(k)))
                .toArray();
        if (filled.length == 0) {
            throw table.source.fault("holds no numbers; check that it is the right file");
        }
        requireDataUnderHeader(filled);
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

    /** A logger that recorded nothing leaves only the numbers of its titles and settings, above the header. */
    private void requireDataUnderHeader(int[] filled) {
        if (Arrays.stream(filled).anyMatch(k -> head.get(k).startsWithDigit(0))
                || head.subList(0, filled[0]).stream().anyMatch(subject::isHeadedBy)) {
            return;
        }
        for (TableRow row : head.subList(filled[filled.length - 1] + 1, head.size())) {
            if (subject.namesIn(inWords(row)) > 0 && !DataRows.isRemark(row)) {
                throw table.source.fault(
                        row.number(), "is a header with no numbers under it; check that it is the right file");
            }
        }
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
        return (!startsWithDigit || numeric[0] == lead || row.startsWithDigit(lead))
                && 2 * Arrays.stream(numeric).boxed().filter(filled).count() >= numeric.length
                && Arrays.stream(numeric).allMatch(index -> row.cell(index).isEmpty() || filled.test(index));
    }

    /** A header that was typed by hand may have spaces where the data have tabs or commas, or the reverse. */
    private TableRow separatedAnew(TableRow row) {
        if (table.separator == Table.SHEET || row.hasNumbers() || row.width() > 4 * width) {
            return row;
        }
        TableRow anew = inWords(row);
        long names = subject.namesIn(anew);
        return anew.width() == width && names >= 2 && (row.width() != width || names > subject.namesIn(row))
                ? anew
                : row;
    }

    private TableRow inWords(TableRow row) {
        return TableRow.of(
                row.number(),
                TextRows.words(List.of(String.join(" ", row.cells()).split("[\\s,;]+")), subject.units()));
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
        // A scanner may give the number of its points.
        return numeric.length >= 3 && head.get(first).width() == 1 && first + 1 < head.size() ? first + 1 : first;
    }

    private int firstLikeData() {
        int first = IntStream.range(0, head.size())
                .filter(k -> isLikeData(head.get(k)))
                .findFirst()
                .orElseThrow(() -> table.source.fault("has no row with a number in each of its columns; correct it"));
        if (first + 2 < head.size() && isFalseStart(first)) {
            if (head.get(first).cell(lead).isEmpty()) {
                return first + 1;
            }
            return withWarning(first + 1);
        }
        if (width == 1
                && head.size() > first + 3
                && head.get(first).cell(0).equals("0")
                && head.stream().skip(first + 1L).allMatch(row -> row.cell(0).matches(".*[.,].*"))) {
            table.warnings.add("The 0 in row " + head.get(first).number()
                    + " of the file was read as a value. If it is the name that"
                    + " pandas gives a column, remove it.");
        }
        return first > 0 && couldBeSpoiltData(head.get(first - 1)) ? withWarning(first) : first;
    }

    private int withWarning(int first) {
        table.warnings.add("Row " + head.get(first - 1).number()
                + " of the file is unlike the rows under it, and was taken for a title.");
        return first;
    }

    /** The names 0, 1, 2 that pandas gives to columns; or a word with some numbers, set apart from rows with labels. */
    private boolean isFalseStart(int at) {
        TableRow row = head.get(at);
        TableRow next = head.get(at + 1);
        int indexed = row.cell(lead).isEmpty() ? 1 : 0;
        boolean counts = width > 1
                && row.width() == width
                && IntStream.range(lead + indexed, width)
                        .allMatch(k -> row.cell(k).equals(Integer.toString(k - lead - indexed)));
        if (counts) {
            return indexed == 1 || !next.cell(lead).matches("[1-9][0-9]*");
        }
        return !startsWithDigit
                && next.number() > row.number() + 1
                && head.get(at + 2).number() == next.number() + 1
                && !row.cell(lead)
                        .replaceAll("[0-9]", "")
                        .equals(next.cell(lead).replaceAll("[0-9]", ""));
    }

    private boolean couldBeSpoiltData(TableRow row) {
        return (numeric[0] == lead && 2 * readings(row) > numeric.length)
                || (width > 1 && row.width() == width && startsWithDigit && row.startsWithDigit(lead));
    }

    boolean isUnitRow(TableRow row) {
        return row.cells().stream()
                .anyMatch(cell ->
                        subject.units().has(cell) || OTHER_UNIT.matcher(cell).matches());
    }
}
