package org.webpanel.study.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.webpanel.postprocess.internal.Survey;
import org.webpanel.study.internal.text.FixedUnits;

/** Reads a survey: x, y and z columns, x and z along one line, or a grid. */
public final class SurveyReader {
    private static final Pattern X = axis('x');
    private static final Pattern Y = axis('y');
    private static final Pattern Z = axis('z');
    private static final Pattern DEVIATION =
            Pattern.compile("w_?0?|dz|(?:initial )?(?:deflection|deviation|imperfection)"
                    + "|verformung|auslenkung|abweichung|(?:初期)?たわみ量?|変位");
    private static final Pattern HEIGHT = Pattern.compile(DEVIATION + "|height|reading|高さ");
    static final ColumnKind SUBJECT = new ColumnKind(Pattern.compile(X + "|" + Y + "|" + Z), FixedUnits.LENGTHS);

    /** In a spreadsheet's days: 1982, and in mm further than any point of a panel. */
    private static final double EARLIEST_DATE = 30_000;

    private SurveyReader() {}

    private static Pattern axis(char letter) {
        return Pattern.compile("(?:(?:pos|coord)[a-z]*[ _.-]?)?" + letter
                + "(?:[ _-]?(?:coord.*|koord.*|pos.*|axis|achse|wert|value|座標|方向|位置))?");
    }

    /** Takes the panel's length and depth. */
    public static Survey read(TableSource source, double length, double depth) {
        SurveyPoints points = Table.read(
                source,
                SUBJECT,
                table -> SurveyGrid.find(table)
                        .map(grid -> grid.read(length, depth))
                        .orElseGet(() -> readColumns(new Layout(table, SUBJECT), length, depth)));
        return new SurveyChecks(source, points, length, depth).fitted();
    }

    private static SurveyPoints readColumns(Layout layout, double length, double depth) {
        Table table = layout.table;
        TableSource source = table.source;
        TableUnits units = layout.notes();
        List<Column> used = choose(layout);
        Column heights = used.get(used.size() - 1);
        String given = source.setting("unit");

        String noted = units.noted();
        String notedZ = units.notedForHeights();
        String statedZ = source.setting("height_unit") + heights.unit() + notedZ;
        if (given.isEmpty() && (statedZ.isEmpty() || used.get(0).unit().isEmpty())) {
            units.requireNoOtherLength(
                    noted, notedZ, source.setting("height_unit"), used.get(0).unit());
        }
        double[] sizes = used.stream()
                .mapToDouble(column -> column.equals(heights)
                        ? units.size("height_unit", source.setting("height_unit"), column.unit(), notedZ, given, noted)
                        : units.size("unit", given, column.unit(), noted))
                .toArray();
        if ((statedZ + given + noted).isEmpty() && sizes[0] != 1) {
            table.warnings.add("The survey's heights have no unit, and are taken in mm, though its places are in "
                    + used.get(0).unit() + ".");
        }
        SurveyPoints points = new SurveyPoints(
                table,
                table.lines - layout.start.firstRow,
                !statedZ.isEmpty(),
                "It was read from the columns " + Column.list(used) + "; others are chosen with "
                        + source.keyOf("columns"));
        boolean upright = used.size() == 2 && used.get(0).isNamed(Y);
        DataRows.read(layout, used, (row, values) -> {
            double first = sizes[0] * values[0];
            points.add(
                    row,
                    upright ? length / 2 : first,
                    used.size() == 3 ? sizes[1] * values[1] : upright ? first : depth / 2,
                    sizes[sizes.length - 1] * values[values.length - 1]);
        });
        return points;
    }

    /** A row's number, or a date as a spreadsheet or Unix counts it, where there is a column to spare. */
    private static boolean isUnnamedClock(Layout layout, Column column) {
        int count = layout.columns.size();
        return (count > 2 && layout.isCounter(column.index()))
                || (count > 3
                        && column.titles().isEmpty()
                        && layout.rises(column)
                        && layout.sample(column)[0] > EARLIEST_DATE);
    }

    /** The columns of x, y and z, or of x and z. */
    private static List<Column> choose(Layout layout) {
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
                .filter(column -> !column.isNamedAside() && !isUnnamedClock(layout, column))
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
        if (layout.named(SUBJECT.names()).isEmpty() && (others.size() == 2 || others.size() == 3)) {
            if (others.stream().allMatch(column -> !column.titles().isEmpty())) {
                layout.table.warnings.add("The survey's header does not name x, y and z, so its columns "
                        + Column.list(others) + " are taken as " + (others.size() == 2 ? "x and z." : "x, y and z."));
            }
            return others;
        }
        throw source.fault("does not show which columns are x, y and z; name them so in the header, or list them in "
                + source.keyOf("columns") + ". The columns of numbers are " + Column.list(layout.columns)
                + ". A grid must have x across its first row, y down its first column, and nothing beside them");
    }
}
