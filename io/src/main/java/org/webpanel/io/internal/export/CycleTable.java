package org.webpanel.io.internal.export;

import static org.webpanel.model.internal.Numbers.exact;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.webpanel.postprocess.internal.loading.RainflowCount;
import org.webpanel.postprocess.internal.loading.RainflowSummary;
import org.webpanel.postprocess.internal.loading.RangeMeanMatrix;

/** Writes a rainflow count as CSV and JSON. Each cycle is written as it is counted, so millions need no memory. */
public final class CycleTable {
    /** Writes one cycle. */
    private interface Row {
        void write(double range, double mean, double count) throws IOException;
    }

    private CycleTable() {}

    private static void write(RainflowCount cycles, Row row) throws IOException {
        try {
            cycles.forEach((from, to, count) -> {
                try {
                    row.write(Math.abs(to - from), (from + to) / 2, count);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    public static void writeCsv(RainflowCount cycles, Writer text) throws IOException {
        text.write("range,mean,count\n");
        write(
                cycles,
                (range, mean, count) ->
                        text.write(exact(range) + "," + exact(mean) + (count == 1 ? ",1\n" : ",0.5\n")));
    }

    /** Returns a row for each cell of the matrix, with the edges of its two classes. */
    public static String matrixCsv(RangeMeanMatrix matrix) {
        StringBuilder text = new StringBuilder("range_from,range_to,mean_from,mean_to,count\n");
        double[] ranges = matrix.rangeEdges();
        double[] means = matrix.meanEdges();
        for (int i = 0; i + 1 < ranges.length; i++) {
            for (int j = 0; j + 1 < means.length; j++) {
                text.append(String.join(
                                ",",
                                exact(ranges[i]),
                                exact(ranges[i + 1]),
                                exact(means[j]),
                                exact(means[j + 1]),
                                exact(matrix.counts()[i][j])))
                        .append('\n');
            }
        }
        return text.toString();
    }

    /** Writes the JSON on one line. */
    public static void writeJson(RainflowSummary summary, List<String> warnings, Writer text) throws IOException {
        RainflowCount cycles = summary.cycles();
        JsonText.write(text, json -> {
            json.writeStartObject();
            json.writeNumberField("format", 1);
            json.writeBooleanField("repeated", cycles.isRepeated());
            JsonText.number(json, "total", cycles.total());
            JsonText.number(json, "gate", cycles.gate());
            JsonText.number(json, "below_gate", cycles.belowGate());
            JsonText.number(json, "equivalent_range", summary.equivalentRange());
            JsonText.number(json, "slope", summary.slope());
            JsonText.number(json, "reference_cycles", summary.referenceCycles());
            matrix(json, summary.matrix());
            JsonText.strings(json, "warnings", warnings);
            json.writeArrayFieldStart("cycles");
            write(cycles, (range, mean, count) -> {
                json.writeStartObject();
                JsonText.number(json, "range", range);
                JsonText.number(json, "mean", mean);
                JsonText.number(json, "count", count);
                json.writeEndObject();
            });
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    private static void matrix(JsonGenerator json, RangeMeanMatrix matrix) throws IOException {
        json.writeObjectFieldStart("matrix");
        json.writeFieldName("range_edges");
        numbers(json, matrix.rangeEdges());
        json.writeFieldName("mean_edges");
        numbers(json, matrix.meanEdges());
        json.writeArrayFieldStart("counts");
        for (double[] row : matrix.counts()) {
            numbers(json, row);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void numbers(JsonGenerator json, double[] values) throws IOException {
        json.writeStartArray();
        for (double value : values) {
            json.writeNumber(exact(value));
        }
        json.writeEndArray();
    }
}
