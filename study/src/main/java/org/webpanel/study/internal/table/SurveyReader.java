package org.webpanel.study.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.postprocess.internal.Survey;
import org.webpanel.solver.internal.shape.Readings;

/** Reads a survey: x, y and z columns, x and z along one line, or a grid with x across and y down. */
public final class SurveyReader {
    private static final int MOST_READINGS = 20_000_000;
    private static final String COORDINATE = "(?:[ _-]?(?:coord.*|pos.*|\u5ea7\u6a19))?";
    private static final Pattern X = Pattern.compile("x" + COORDINATE);
    private static final Pattern Y = Pattern.compile("y" + COORDINATE);
    private static final Pattern Z = Pattern.compile("z" + COORDINATE);
    private static final Pattern HEIGHT = Pattern.compile("w_?0?|dz|height|deflection|deviation|reading");
    private static final Pattern NAMES = Pattern.compile(X + "|" + Y + "|" + Z);

    /** The units that the user gave, or empty text; and the known ones, by their names in lower case. */
    public record Scale(String unit, String heightUnit, Map<String, Double> known) {}

    private final Table table;
    private final TableSource source;
    private final Scale scale;
    private final Values x = new Values();
    private final Values y = new Values();
    private final Values z = new Values();
    private final Values rows = new Values();
    private final List<String> warnings = new ArrayList<>();
    private boolean heightUnitGiven;

    private SurveyReader(Table table, Scale scale) {
        this.table = table;
        this.scale = scale;
        source = table.source;
    }

    /** Takes the panel's length and depth. */
    public static Survey read(TableSource source, Scale scale, double length, double depth) {
        SurveyPoints points = Table.read(source, table -> {
            SurveyReader reader = new SurveyReader(table, scale);
            OptionalInt grid = source.columns().isEmpty() ? reader.gridHeader() : OptionalInt.empty();
            grid.ifPresentOrElse(reader::readGrid, () -> reader.readColumns(depth));
            return new SurveyPoints(
                    new Readings(reader.x.drain(), reader.y.drain(), reader.z.drain()),
                    reader.rows.drain(),
                    reader.heightUnitGiven,
                    reader.warnings);
        });
        return new SurveyChecks(source, points, length, depth).fitted();
    }

    private double placeUnit(String own) {
        return Columns.unit(source, own, scale.unit, "unit", scale.known).orElse(1);
    }

    private double heightUnit(String own) {
        boolean apart = !scale.heightUnit.isEmpty();
        OptionalDouble size = Columns.unit(
                source, own, apart ? scale.heightUnit : own.isEmpty() ? scale.unit : "", "height_unit", scale.known);
        heightUnitGiven = apart || !own.isEmpty();
        return size.orElse(1);
    }

    private void add(TableRow row, double atX, double atY, double height) {
        if (z.size() == MOST_READINGS) {
            throw source.fault(row.number(), "is past the limit of 20 million readings; thin the survey");
        }
        x.accept(atX);
        y.accept(atY);
        z.accept(height);
        rows.accept((double) row.number());
    }

    private void readColumns(double depth) {
        Columns columns = Columns.of(table, NAMES, scale.known);
        List<Columns.Column> used = choose(columns);
        boolean line = used.size() == 2;
        Columns.Column alongX = used.get(0);
        Columns.Column alongY = used.get(line ? 0 : 1);
        Columns.Column heights = used.get(used.size() - 1);
        double unitX = placeUnit(alongX.unit());
        double unitY = placeUnit(alongY.unit());
        double unitZ = heightUnit(heights.unit());
        NumberCells numbers = table.numbers(
                columns.firstRow(),
                used.stream().mapToInt(Columns.Column::index).toArray());
        columns.forEachRow(row -> add(
                row,
                unitX * numbers.read(row, alongX.index()),
                line ? depth / 2 : unitY * numbers.read(row, alongY.index()),
                unitZ * numbers.read(row, heights.index())));
    }

    /** The columns of x, y and z, or of x and z. */
    private List<Columns.Column> choose(Columns columns) {
        if (!source.columns().isEmpty()) {
            return source.columns().stream()
                    .map(choice -> columns.chosen(choice, "columns"))
                    .toList();
        }
        List<Columns.Column> xs = columns.named(X);
        List<Columns.Column> ys = columns.named(Y);
        List<Columns.Column> others = columns.numeric().stream()
                .filter(column -> !xs.contains(column) && !ys.contains(column))
                .toList();
        List<Columns.Column> zs = Stream.of(columns.named(Z), columns.named(HEIGHT), others)
                .filter(list -> !list.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (xs.size() == 1 && ys.size() <= 1 && zs.size() == 1) {
            return Stream.of(xs, ys, zs).flatMap(List::stream).toList();
        }
        int count = columns.numeric().size();
        if (columns.named(NAMES).isEmpty() && (count == 2 || count == 3)) {
            if (columns.numeric().stream().anyMatch(column -> !column.title().isEmpty())) {
                warnings.add("The survey's header does not name x, y and z, so its columns " + columns.list()
                        + " are taken as " + (count == 2 ? "x and z." : "x, y and z."));
            }
            return columns.numeric();
        }
        throw source.fault("does not show which columns are x, y and z; name them so in the header, or list them in "
                + source.option().apply("columns") + ". The columns of numbers are " + columns.list());
    }

    /**
     * The place in the head of a grid's row of x: three or more that rise or fall, after a corner that is no reading.
     */
    private OptionalInt gridHeader() {
        for (int k = 0; k + 1 < table.head.size(); k++) {
            TableRow row = table.head.get(k);
            if (row.numericColumns().length == 0
                    && row.cells().stream()
                                    .filter(cell -> NAMES.matcher(Columns.column(0, cell, "", scale.known)
                                                    .name())
                                            .matches())
                                    .count()
                            >= 3) {
                return OptionalInt.empty();
            }
            if (row.numericColumns().length >= 3) {
                int[] across = xColumns(k);
                if (across.length < 3) {
                    return OptionalInt.empty();
                }
                boolean corner = across[0] == 0
                        || !row.isNumber(across[0] - 1)
                        || (row.cell(across[0] - 1).matches("0([.,]0*)?") && across.length >= 4);
                double[] values = Arrays.stream(across)
                        .mapToDouble(column -> Double.parseDouble(row.cell(column)
                                .replace(',', '.')
                                .replaceAll("[ ']|\\.(?=.*\\.)", "")
                                .replaceAll("[dD]", "e")))
                        .toArray();
                boolean ordered = IntStream.range(2, values.length)
                        .allMatch(i -> (values[i] - values[i - 1]) * (values[1] - values[0]) > 0);
                return corner && ordered && table.head.get(k + 1).isNumber(Math.max(0, across[0] - 1))
                        ? OptionalInt.of(k)
                        : OptionalInt.empty();
            }
        }
        return OptionalInt.empty();
    }

    /**
     * The row's numbers, less any above the column of y. Spaces as separators leave no empty corner, and shift the
     * row.
     */
    private int[] xColumns(int header) {
        TableRow row = table.head.get(header);
        TableRow next = table.head.get(header + 1);
        int[] numeric = row.numericColumns();
        int ofY = Arrays.stream(next.numericColumns()).findFirst().orElse(0);
        return numeric[0] == 0 && next.cells().size() == row.cells().size() + 1
                ? numeric
                : Arrays.stream(numeric)
                        .filter(column -> column > ofY || numeric[0] > ofY)
                        .toArray();
    }

    private void readGrid(int header) {
        TableRow top = table.head.get(header);
        int[] across = xColumns(header);
        int shift = across[0] == 0 ? 1 : 0;
        int ofY = across[0] + shift - 1;
        String own = shift == 1
                ? ""
                : Columns.column(0, top.cell(ofY), "", scale.known).unit();
        double unit = placeUnit(own);
        double unitZ = heightUnit(scale.unit.isEmpty() ? own : "");
        heightUnitGiven = !scale.heightUnit.isEmpty();
        NumberCells numbers = table.numbers(
                header,
                IntStream.rangeClosed(ofY, across[across.length - 1] + shift).toArray());
        double[] positions = IntStream.range(across[0], top.cells().size())
                .mapToDouble(column -> unit * numbers.read(top, column))
                .toArray();
        List<Long> blanks = new ArrayList<>();
        table.forEachRow(header + 1, row -> {
            if (row.cells().size() > ofY + 1 + positions.length) {
                throw source.fault(row.number(), "has more readings than the grid has values of x; correct the row");
            }
            double atY = unit * numbers.read(row, ofY);
            for (int i = 0; i < positions.length; i++) {
                if (row.cell(ofY + 1 + i).isEmpty()) {
                    blanks.add(row.number());
                } else {
                    add(row, positions[i], atY, unitZ * numbers.read(row, ofY + 1 + i));
                }
            }
        });
        if (!blanks.isEmpty()) {
            warnings.add("The survey's grid has no reading in " + blanks.size() + " of its cells, the first in row "
                    + blanks.get(0) + ".");
        }
    }
}
