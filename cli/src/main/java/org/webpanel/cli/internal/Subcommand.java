package org.webpanel.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.Descriptions;
import org.webpanel.solver.InvalidInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every subcommand shares: its two streams, and the form of a summary. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    PrintWriter out() {
        return Objects.requireNonNull(spec).commandLine().getOut();
    }

    /** For progress, warnings and errors. */
    PrintWriter err() {
        return Objects.requireNonNull(spec).commandLine().getErr();
    }

    /** Prints a case's title, or failing that its file. */
    void heading(String title, Path file) {
        out().println(title.isBlank() ? file.toString() : title.replaceAll("\\p{Cc}", " "));
    }

    /** Prints one labelled line of a summary. */
    void line(String label, String text) {
        out().println("  " + label + " ".repeat(Math.max(1, 15 - label.length())) + text);
    }

    /** Prints a result's status and what it found. */
    void findings(Result result) {
        line("Status", Descriptions.status(result));
        Descriptions.findings(result).forEach(finding -> line(finding.label(), finding.text()));
        out().println();
    }

    static void requireCount(String option, int value) {
        if (value < 1 || value > 100_000) {
            throw new InvalidInputException(option, "must be from 1 to 100000, but is " + value);
        }
    }
}
