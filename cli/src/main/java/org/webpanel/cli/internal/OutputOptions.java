package org.webpanel.cli.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.webpanel.solver.InvalidInputException;
import picocli.CommandLine.Option;

/** The options that say where a command's results go. */
final class OutputOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The output folder (default: results/<case name>, or results/verify).")
    @Nullable
    Path folder;

    @Option(names = "--json", description = "Prints JSON alone, one line a case.")
    boolean json;

    @Option(names = "--no-files", description = "Writes no files.")
    boolean noFiles;

    static String caseName(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", "");
    }

    Path folderFor(String name) {
        return folder == null ? Path.of("results", name) : folder;
    }

    /** Catches before the work what would otherwise show only after it. */
    void requireFolder(Path target) {
        for (Path part = target; part != null && !noFiles; part = part.getParent()) {
            if (Files.exists(part) && !Files.isDirectory(part)) {
                throw new InvalidInputException(
                        "--out", part + " is a file, not a folder; choose another output folder");
            }
        }
    }

    static InvalidInputException cannotWrite(Path target, IOException cause) {
        String reason = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new InvalidInputException(
                "",
                "cannot write to " + target + " (" + reason + "). Earlier results are unchanged."
                        + " Make room or choose another folder with --out.");
    }
}
