package org.webpanel.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.io.internal.text.FixedUnits;

/** Reads the points of a table: columns of x, y and z, or of x and z along one line, or a grid. */
public final class SurveyReader {
    private static final Pattern X = axis('x');
    private static final Pattern Y = axis('y');
    private static final Pattern Z = axis('z');
    private static final Pattern DEVIATION =
            Pattern.compile("w_?0?|dz|(?:initial )?(?:deflection|deviation|imperfection)"
                    + "|verformung|auslenkung|abweichung|(?:初期)?たわみ量?|変位");
    private static final Pattern HEIGHT = Pattern.compile(DEVIATION + "|height|reading|高さ");
    private static final Pattern EAST = Pattern.compile("e|east(?:ing)?");
    private static final Pattern NORTH = Pattern.compile("n|north(?:ing)?");
    private static final Pattern ELEVATION = Pattern.compile("h|z|elev(?:ation)?\\.?|height|level|up");
    static final ColumnKind KIND = new ColumnKind(Pattern.compile(X + "|" + Y + "|" + Z), FixedUnits.LENGTHS);

    /** As a spreadsheet's date this is in 1982, and as a length in mm it is beyond any panel. */
    private static final double EARLIEST_DATE = 30_000;

    private SurveyReader() {}

    private static Pattern axis(char letter) {
        return Pattern.compile("(?:(?:pos|coord)[a-z]*[ _.-]?)?" + letter
                + "(?:[ _-]?(?:coord.*|koord.*|pos.*|axis|achse|wert|value|座標|方向|位置))?");
    }

    /**
     * Reads the points for a panel of the given sides.
     *
     * @param isScan whether the table is known to be a scan, and so no grid
     */
    public static SurveyPoints points(TableSource source, boolean isScan, double length, double depth) {
        return Table.read(
                source,
                KIND,
                table -> (isScan ? Optional.<SurveyGrid>empty() : SurveyGrid.find(table))
                        .map(grid -> grid.read(length, depth))
                        .orElseGet(() -> readColumns(new Layout(table, KIND), isScan, length, depth)));
    }

    private static SurveyPoints readColumns(Layout layout, boolean isScan, double length, double depth) {
        Table table = layout.table;
        TableSource source = table.source;
        TableUnits units = layout.notes();
        List<String> assumptions = new ArrayList<>();
        List<Column> used = choose(layout, isScan, assumptions);
        Column heights = used.get(used.size() - 1);
        String given = source.setting("unit");

        String noted = units.noted();
        String notedZ = units.notedForHeights();
        String statedZ = source.setting("height_unit") + heights.unit() + notedZ;
        if (given.isEmpty() && (statedZ.isEmpty() || used.get(0).unit().isEmpty())) {
            units.requireNoOtherLength(
                    noted, notedZ, source.setting("height_unit"), used.get(0).unit());
        }
        List<String> stated = used.stream()
                .map(column -> column.equals(heights)
                        ? TableUnits.first(source.setting("height_unit"), column.unit(), notedZ, given, noted)
                        : TableUnits.first(given, column.unit(), noted))
                .toList();
        double[] sizes = IntStream.range(0, used.size())
                .mapToDouble(k -> units.size(k == used.size() - 1 ? "height_unit" : "unit", stated.get(k)))
                .toArray();
        if ((statedZ + given + noted).isEmpty() && sizes[0] != 1) {
            assumptions.add("The survey's heights have no unit, and are taken in mm, though its places are in "
                    + used.get(0).unit() + ".");
        }
        SurveyPoints points = new SurveyPoints(
                table,
                table.lines - layout.start.firstRow,
                !statedZ.isEmpty(),
                "It was read from the columns " + Column.list(used) + "; others are chosen with "
                        + source.keyOf("columns"),
                used.size() == 3
                        ? new SurveyPoints.Axes(
                                sizes,
                                stated,
                                used.get(0).isNamed(NORTH) && used.get(1).isNamed(EAST))
                        : null);
        assumptions.forEach(points::warnIfSurvey);
        boolean upright = used.get(0).isNamed(Y);
        DataRows.read(layout, used, (row, values) -> {
            if (used.size() == 3) {
                points.add(row, values[0], values[1], values[2]);
            } else {
                double along = sizes[0] * values[0];
                points.add(row, upright ? length / 2 : along, upright ? along : depth / 2, sizes[1] * values[1]);
            }
        });
        if (stated.contains("")) {
            new TableUnits(source, FixedUnits.LENGTHS, List.copyOf(table.comments))
                    .requireNoOtherLength(stated.toArray(String[]::new));
        }
        return points;
    }

    /** Tells whether a spare column holds the row's number, or a date as a spreadsheet or Unix counts it. */
    private static boolean isUnnamedClock(Layout layout, Column column, boolean isScan) {
        int count = layout.columns.size();
        return (count > 2 && layout.isCounter(column.index()))
                || (count > 3
                        && !isScan
                        && column.titles().isEmpty()
                        && layout.rises(column)
                        && layout.sample(column)[0] > EARLIEST_DATE);
    }

    /** Returns the columns of x, y and z, or of x and z, and adds what it had to assume. */
    private static List<Column> choose(Layout layout, boolean isScan, List<String> assumptions) {
        TableSource source = layout.table.source;
        if (!source.columns().isEmpty()) {
            List<Column> chosen = source.columns().stream().map(layout::chosen).toList();
            if (chosen.stream().distinct().count() < chosen.size()) {
                throw source.fault("has one column chosen twice; correct " + source.keyOf("columns"));
            }
            return chosen;
        }
        Stream.of(X, Y, Z)
                .forEach(axis -> layout.requireNumbersUnder(
                        label -> axis.matcher(label.name()).matches()));
        List<Column> xs = layout.named(X);
        List<Column> ys = layout.named(Y);
        List<Column> others = layout.columns.stream()
                .filter(column -> !xs.contains(column) && !ys.contains(column))
                .filter(column -> !column.isAuxiliary() && !isUnnamedClock(layout, column, isScan))
                .toList();
        List<Column> zs = Stream.of(layout.named(Z), layout.named(HEIGHT), others)
                .filter(list -> !list.isEmpty())
                .findFirst()
                .orElse(List.of());
        // With one axis, a further column could be the other under another name. Beside z, a deviation could be the
        // shape.
        if (zs.size() == 1
                && xs.size() <= 1
                && ys.size() <= 1
                && (xs.size() + ys.size() == 2 || (xs.size() + ys.size() == 1 && zs.containsAll(others)))
                && zs.containsAll(layout.named(DEVIATION))) {
            return Stream.of(xs, ys, zs).flatMap(List::stream).toList();
        }
        if (layout.named(KIND.names()).isEmpty() && (others.size() == 2 || others.size() == 3)) {
            if (others.stream().allMatch(column -> !column.titles().isEmpty())) {
                assumptions.add("The survey's header does not name x, y and z, so its columns " + Column.list(others)
                        + " are taken as " + (others.size() == 2 ? "x and z." : "x, y and z."));
            }
            return others;
        }
        List<List<Column>> site =
                Stream.of(EAST, NORTH, ELEVATION).map(layout::named).toList();
        if (site.stream().allMatch(named -> named.size() == 1)) {
            return site.stream()
                    .flatMap(List::stream)
                    .sorted(Comparator.comparingInt(Column::index))
                    .toList();
        }
        // Scanners write the intensity, the colour and the normal after the coordinates. The corners test the guess.
        if (isScan
                && others.size() > 3
                && others.stream().allMatch(column -> column.titles().isEmpty())) {
            return others.subList(0, 3);
        }
        throw source.fault("does not show which columns are x, y and z; name them so in the header, or list them in "
                + source.keyOf("columns") + ". The columns of numbers are " + Column.list(layout.columns)
                + ". A grid must have x across its first row, y down its first column, and nothing beside them");
    }
}
