package org.webpanel.cli.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.webpanel.io.internal.folder.Written;
import org.webpanel.solver.InvalidInputException;
import picocli.CommandLine.Option;

/** A command that prints a result, and saves it in a folder. */
abstract class ResultCommand extends Subcommand {
    /** Writes a command's files. */
    interface Saver {
        Written into(Path folder) throws IOException;
    }

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The output folder (default: results/<case name>, or results/verify).")
    @Nullable
    Path out;

    @Option(names = "--json", description = "Prints JSON alone, one line a case.")
    boolean json;

    @Option(names = "--no-files", description = "Writes no files.")
    boolean noFiles;

    /** The default output folders lie in this one. */
    Path results = Path.of("results");

    static String caseName(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", "");
    }

    /** Returns the output folder for an input of this name. */
    Path folderFor(String name) {
        return writable(out == null ? results.resolve(name) : out);
    }

    /** Refuses a folder that cannot be written, so that the user learns of it before the analysis and not after. */
    Path writable(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!noFiles && !Files.isDirectory(existing)) {
            throw new InvalidInputException(
                    "--out", existing + " is a file, not a folder; choose another output folder");
        }
        if (!noFiles && !Files.isWritable(existing)) {
            throw cannotWrite(folder, new AccessDeniedException(existing.toString()));
        }
        return folder;
    }

    /** Saves the files unless {@code --no-files} was given. The label names the file that the user should open. */
    void save(Path folder, String label, Saver saver) {
        if (noFiles) {
            return;
        }
        try {
            announce(saver.into(folder), label, json);
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }
}
