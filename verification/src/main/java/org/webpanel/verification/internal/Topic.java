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
import java.util.function.Supplier;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.plot.Figure;
import org.webpanel.solver.Status;
import org.webpanel.study.Case;

/** One subject of the verification. It runs its cases, and collects checks, remarks, tables and figures. */
abstract class Topic {
    final String title;
    final List<Check> checks = new ArrayList<>();
    final List<String> remarks = new ArrayList<>();
    /** Shown beside the checks; the first row is the header. */
    final List<List<String>> table = new ArrayList<>();
    /** By file name. They are drawn only if files are wanted. */
    final Map<String, Supplier<Figure>> figures = new LinkedHashMap<>();

    private Function<Case, Result> solver = Case::run;

    Topic(String title) {
        this.title = title;
    }

    abstract void study();

    /** A case that throws or falls short ends the topic with a failed check, and the other topics go on. */
    final void run(Function<Case, Result> with) {
        solver = with;
        try {
            study();
        } catch (RuntimeException e) {
            figures.clear();
            checks.add(Check.Source.RITZ.check(
                    title + " could not be completed: " + e.getMessage(), Double.NaN, Double.NaN, 0));
        }
    }

    final Result solve(Case job) {
        Result result = solver.apply(job);
        if (result.status() != Status.CONVERGED) {
            throw new IllegalStateException(job.title() + ": " + result.message());
        }
        return result;
    }

    /** Solves a case file of examples/maeda-okura-1981, with these changes. */
    final Result example(String name, String... settings) {
        return solve(Case.parse(resource("maeda-okura-1981/" + name + ".toml"), settings));
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Topic.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
