package org.webpanel.study.internal.sweep;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.webpanel.model.internal.text.Names;

/** The columns of a study's table that its report needs. A run that did not converge has NaN in each. */
final class Outcomes {
    /** A result that is plotted. */
    enum Measure {
        FATIGUE_RANGE("Stress range", "MPa"),
        TOP_BENDING("Top weld's bending stress", "MPa"),
        DEFLECTION("Added deflection", "mm"),
        FATIGUE_CYCLES("Life", "cycles"),
        FATIGUE_DAMAGE("Damage", ""),
        FATIGUE_CRACKS("Cracks", ""),
        INITIAL_DEFLECTION("Largest initial deflection", "mm");

        final String title;
        final String label;

        Measure(String title, String unit) {
            this.title = title;
            label = title + " (" + unit + ")";
        }
    }

    private static final int MOST_REASONS = 12;

    /** How many runs ended for one reason, and the first of them. */
    record Reason(int count, String run, String message) {}

    final Map<String, Integer> statuses = new TreeMap<>();
    final Map<String, Integer> notes = new TreeMap<>();

    /** The key is the message without its numbers, so that like failures are counted together. */
    final Map<String, Reason> reasons = new LinkedHashMap<>();

    private final Map<Measure, double[]> columns = new EnumMap<>(Measure.class);

    Outcomes(Path table, int runs) throws IOException {
        for (Measure measure : Measure.values()) {
            columns.put(
                    measure, DoubleStream.generate(() -> Double.NaN).limit(runs).toArray());
        }
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(table)) {
            rows.forEach(this::add);
        }
    }

    private void add(NamedCsvRecord row) {
        String status = row.getField("status");
        statuses.merge(status, 1, Integer::sum);
        if (!status.equals("converged")) {
            String kind = row.getField("message").replaceAll("-?[0-9][0-9.e-]*", "");
            reasons.merge(
                    reasons.size() < MOST_REASONS || reasons.containsKey(kind) ? kind : "others",
                    new Reason(1, row.getField("run"), row.getField("message")),
                    (earlier, later) -> new Reason(earlier.count + 1, earlier.run, earlier.message));
            return;
        }
        int run = Integer.parseInt(row.getField("run")) - 1;
        Pattern.compile(" ")
                .splitAsStream(row.getField("notes"))
                .filter(note -> !note.isEmpty())
                .forEach(note -> notes.merge(note, 1, Integer::sum));
        columns.forEach((measure, column) -> {
            String cell = row.getField(Names.key(measure));
            column[run] = cell.isEmpty()
                    ? Double.NaN
                    : cell.equals("inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(cell);
        });
    }

    double[] column(Measure measure) {
        return Objects.requireNonNull(columns.get(measure));
    }

    /** Returns the known values of some consecutive runs, in ascending order. */
    double[] sorted(Measure measure, int first, int count) {
        return Arrays.stream(column(measure), first, first + count)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
    }

    boolean has(Measure measure) {
        return Arrays.stream(column(measure)).anyMatch(value -> !Double.isNaN(value));
    }
}
