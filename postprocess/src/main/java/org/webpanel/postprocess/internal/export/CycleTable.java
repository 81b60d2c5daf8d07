package org.webpanel.postprocess.internal.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.postprocess.internal.fatigue.Rainflow;
import org.webpanel.postprocess.internal.fatigue.Spectrum;
import org.webpanel.postprocess.internal.plot.Figure;
import org.webpanel.postprocess.internal.plot.LinePlot;
import org.webpanel.solver.internal.Numbers;

/** The rainflow cycles of a history, written as they are counted, so that millions need no memory. */
public final class CycleTable {

    /** Takes one cycle. */
    private interface Row {
        void write(double range, double mean, double count) throws IOException;
    }

    private final double[] reversals;
    private final boolean repeated;
    private double largest;
    private double total;

    /** Takes whether the history is one block of many, which then has only whole cycles. */
    public CycleTable(double[] history, boolean repeated) {
        reversals = Rainflow.reversals(history);
        this.repeated = repeated;
        count((from, to, count) -> {
            largest = Math.max(largest, Math.abs(to - from));
            total += count;
        });
    }

    private void count(Rainflow.Sink sink) {
        Rainflow counter = repeated ? Rainflow.repeated(sink) : Rainflow.once(sink);
        Arrays.stream(reversals).forEach(counter);
        counter.finish();
    }

    private void write(Row row) throws IOException {
        try {
            count((from, to, count) -> {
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

    public int reversals() {
        return reversals.length;
    }

    public double total() {
        return total;
    }

    public double largestRange() {
        return largest;
    }

    /** The constant range that would do the same damage in as many cycles, on a curve of slope 3 with no threshold. */
    public double equivalentRange() {
        double[] cubes = {0};
        count((from, to, count) -> cubes[0] += count * Math.abs((to - from) * (to - from) * (to - from)));
        return total == 0 ? 0 : StrictMath.cbrt(cubes[0] / total);
    }

    public void writeCsv(Writer text) throws IOException {
        text.write("range,mean,count\n");
        write((range, mean, count) ->
                text.write(Numbers.exact(range) + "," + Numbers.exact(mean) + (count == 1 ? ",1\n" : ",0.5\n")));
    }

    /** On one line. */
    public void writeJson(Writer text) throws IOException {
        JsonText.write(text, json -> {
            json.writeStartObject();
            json.writeNumberField("format", 1);
            json.writeBooleanField("repeated", repeated);
            JsonText.number(json, "total", total);
            json.writeArrayFieldStart("cycles");
            write((range, mean, count) -> {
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

    /** By file name; none for a history with no cycles. */
    public Map<String, Figure> figures() {
        if (total == 0) {
            return Map.of();
        }
        Spectrum spectrum = new Spectrum(largest);
        count(spectrum);
        LinePlot plot = LinePlot.logarithmic("Cycles of this range or more", true, "Range", false);
        plot.curve(Numbers.exact(total) + " cycles", spectrum.exceedances(), Grid.evenly(0, largest, Spectrum.STEPS));
        return Map.of(
                "rainflow-spectrum",
                plot.figure("Rainflow spectrum", repeated ? "One block of a repeated history" : ""));
    }
}
