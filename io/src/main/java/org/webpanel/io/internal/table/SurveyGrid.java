package org.webpanel.io.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.io.internal.text.FixedUnits;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.survey.SurveyFit;

/**
 * A survey as a grid: one coordinate across its first row, and the other down its first column.
 *
 * @param header the place of that row in the table's head
 * @param firstAcross the cell of that row at which the positions begin
 * @param side the column of the other coordinate, in the rows under it
 */
record SurveyGrid(Table table, int header, int firstAcross, int side) {
    /** Matches the start of a position such as "x = 150", or "X150" as R writes it. */
    private static final Pattern PREFIX = Pattern.compile("(?i)^[xy] ?=? ?(?=[0-9])");

    /** Matches a corner that names the first column's coordinate first, as y\x does. */
    private static final Pattern X_FIRST = Pattern.compile("x(?:[^a-z]*y)?");

    /** Looks for three or more positions that rise or fall, after a corner that is no reading. */
    static Optional<SurveyGrid> find(Table table) {
        List<TableRow> head = table.head;
        for (int k = 0; k + 2 < head.size() && table.source.columns().isEmpty(); k++) {
            TableRow row = withoutPrefixes(head.get(k));
            int[] numeric = row.numericColumns();
            if (numeric.length == 0 && SurveyReader.KIND.namesIn(row) >= 3) {
                break;
            }
            Optional<SurveyGrid> grid = numeric.length >= 3 ? under(table, k) : Optional.empty();
            if (grid.isPresent()
                    || (numeric.length >= 2
                            && Arrays.equals(numeric, head.get(k + 1).numericColumns())
                            && row.startsWithDigit(0))) {
                return grid;
            }
        }
        return Optional.empty();
    }

    /** Removes the positions' prefixes, unless the cells are X1, X2 and so on, which are R's names for columns. */
    private static TableRow withoutPrefixes(TableRow row) {
        if (row.cells().containsAll(List.of("X1", "X2"))) {
            return row;
        }
        return new TableRow(
                row.number(),
                row.cells().stream()
                        .map(cell -> PREFIX.matcher(cell).replaceFirst(""))
                        .toList());
    }

    /** Returns the axis that a row with one cell names, or empty text. */
    private static String axisNamedBy(TableRow row) {
        List<String> filled =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        String name =
                filled.size() == 1 ? Label.of(filled.get(0), FixedUnits.LENGTHS).name() : "";
        return name.matches("[xy]") ? name : "";
    }

    /** Pandas names the first column in a row of its own. */
    private static int firstReadings(Table table, int header) {
        return header + (axisNamedBy(table.head.get(header + 1)).isEmpty() ? 1 : 2);
    }

    private static Optional<SurveyGrid> under(Table table, int header) {
        TableRow top = withoutPrefixes(table.head.get(header));
        List<TableRow> next = table.head.stream()
                .skip(firstReadings(table, header))
                .limit(3)
                .map(SurveyGrid::withoutPrefixes)
                .toList();
        int[] numeric = next.get(0).numericColumns();
        if (numeric.length < 2) {
            return Optional.empty();
        }
        int side = numeric[0];
        int count = next.stream().mapToInt(TableRow::width).max().orElseThrow() - side - 1;
        // Spaces as separators leave no empty corner, and nor does R.
        boolean shifted = table.separator == ' '
                || (table.separator != Table.SHEET && side == 0 && top.width() == count && top.isNumber(0));
        int first = shifted ? top.width() - count : side + 1;
        int positions = top.width() - first;
        if (first < 0 || positions < 3 || !IntStream.range(first, top.width()).allMatch(top::isNumber)) {
            return Optional.empty();
        }
        boolean corner = !top.isNumber(first - 1) || (top.cell(first - 1).matches("0([.,]0*)?") && positions >= 4);
        boolean ordered = isOrdered(IntStream.range(first, top.width()).mapToObj(top::cell))
                && next.stream().allMatch(row -> row.isNumber(side))
                && isOrdered(next.stream().map(row -> row.cell(side)));
        return corner && ordered ? Optional.of(new SurveyGrid(table, header, first, side)) : Optional.empty();
    }

    /** The decimal mark is not known yet, so either reading of it will do. */
    private static boolean isOrdered(Stream<String> given) {
        List<String> cells = given.toList();
        return Stream.of('.', ',')
                .map(mark -> cells.stream()
                        .mapToDouble(cell -> NumberCells.valueWith(mark, cell))
                        .toArray())
                .anyMatch(Values::isMonotonic);
    }

    /** Returns the highest reading in the head less the lowest, in the file's unit. */
    private double firstSpread() {
        return SurveyFit.extent(table.head.stream()
                .skip(firstReadings(table, header))
                .flatMap(row -> row.cells().stream().skip(side + 1L))
                .filter(NumberCells::looksNumeric)
                .mapToDouble(cell -> NumberCells.valueWith('.', cell.replace(',', '.')))
                .toArray());
    }

    SurveyPoints read(double length, double depth) {
        TableSource source = table.source;
        TableUnits units = new TableUnits(source, FixedUnits.LENGTHS, table.head.subList(0, header));
        TableRow top = withoutPrefixes(table.head.get(header));
        Label corner = Label.of(String.join(" ", top.cells().subList(0, firstAcross)), FixedUnits.LENGTHS);
        String given = source.setting("unit");
        String noted = units.noted();
        boolean ofHeights = TableUnits.isOfHeights(corner.name());
        String notedZ = ofHeights && !corner.unit().isEmpty() ? corner.unit() : units.notedForHeights();
        String own = ofHeights ? "" : corner.unit();
        if ((given + source.setting("height_unit")).isEmpty()) {
            units.requireNoOtherLength(noted, notedZ, own);
        }
        double unit = units.size("unit", given, own, noted);
        // Beside places in metres, heights are as often in mm, and the two cannot be mistaken.
        boolean stated = !(source.setting("height_unit") + notedZ + given + noted).isEmpty();
        String assumed = stated || (unit >= 300 && unit * firstSpread() > depth / 25) ? "mm" : own;
        double unitZ = units.size("height_unit", source.setting("height_unit"), notedZ, given, noted, assumed);
        if (!stated && unit != 1) {
            table.warnings.add("The grid's heights have no unit, and are taken in " + assumed
                    + ". Another is given with " + source.keyOf("height_unit") + ".");
        }
        int count = top.width() - firstAcross;
        NumberCells numbers =
                table.numbers(header, IntStream.rangeClosed(0, side + count).toArray());
        double[] across = IntStream.range(firstAcross, top.width())
                .mapToDouble(column -> unit * numbers.read(top, column))
                .toArray();
        double reachDown = table.head.stream()
                .skip(header + 1L)
                .map(SurveyGrid::withoutPrefixes)
                .filter(row -> row.isNumber(side))
                .mapToDouble(row -> unit * numbers.read(row, side))
                .max()
                .orElseThrow();
        boolean transposed = isTransposed(corner.name(), Vectors.largest(across), reachDown, length, depth);
        SurveyPoints points = new SurveyPoints(
                table,
                count * (table.lines - header - 1),
                !(source.setting("height_unit") + notedZ).isEmpty(),
                "It was read as a grid, with " + (transposed ? "y" : "x") + " across row " + top.number(),
                null);
        Gaps gaps = new Gaps(table);
        LongSummaryStatistics blanks = new LongSummaryStatistics();
        table.forEachRow(firstReadings(table, header), line -> false, written -> {
            TableRow row = written.startsWithDigit(side) ? written : withoutPrefixes(written);
            if (!row.hasNumbers() && DataRows.isRemark(row)) {
                table.addComment(row);
                return;
            }
            int surplus = row.width() - side - 1 - count;
            if (surplus > 0 || (surplus < 0 && table.separator == ' ')) {
                throw source.fault(
                        row.number(),
                        "has " + (surplus > 0 ? "more" : "fewer")
                                + " readings than the grid's first row has positions; correct the row");
            }
            double down = unit * numbers.read(row, side);
            for (int k = 0; k < count; k++) {
                if (row.cell(side + 1 + k).isEmpty() || row.cell(side + 1 + k).equalsIgnoreCase("nan")) {
                    blanks.accept(row.number());
                    continue;
                }
                double height = unitZ * gaps.read(numbers, row, side + 1 + k);
                if (!Double.isNaN(height)) {
                    points.add(row.number(), transposed ? down : across[k], transposed ? across[k] : down, height);
                }
            }
        });
        gaps.finish();
        if (!stated) {
            new TableUnits(source, FixedUnits.LENGTHS, List.copyOf(table.comments)).requireNoOtherLength(own);
        }
        if (blanks.getCount() > 0) {
            table.warnings.add("The survey's grid has no reading in " + blanks.getCount()
                    + " of its cells, the first in row " + blanks.getMin() + ".");
        }
        return points;
    }

    /**
     * As a rule x runs across. People write x\y and x/y for either way, so there the panel's sides decide if they
     * can.
     */
    private boolean isTransposed(String corner, double reachAcross, double reachDown, double length, double depth) {
        String given = table.source.setting("across");
        if (!given.isEmpty()) {
            return given.equals("y");
        }
        // A label under the corner, above the row of positions or before each position leaves no doubt.
        String beneath = axisNamedBy(table.head.get(header + 1));
        String above = header > 0 && table.head.get(header - 1).cell(0).isEmpty()
                ? axisNamedBy(table.head.get(header - 1))
                : "";
        String before = table.head.get(header).cell(firstAcross).toLowerCase(Locale.ROOT);
        if (!(beneath + above).isEmpty() || before.matches("[xy] ?=.*")) {
            return beneath.equals("x") || above.equals("y") || before.startsWith("y");
        }
        boolean fits = reachAcross <= 1.001 * length && reachDown <= 1.001 * depth;
        boolean fitsTurned = reachAcross <= 1.001 * depth && reachDown <= 1.001 * length;
        boolean xFirst = X_FIRST.matcher(corner).matches();
        if (fitsTurned && !fits && !xFirst) {
            throw table.source.fault(
                    table.head.get(header).number(),
                    "the grid lies outside the panel if x runs across its first"
                            + " row, but inside if y does; correct the panel's sides, or set "
                            + table.source.keyOf("across") + " to \"y\"");
        }
        boolean turned = fitsTurned && (!fits || (xFirst && corner.contains("\\")));
        if (fitsTurned && fits && xFirst) {
            table.warnings.add("The grid's corner names x first, and " + (turned ? "y" : "x")
                    + " is taken to run across its first row." + " If that is wrong, set "
                    + table.source.keyOf("across") + ".");
        }
        return turned;
    }
}
