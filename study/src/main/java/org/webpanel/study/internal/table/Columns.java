package org.webpanel.study.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.webpanel.study.internal.Spelling;

/**
 * The columns of a table: where its data begin, and each column's name and unit.
 *
 * @param firstRow the place of the first row of data in the table's head
 * @param numeric the columns that hold numbers
 */
record Columns(Table table, int firstRow, List<Column> numeric) {
    /** The name is in lower case; it and the unit may be empty. */
    record Column(int index, String title, String name, String unit) {}

    private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*[(\\[]\\s*(.*?)\\s*[)\\]].*");
    private static final Pattern SUFFIXED = Pattern.compile("(.+?)(?:\\s+in\\s+|[\\s_/,]+)(\\S+)");

    /** Takes the names that a header is known by, and the units that may follow a name with no brackets. */
    static Columns of(Table table, Pattern names, Map<String, Double> units) {
        List<TableRow> data = table.head.stream()
                .filter(row -> row.numericColumns().length > 0)
                .toList();
        if (data.isEmpty()) {
            throw table.source.fault("holds no numbers; check that it is the right file");
        }
        List<TableRow> late = data.subList(data.size() / 3, data.size());
        int width = late.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        int[] numeric = IntStream.range(0, width)
                .filter(column ->
                        2 * late.stream().filter(row -> row.isNumber(column)).count() >= late.size())
                .toArray();
        int first = firstRow(table.head, numeric, names, units);
        // A row of units may lie between the names and the data.
        boolean unitRow =
                first > 1 && table.head.get(first - 1).cells().stream().anyMatch(cell -> isUnit(cell, units));
        TableRow none = new TableRow(0, List.of());
        TableRow header = first == 0 ? none : table.head.get(first - (unitRow ? 2 : 1));
        TableRow beneath = unitRow ? table.head.get(first - 1) : none;
        return new Columns(
                table,
                first,
                Arrays.stream(numeric)
                        .mapToObj(index -> column(index, header.cell(index), unbracketed(beneath.cell(index)), units))
                        .toList());
    }

    /**
     * The row after a header that is known by its names. Failing that, the first that is mostly numbers where the
     * data are.
     */
    private static int firstRow(List<TableRow> head, int[] numeric, Pattern names, Map<String, Double> units) {
        int header = -1;
        for (int k = 0;
                k < head.size()
                        && header < 0
                        && head.get(k).numericColumns().length
                                < head.get(k).cells().size()
                        && k < head.size() / 2 + 10;
                k++) {
            TableRow row = head.get(k);
            boolean named = row.numericColumns().length == 0
                    && Arrays.stream(numeric)
                            .anyMatch(index -> names.matcher(column(index, row.cell(index), "", units).name)
                                    .matches());
            header = named ? k : -1;
            if (k >= 3
                    && head.subList(k - 3, k + 1).stream()
                            .allMatch(earlier ->
                                    Arrays.stream(numeric).allMatch(earlier::isNumber) && isTime(earlier.cell(0)))) {
                break;
            }
        }
        for (int k = header + 1; k < head.size(); k++) {
            TableRow row = head.get(k);
            long numbers = Arrays.stream(numeric).filter(row::isNumber).count();
            boolean ofUnits =
                    k == header + 1 && numbers == 0 && row.cells().stream().anyMatch(cell -> isUnit(cell, units));
            // Under a header every row is data, so that a word in the first is a fault and not a title.
            if (header >= 0
                    ? !ofUnits && !row.cells().stream().allMatch(cell -> cell.matches("|[-=_]{3,}"))
                    : numbers > 0 && (2 * numbers > numeric.length || row.isNumber(0))) {
                return k;
            }
        }
        return head.size();
    }

    private static boolean isUnit(String cell, Map<String, Double> units) {
        return units.containsKey(cell.toLowerCase(Locale.ROOT)) || cell.matches("[(\\[].*|s|ms|sec");
    }

    private static boolean isTime(String cell) {
        return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
    }

    private static String unbracketed(String cell) {
        return cell.replaceAll("[-()\\[\\]]", "").strip();
    }

    static Column column(int index, String title, String unitBeneath, Map<String, Double> units) {
        String text = title.replaceFirst("^[#/%\\s]+", "").toLowerCase(Locale.ROOT);
        Matcher bracketed = BRACKETED.matcher(text);
        Matcher suffixed = SUFFIXED.matcher(text);
        Matcher parts = bracketed.matches()
                ? bracketed
                : suffixed.matches() && units.containsKey(suffixed.group(2)) ? suffixed : null;
        return parts == null
                ? new Column(index, title, text, unitBeneath.toLowerCase(Locale.ROOT))
                : new Column(index, title, parts.group(1), parts.group(2));
    }

    List<Column> named(Pattern names) {
        return numeric.stream()
                .filter(column -> names.matcher(column.name).matches())
                .toList();
    }

    /** Each row of data. A number beyond the usual last cell is refused: a stray separator may have split a value. */
    void forEachRow(Consumer<TableRow> action) {
        int[] widths = table.head.stream()
                .skip(firstRow)
                .mapToInt(row -> row.cells().size())
                .sorted()
                .toArray();
        int header = firstRow > 0 && numeric.stream().anyMatch(column -> !column.title.isEmpty())
                ? table.head.get(firstRow - 1).cells().size()
                : 0;
        int usual = Math.max(header, widths.length == 0 ? 0 : widths[(widths.length - 1) / 2]);
        table.forEachRow(firstRow, row -> {
            if (row.cells().size() > usual && row.isNumber(usual)) {
                throw table.source.fault(row.number(), "has more numbers than the other rows; correct or remove it");
            }
            action.accept(row);
        });
    }

    /** The column that the user chose, by its name or its number from 1. */
    Column chosen(String choice, String option) {
        return numeric.stream()
                .filter(column -> column.title.equalsIgnoreCase(choice)
                        || column.name.equalsIgnoreCase(choice)
                        || Integer.toString(column.index + 1).equals(choice))
                .findFirst()
                .orElseThrow(() -> table.source.fault("has no column of numbers called " + Spelling.quote(choice)
                        + "; set " + table.source.option().apply(option) + " from " + list()));
    }

    /** The columns of numbers, for a message. */
    String list() {
        return numeric.stream()
                .limit(20)
                .map(column -> (column.index + 1) + (column.title.isEmpty() ? "" : " " + Spelling.quote(column.title)))
                .collect(Collectors.joining(", "));
    }

    /** The size of the unit that the user gave, or else the column's own; empty if neither has one. */
    static OptionalDouble unit(TableSource source, String own, String given, String option, Map<String, Double> units) {
        String unit = (given.isEmpty() ? own : TableRow.plain(given).toLowerCase(Locale.ROOT)).replaceAll("[\\s^]", "");
        Double size = units.get(unit);
        if (size == null && !unit.isEmpty()) {
            throw source.fault("has the unit " + Spelling.quote(unit) + ", which is not one of "
                    + String.join(", ", new TreeSet<>(units.keySet()))
                    + "; convert the values, and give their unit in the header or as "
                    + source.option().apply(option));
        }
        return size == null ? OptionalDouble.empty() : OptionalDouble.of(size);
    }
}
