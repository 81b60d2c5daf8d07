package org.webpanel.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.Descriptions;
import org.webpanel.solver.Analysis;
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

    /** Reads an option such as 48x32. */
    static Analysis.Divisions pair(String option, String text, int most, String example) {
        Matcher counts = Pattern.compile("([1-9][0-9]{0,3})\\s*[xX,]\\s*([1-9][0-9]{0,3})")
                .matcher(text);
        if (!counts.matches()
                || Math.max(Integer.parseInt(counts.group(1)), Integer.parseInt(counts.group(2))) > most) {
            throw new InvalidInputException(
                    option, "must be two numbers from 1 to " + most + ", as in " + example + ", but is " + text);
        }
        return new Analysis.Divisions(Integer.parseInt(counts.group(1)), Integer.parseInt(counts.group(2)));
    }

    static void requireCount(String option, int value) {
        if (value < 1 || value > 100_000) {
            throw new InvalidInputException(option, "must be from 1 to 100000, but is " + value);
        }
    }
}
