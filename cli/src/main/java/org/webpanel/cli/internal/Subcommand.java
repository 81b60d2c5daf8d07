package org.webpanel.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.webpanel.io.internal.folder.FolderBusyException;
import org.webpanel.io.internal.folder.Written;
import org.webpanel.postprocess.Result;
import org.webpanel.report.internal.text.Descriptions;
import org.webpanel.report.internal.text.RunSummary;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The base of every subcommand. It has the two output streams and sets the form of a summary. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    PrintWriter out() {
        return Objects.requireNonNull(spec).commandLine().getOut();
    }

    /** Returns the stream for progress, warnings and errors. */
    PrintWriter err() {
        return Objects.requireNonNull(spec).commandLine().getErr();
    }

    /** Returns the advice to print when the user interrupts the command. */
    String afterInterruption() {
        return "Earlier results are unchanged.";
    }

    /** Prints a case's title, or failing that its file. */
    void heading(String title, Path file) {
        out().println(Main.printable(title.isBlank() ? file.toString() : title));
    }

    /** Prints one labelled line of a summary. */
    void line(String label, String text) {
        out().println("  " + label + " ".repeat(Math.max(1, 15 - label.length())) + Main.printable(text));
    }

    void lines(List<Descriptions.Line> lines) {
        lines.forEach(line -> line(line.label(), line.text()));
    }

    /** Prints a result's status and what it found. */
    void findings(Result result) {
        line("Status", Descriptions.status(result));
        lines(RunSummary.findings(result));
        out().println();
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> err().println("warning: " + Main.printable(warning)));
    }

    void warn(Path file, List<String> warnings) {
        warn(warnings.stream().map(warning -> file + ": " + warning).toList());
    }

    void error(String message) {
        err().println("error: " + Main.printable(message));
    }

    /** Names the file to open, unless standard output is for JSON alone. */
    void announce(Written saved, String label, boolean json) {
        warn(saved.warnings());
        if (!json) {
            line(label, saved.report().toString());
        }
    }

    /** Returns the reason for a failure without the file's name, which may be a temporary one. */
    static String reasonFor(IOException fault) {
        if (fault instanceof AccessDeniedException) {
            return "permission denied: it is read-only";
        }
        return String.valueOf(
                fault instanceof FileSystemException named && named.getReason() != null
                        ? named.getReason()
                        : fault.getMessage());
    }

    private static String remedyFor(IOException fault) {
        if (fault instanceof FolderBusyException) {
            return "Let that command finish, or end it";
        }
        return fault instanceof AccessDeniedException ? "Change its permissions" : "Make room";
    }

    static InvalidInputException cannotWrite(Path folder, IOException cause) {
        return new InvalidInputException(
                "",
                "cannot write to " + folder + " (" + reasonFor(cause) + "). Earlier results are unchanged. "
                        + remedyFor(cause)
                        + ", or choose another folder with --out.");
    }

    /** Reads an option such as 48x32. */
    static Analysis.Divisions pair(String option, String text, int most, String example) {
        Matcher counts = Pattern.compile("([1-9][0-9]{0,3})\\s*[xX,×]\\s*([1-9][0-9]{0,3})")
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
