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
    private static final Pattern HEIGHT =
            Pattern.compile("w_?0?|dz|height|(?:initial )?(?:deflection|deviation|imperfection)"
                    + "|reading|verformung|auslenkung|abweichung|(?:初期)?たわみ量?|変位|高さ");
    static final Subject SUBJECT = new Subject(Pattern.compile(X + "|" + Y + "|" + Z), FixedUnits.LENGTHS);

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
                        .orElseGet(() -> readColumns(new Layout(table, SUBJECT), depth)));
        return new SurveyChecks(source, points, length, depth).fitted();
    }

    private static SurveyPoints readColumns(Layout layout, double depth) {
        Table table = layout.table;
        TableSource source = table.source;
        FixedUnits units = SUBJECT.units();
        List<Column> used = choose(layout);
        boolean line = used.size() == 2;
        Column alongX = used.get(0);
        Column alongY = used.get(line ? 0 : 1);
        Column heights = used.get(used.size() - 1);
        String given = source.setting("unit");
        String noted = TableUnits.noted(table, layout.start.firstRow, units);
        double unitX = TableUnits.size(source, "unit", units, given, alongX.unit(), noted);
        double unitY = TableUnits.size(source, "unit", units, given, alongY.unit(), noted);
        double unitZ = TableUnits.size(
                source, "height_unit", units, source.setting("height_unit"), heights.unit(), given, noted);
        SurveyPoints points = new SurveyPoints(
                table,
                table.lines - layout.start.firstRow,
                !(source.setting("height_unit") + heights.unit()).isEmpty());
        NumberCells numbers = table.numbers(
                layout.start.firstRow, used.stream().mapToInt(Column::index).toArray());
        DataRows.forEach(
                layout,
                row -> points.add(
                        row,
                        unitX * numbers.read(row, alongX),
                        line ? depth / 2 : unitY * numbers.read(row, alongY),
                        unitZ * numbers.read(row, heights)));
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
        Stream.of(X, Y, Z).forEach(layout::requireNumbersUnder);
        List<Column> xs = layout.named(X);
        List<Column> ys = layout.named(Y);
        List<Column> others = layout.columns.stream()
                .filter(column -> !xs.contains(column) && !ys.contains(column))
                .filter(column -> !column.isNamedClock() && !isUnnamedClock(layout, column))
                .toList();
        List<Column> zs = Stream.of(layout.named(Z), layout.named(HEIGHT), others)
                .filter(list -> !list.isEmpty())
                .findFirst()
                .orElse(List.of());
        // With no y, a further column could be it under another name.
        if (xs.size() == 1 && zs.size() == 1 && (ys.size() == 1 || (ys.isEmpty() && zs.containsAll(others)))) {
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
                + source.keyOf("columns") + ". The columns of numbers are " + Column.list(layout.columns));
    }
}
