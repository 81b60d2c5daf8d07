package org.webpanel.io.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds where a table's data begin. The later rows of the head show what a row of data looks like. The data then begin
 * under the last row of names or units, or without one at the first row that looks like data.
 */
final class DataStart {
    static final int MOST_HEADER_ROWS = 4;

    /** Matches a number that was mistyped, or has an accountant's minus sign. A date such as 1.2.2024 is none. */
    private static final Pattern MISTYPED =
            Pattern.compile("[▲△(]\\d[\\d.,]*\\)?|(?!\\d+\\.\\d+\\.\\d+$)[-+]?\\d[\\d.,]*[.,]\\S*");

    /** One such cell shows that a row holds units. Campbell's loggers write TS under a timestamp. */
    private static final Pattern SIGN_OF_UNITS = Pattern.compile("[(\\[]\\S*[)\\]]|m?s|sec|TS|V");

    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?:T.*)?");

    private final Table table;
    private final ColumnKind kind;
    private final List<TableRow> head;
    private final Gaps gaps;

    /** The usual number of cells in a row of data. */
    final int width;

    /** The columns that hold numbers. */
    final int[] numeric;

    /** The first column that is not empty. Its cells are the rows' labels, such as times. */
    final int labelColumn;

    /** This is true if the labels are numbers, dates or times. */
    final boolean startsWithDigit;

    /** The place in the head of the last row of names or units above the data, or -1 if there is none. */
    final int headerRow;

    /** The place in the head of the first row of data. */
    final int firstRow;

    DataStart(Table table, ColumnKind kind) {
        this.table = table;
        this.kind = kind;
        head = table.head;
        gaps = new Gaps(table);
        List<TableRow> data = rowsWithReadings();
        List<TableRow> late = data.subList(data.size() / 2, data.size());
        width = late.stream().mapToInt(TableRow::width).sorted().toArray()[(late.size() - 1) / 2];
        numeric = IntStream.range(
                        0, late.stream().mapToInt(TableRow::width).max().orElseThrow())
                .filter(index -> holdsNumbers(index, data, late))
                .toArray();
        if (numeric.length == 0) {
            throw table.source.fault("has numbers, but no column of them; give one value of each kind a row");
        }
        labelColumn = IntStream.range(0, numeric[0])
                .filter(index -> mostly(late, row -> !row.cell(index).isEmpty()))
                .findFirst()
                .orElse(numeric[0]);
        startsWithDigit = !mostly(late, row -> !row.startsWithDigit(labelColumn));
        for (int k = 0; k < head.size() && !isLikeData(head.get(k)); k++) {
            head.set(k, splitAgain(head.get(k)));
        }
        headerRow = findHeaderRow();
        firstRow = headerRow >= 0 ? firstUnderHeader() : firstLikeData();
    }

    private static boolean mostly(List<TableRow> rows, Predicate<TableRow> test) {
        return 2 * rows.stream().filter(test).count() >= rows.size();
    }

    /** A column of numbers may have many gaps. If gaps are skipped, it need not have a single reading in the head. */
    private boolean holdsNumbers(int index, List<TableRow> data, List<TableRow> late) {
        Predicate<TableRow> reading = row -> isReading(row, index);
        Predicate<TableRow> marked = reading.or(row -> gaps.isMark(row.cell(index)));
        return mostly(late, marked.or(row -> gaps.skips && row.cell(index).isEmpty()))
                && data.stream().anyMatch(gaps.skips ? marked : reading);
    }

    int lastNumeric() {
        return numeric[numeric.length - 1];
    }

    /** Returns the rows with numbers that stand under the last row of names. */
    private List<TableRow> rowsWithReadings() {
        int[] filled = IntStream.range(0, head.size())
                .filter(k -> IntStream.range(0, head.get(k).width()).anyMatch(index -> isReading(head.get(k), index)))
                .toArray();
        if (filled.length == 0) {
            throw table.source.fault("holds no numbers; check that it is the right file");
        }
        int last = filled[filled.length - 1];
        // A logger that recorded nothing leaves only the numbers of its settings, above the header.
        if (Arrays.stream(filled).noneMatch(k -> head.get(k).startsWithDigit(0))
                && head.subList(0, filled[0]).stream().noneMatch(kind::isHeadedBy)) {
            for (TableRow row : head.subList(last + 1, head.size())) {
                if (kind.namesIn(inWords(row)) > 0 && !DataRows.isRemark(row)) {
                    throw table.source.fault(
                            row.number(), "is a header with no numbers under it; check that it is the right file");
                }
            }
        }
        int names = IntStream.iterate(last, k -> k >= 0, k -> k - 1)
                .filter(k -> !head.get(k).hasNumbers() && (kind.namesIn(head.get(k)) > 0 || hasBareUnit(head.get(k))))
                .findFirst()
                .orElse(0);
        return Arrays.stream(filled).filter(k -> k >= names).mapToObj(head::get).toList();
    }

    /** A formula with no result counts, so that its column is refused and no other is read in its place. */
    boolean isReading(TableRow row, int index) {
        String cell = row.cell(index);
        return row.isNumber(index) || kind.hasUnit(NumberCells.unitAfter(cell)) || cell.equals(SheetRows.UNCALCULATED);
    }

    long readings(TableRow row) {
        return Arrays.stream(numeric).filter(index -> isReading(row, index)).count();
    }

    /** A scanner may write the number of its points before them. */
    boolean isPointCount(TableRow row) {
        return numeric.length >= 3
                && row.width() == 1
                && kind.units().has("mm")
                && row.cell(0).matches("[0-9]+");
    }

    /** A row with a failed reading counts too, so that it is refused and not taken for a title. */
    private boolean isLikeData(TableRow row) {
        IntPredicate filled = index -> isReading(row, index)
                || gaps.isMark(row.cell(index))
                || MISTYPED.matcher(row.cell(index)).matches();
        return (!startsWithDigit || numeric[0] == labelColumn || row.startsWithDigit(labelColumn))
                && 2 * Arrays.stream(numeric).filter(filled).count() >= numeric.length
                && Arrays.stream(numeric).allMatch(index -> row.cell(index).isEmpty() || filled.test(index))
                && !DataRows.isRemark(row);
    }

    /** A setting has a word where the data have their time, or in the empty columns before the data. */
    private boolean isSetting(TableRow row) {
        return IntStream.rangeClosed(0, labelColumn)
                .filter(index -> index < labelColumn || (startsWithDigit && labelColumn < lastNumeric()))
                .mapToObj(row::cell)
                .anyMatch(cell -> cell.matches("\\p{L}.*") && !gaps.isMark(cell));
    }

    /** A header that was typed by hand may have spaces where the data have tabs or commas, or the reverse. */
    private TableRow splitAgain(TableRow row) {
        if (table.separator == Table.SHEET || row.hasNumbers() || row.width() > 4 * width) {
            return row;
        }
        TableRow anew = inWords(row);
        long names = kind.namesIn(anew);
        return anew.width() == width && names >= 2 && (row.width() != width || names > kind.namesIn(row)) ? anew : row;
    }

    private TableRow inWords(TableRow row) {
        return TableRow.of(
                row.number(),
                TextRows.words(List.of(String.join(" ", row.cells()).split("[\\s,;]+")), kind));
    }

    /** Names count only just above the data. Units count from any height, since loggers put settings under them. */
    private int findHeaderRow() {
        int[] likeData = IntStream.range(0, head.size())
                .filter(k -> isLikeData(head.get(k)))
                .toArray();
        int found = -1;
        boolean underData = false;
        for (int k = 0, run = 0; k < head.size() && run < 3; k++) {
            TableRow row = head.get(k);
            // For a row that is not like data, the search gives the place of the next one that is.
            int next = -Arrays.binarySearch(likeData, k) - 1;
            boolean data = next < 0 && !isSetting(row);
            boolean units = row.width() > lastNumeric() && row.width() <= width && hasBareUnit(row);
            boolean names = !data && kind.namesIn(row) > 0 && (row.width() > 1 || width == 1);
            // A second header, under data, starts a second table.
            if (next >= 0
                    && next < likeData.length
                    && readings(row) == 0
                    && !underData
                    && (units || (names && likeData[next] <= k + MOST_HEADER_ROWS))) {
                found = k;
            }
            underData |= data && found >= 0 && (startsWithDigit || !hasBareUnit(head.get(found)));
            run = data && (startsWithDigit || found >= 0 || numeric.length >= 3) ? run + 1 : 0;
        }
        return found;
    }

    private int firstUnderHeader() {
        TableRow header = head.get(headerRow);
        // Under the one word of a single column, another word could be a spoilt reading, which must be refused.
        boolean moreMayFollow =
                width > 1 || Label.of(header.cell(0), kind.units()).name().contains(" ");
        // Settings follow a header only where the header is itself one of a logger's list of settings.
        boolean listed = StressUnit.UNIT_KEY.matcher(header.cell(0)).matches() || header.startsWithDigit(lastNumeric());
        int first = headerRow + 1;
        for (; first + 1 < head.size(); first++) {
            TableRow row = head.get(first);
            boolean timed = width > 1
                    && (numeric[0] == labelColumn
                            ? row.isNumber(labelColumn)
                            : startsWithDigit && row.startsWithDigit(labelColumn));
            boolean setting = isSetting(row) && (listed || isUnitRow(row) || first > headerRow + 2);
            boolean dashes = width > 1 && row.cells().stream().allMatch("-"::equals);
            boolean data = (timed || isLikeData(row) || readings(row) > 0) && !setting && !dashes;
            boolean title = moreMayFollow || isUnitRow(row) || DataRows.isRemark(row) || isDate(row);
            if (!isPointCount(row) && (data || !title)) {
                break;
            }
        }
        return first > headerRow + 1 ? afterTitle(first) : first;
    }

    private int firstLikeData() {
        int first = IntStream.range(0, head.size())
                .filter(k -> isLikeData(head.get(k)))
                .findFirst()
                .orElseThrow(() -> table.source.fault("has no row with a number in each of its columns; correct it"));
        if (first + 2 < head.size() && isFalseStart(first)) {
            return head.get(first).cell(labelColumn).isEmpty() ? first + 1 : withWarning(first + 1);
        }
        if (width == 1
                && head.size() > first + 3
                && head.get(first).cell(0).equals("0")
                && head.stream().skip(first + 1L).allMatch(row -> row.cell(0).matches(".*[.,].*"))) {
            table.warnings.add("The 0 in row " + head.get(first).number() + " of the file was read as a value. If it is"
                    + " the name that pandas gives a column, remove it.");
        }
        return first > 0 ? afterTitle(first) : first;
    }

    /** Warns if the title just above the data could be a spoilt row of them. */
    private int afterTitle(int first) {
        TableRow row = head.get(first - 1);
        boolean doubtful = ((numeric[0] == labelColumn || headerRow >= 0) && 2 * readings(row) > numeric.length)
                || (headerRow >= 0 && (isDate(row) || (readings(row) > 0 && isSetting(row) && !isUnitRow(row))))
                || (width > 1 && row.width() == width && startsWithDigit && row.startsWithDigit(labelColumn));
        return doubtful ? withWarning(first) : first;
    }

    private boolean isDate(TableRow row) {
        return row.width() == labelColumn + 1
                && DATE.matcher(row.cell(labelColumn)).matches();
    }

    private int withWarning(int first) {
        table.warnings.add("Row " + head.get(first - 1).number()
                + " of the file is unlike the rows under it, and was taken for a title.");
        return first;
    }

    /** Finds the names 0, 1, 2 that pandas gives to columns, or a title with numbers that a blank line sets apart. */
    private boolean isFalseStart(int at) {
        TableRow row = head.get(at);
        TableRow next = head.get(at + 1);
        int indexed = row.cell(labelColumn).isEmpty() ? 1 : 0;
        boolean counts = width > 1
                && row.width() == width
                && IntStream.range(labelColumn + indexed, width)
                        .allMatch(k -> row.cell(k).equals(Integer.toString(k - labelColumn - indexed)));
        if (counts) {
            return indexed == 1 || !next.cell(labelColumn).matches("[1-9][0-9]*");
        }
        return !startsWithDigit
                && next.number() > row.number() + 1
                && head.get(at + 2).number() == next.number() + 1
                && !row.cell(labelColumn)
                        .replaceAll("[0-9]", "")
                        .equals(next.cell(labelColumn).replaceAll("[0-9]", ""));
    }

    /** Tells whether some cell holds nothing but a unit, of the kind that is sought or of a force or a voltage. */
    boolean hasBareUnit(TableRow row) {
        return !row.hasNumbers()
                && row.cells().stream().map(Label::withoutBrackets).anyMatch(cell -> Label.isUnit(cell, kind.units()));
    }

    boolean isUnitRow(TableRow row) {
        return hasBareUnit(row) || row.cells().stream().anyMatch(SIGN_OF_UNITS.asMatchPredicate());
    }
}
