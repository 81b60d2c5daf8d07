package org.webpanel.verification.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.webpanel.postprocess.Result;
import org.webpanel.report.internal.plot.Figure;
import org.webpanel.solver.Status;
import org.webpanel.study.Case;

/** A suite runs the cases of one subject, and collects comparisons, remarks, tables and figures. */
abstract class VerificationSuite {
    final String title;
    final List<Comparison> checks = new ArrayList<>();
    final List<String> remarks = new ArrayList<>();
    /** The table is shown beside the comparisons, and its first row is the header. */
    final List<List<String>> table = new ArrayList<>();
    /** The figures are kept by file name, and drawn only if files are wanted. */
    final Map<String, Supplier<Figure>> figures = new LinkedHashMap<>();

    private Function<Case, Result> solver = Case::run;

    VerificationSuite(String title) {
        this.title = title;
    }

    abstract void compareAll();

    /** A case that throws or falls short ends its suite with a failed comparison, and the other suites go on. */
    final void run(Function<Case, Result> with) {
        solver = with;
        try {
            compareAll();
        } catch (RuntimeException e) {
            figures.clear();
            checks.add(Comparison.Source.RITZ.check(
                    title + " could not be completed: " + e.getMessage(), Double.NaN, Double.NaN, 0));
        }
    }

    final void addWorstOf(int count, IntFunction<Comparison> series) {
        checks.add(Comparison.worstOf(IntStream.range(0, count).mapToObj(series).toList()));
    }

    final DeferredPlot newPlot(String file, String heading, String note, String labelX, String labelY) {
        DeferredPlot plot = new DeferredPlot(heading, note, labelX, labelY, new ArrayList<>());
        figures.put(file, plot);
        return plot;
    }

    final Map<String, Figure> drawFigures() {
        Map<String, Figure> drawn = new LinkedHashMap<>();
        figures.forEach((file, figure) -> drawn.put(file, figure.get()));
        return drawn;
    }

    final Result solve(Case job) {
        Result result = solver.apply(job);
        if (result.status() != Status.CONVERGED) {
            throw new IllegalStateException(job.title() + ": " + result.message());
        }
        return result;
    }

    /** The name is that of a case file in examples/maeda-okura-1981, and the settings change it. */
    final Result example(String name, String... settings) {
        return solve(Case.parse(resource("maeda-okura-1981/" + name + ".toml"), settings));
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(VerificationSuite.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
