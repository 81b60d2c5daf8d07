package org.webpanel.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.webpanel.io.internal.text.FixedUnits;

/** Reads a counted spectrum: in each row a range, the number of its cycles, and perhaps their mean. */
public final class SpectrumReader {
    private static final Pattern AMPLITUDE = Pattern.compile("(?!.*double).*(?:amplitude|振幅).*|(?:σ|sigma|s)_?a");
    private static final Pattern RANGE =
            Pattern.compile("(?:(?:stress|strain|sigma|σ|load)[ _-]?)?ranges?(?:[ _](?:\\S{1,3}|cent\\w+|upper))?"
                    + "|(?:δ|∆|delta[ _]?|d_?)(?:σ|sigma|stress|s|ε|eps|strain)(?:_?i)?|s_?r"
                    + "|.*(?:schwingbreite|[ée]tendue|範囲).*");
    private static final Pattern COUNT = Pattern.compile("(?:(?:n(?:o\\.?|um(?:ber)?)?|cycle)[ _]?(?:of )?)?"
            + "(?:counts?|cycles|occurrences)(?:[ _/](?:per|a|n|day|week|year|block).*)?"
            + "|n_?i?|anzahl.*|.*(?:spiel|zyklen).*|.*(?:回数|頻度|繰り?返し?数)");
    private static final Pattern MEAN =
            Pattern.compile(".*(?:mean|mittel|moyenne|平均).*|(?:σ|sigma|s)_?m|(?:average|avg\\.?)(?:[ _]?stress)?");
    private static final ColumnKind KIND =
            new ColumnKind(Pattern.compile(RANGE + "|" + AMPLITUDE + "|" + COUNT + "|mean"), FixedUnits.STRESSES);

    /** A row's three numbers are held twice while they are copied into arrays. */
    private static final int BYTES_A_ROW = 6 * Double.BYTES;

    /**
     * A spectrum in MPa, without its rows of no cycles. The means have the file's own sign and zero.
     *
     * @param unit is as the file or the key writes it, and empty if neither does
     * @param columns names the columns that were read
     */
    public record Spectrum(
            double[] ranges,
            double[] counts,
            Optional<double[]> means,
            boolean strain,
            String unit,
            String columns,
            List<String> warnings) {}

    private SpectrumReader() {}

    /** A strain is converted by Young's modulus. */
    public static Spectrum read(TableSource source, double youngsModulus) {
        return Table.read(source, KIND, table -> read(new Layout(table, KIND), youngsModulus));
    }

    /** Tells whether a table that is given as a history is a spectrum, from the columns that could be that history. */
    static boolean isSpectrum(Layout layout, List<Column> candidates, boolean chosen) {
        List<Column> counts = layout.named(COUNT);
        boolean ranges = candidates.stream().anyMatch(column -> column.isNamed(RANGE));
        if (chosen || counts.isEmpty()) {
            return ranges && !(chosen && counts.isEmpty());
        }
        // A history may number its cycles. But then the numbers rise, and its values are in no order.
        boolean timed = layout.columns.size() < 2
                || (layout.start.startsWithDigit && layout.start.labelColumn < layout.start.numeric[0])
                || layout.columns.stream().anyMatch(column -> !counts.contains(column) && column.isAuxiliary());
        boolean sorted = candidates.stream()
                .anyMatch(column -> !counts.contains(column) && Values.isMonotonic(layout.sample(column)));
        boolean numbered = counts.stream().allMatch(layout::rises);
        return ranges || sorted || (!timed && (!numbered || !layout.named(RANGE).isEmpty()));
    }

    private static Spectrum read(Layout layout, double youngsModulus) {
        Table table = layout.table;
        TableSource source = table.source;
        TableLimits.requireCount(
                source, table.lines, TableLimits.SPECTRUM_ROWS, "rows", "join the ranges into classes");
        TableLimits.requireMemory(source, BYTES_A_ROW * table.lines);
        List<Column> used = choose(layout);
        Column range = used.get(0);
        Column count = used.get(1);
        if (count.titles().stream()
                .anyMatch(title -> title.matches("(?i).*(?:%|10\\^|[1x]e\\d|1000|million|thousand|mio|cumul).*"))) {
            throw source.fault("has no plain counts in column " + Column.list(List.of(count))
                    + "; give the number of cycles at each range");
        }
        table.numbers(
                        layout.start.firstRow,
                        used.stream().mapToInt(Column::index).toArray())
                .requireKnownMark(layout.data.stream().map(row -> row.cell(count.index())));
        StressUnit unit = StressUnit.of(layout, range);
        boolean hasMeans = used.size() == 3;
        StressUnit meanUnit = hasMeans && !used.get(2).unit().isEmpty() ? StressUnit.of(layout, used.get(2)) : unit;
        if (meanUnit.strain() != unit.strain()) {
            throw source.fault("has a stress beside a strain in its ranges and means; give both in one unit");
        }
        boolean halves = range.isNamed(AMPLITUDE) && !range.isNamed(RANGE);
        if (halves) {
            table.warnings.add("The spectrum gives amplitudes, which were doubled to ranges. If they are ranges"
                    + " already, name the column \"range\".");
        }
        Values ranges = new Values();
        Values counts = new Values();
        Values means = new Values();
        // The range comes last, where undeclared codes are looked for.
        DataRows.read(layout, List.of(count, used.get(hasMeans ? 2 : 0), range), (row, values) -> {
            if (values[0] < 0 || values[2] < 0) {
                throw source.fault(
                        row,
                        "has a negative " + (values[0] < 0 ? "count" : "range") + "; correct the row, or"
                                + " list a code for a missing value in " + source.keyOf("missing"));
            }
            unit.requirePlausible(source, row, values[2]);
            if (values[0] > 0) {
                counts.accept(values[0]);
                means.accept(meanUnit.factor(youngsModulus) * values[1]);
                ranges.accept((halves ? 2 : 1) * unit.factor(youngsModulus) * values[2]);
            }
        });
        unit.requireNoOtherInComments(table);
        if (counts.size() == 0) {
            throw source.fault("is an empty spectrum: it counts no cycle; check that it is the right file");
        }
        return new Spectrum(
                ranges.drain(),
                counts.drain(),
                hasMeans ? Optional.of(means.drain()) : Optional.empty(),
                unit.strain(),
                unit.name(),
                Column.list(used),
                List.copyOf(table.warnings));
    }

    /** Returns the columns of the range, the count and any mean. */
    private static List<Column> choose(Layout layout) {
        TableSource source = layout.table.source;
        List<Column> used = source.columns().isEmpty()
                ? recognised(layout)
                : source.columns().stream().map(layout::chosen).toList();
        if (used.size() < 2 || used.size() > 3 || used.stream().distinct().count() < used.size()) {
            throw source.fault("does not show which columns are the range and the count; name them so in the header, or"
                    + " list the range, the count and any mean in " + source.keyOf("columns")
                    + ". The columns of numbers are " + Column.list(layout.columns));
        }
        return used;
    }

    private static List<Column> recognised(Layout layout) {
        Stream.of(RANGE, MEAN)
                .forEach(names -> layout.requireNumbersUnder(
                        label -> names.matcher(label.name()).matches()));
        List<Column> all = layout.columns;
        if (all.size() == 2 && all.stream().allMatch(column -> column.titles().isEmpty())) {
            layout.table.warnings.add(
                    "The spectrum has no header, so its columns are taken as the range and the count.");
            return all;
        }
        List<Column> counts = layout.named(COUNT).stream()
                .filter(column -> all.size() == 2 || !(column.isAuxiliary() && layout.isCounter(column.index())))
                .toList();
        List<Column> means = layout.named(MEAN).stream()
                .filter(column -> !column.isNamed(RANGE))
                .toList();
        List<Column> rest = all.stream()
                .filter(column -> !counts.contains(column) && !means.contains(column))
                .toList();
        List<Column> ranges = Stream.of(layout.named(RANGE), layout.named(AMPLITUDE), rest)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (ranges.size() != 1
                || counts.size() != 1
                || means.size() > 1
                || ranges.get(0).isAuxiliary()) {
            return List.of();
        }
        if (!ranges.get(0).isNamed(KIND.names())) {
            layout.table.warnings.add("The spectrum's column " + Column.list(ranges) + " is taken as the range.");
        }
        List<Column> unused = rest.stream()
                .filter(column -> !ranges.contains(column)
                        && !column.isNamed(KIND.names())
                        && !column.isAuxiliary()
                        && (column.unit().isEmpty()
                                || column.unit().equals(ranges.get(0).unit())))
                .toList();
        if (means.isEmpty() && !unused.isEmpty()) {
            layout.table.warnings.add("The spectrum has no column named mean, and its column " + Column.list(unused)
                    + " was not read. If that holds the mean, list it third in " + layout.table.source.keyOf("columns")
                    + ".");
        }
        return Stream.of(ranges, counts, means).flatMap(List::stream).toList();
    }
}
