package org.webpanel.io.internal.folder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Decides which files of an output folder a command replaces. {@link FolderUpdate} then replaces them in one step. */
public final class ResultFolder {
    private static final String INCOMPLETE = "incomplete";
    private static final Pattern CONVERGED = Pattern.compile("\"status\"\\s*:\\s*\"converged\"");

    /** Each of these commands writes a report, and the file beside its name shows that its result is in a folder. */
    private static final Map<String, String> MAIN_FILES =
            Map.of("run", OutputFiles.JSON, "sweep", "study.toml", "limit", "limit.json");

    private ResultFolder() {}

    /** Creates a hidden folder in this one, which is deleted if the process is interrupted. */
    public static Path scratch(Path parent) throws IOException {
        Path scratch = Files.createTempDirectory(parent, ".writing-");
        Shutdown.deleteAtExit(scratch);
        return scratch;
    }

    /** Deletes a scratch folder with all that it holds. */
    public static void deleteTree(Path scratch) throws IOException {
        Shutdown.deleteTree(scratch);
    }

    /**
     * Replaces the result of {@code run}, and returns the folder that was written. That is a subfolder if the result
     * fell short and would replace one that converged.
     */
    public static Path write(Path folder, Map<String, byte[]> files, boolean converged) throws IOException {
        Path aside = folder.resolve(INCOMPLETE);
        try (FolderUpdate update = FolderUpdate.open(folder)) {
            if (!converged && holdsConvergedResult(folder)) {
                replace(aside, files);
                return aside;
            }
            keepOtherReport(update);
            replace(update, files);
            if (!earlierFiles(aside).isEmpty()) {
                replace(aside, Map.of());
                try {
                    Files.delete(aside);
                } catch (DirectoryNotEmptyException e) {
                    // The user keeps files of their own there.
                }
            }
            return folder;
        }
    }

    /** Writes files whole or not at all, beside whatever result the folder holds. */
    public static void add(Path folder, Map<String, byte[]> files) throws IOException {
        add(folder, files, List.of());
    }

    /** Writes files whole or not at all, and removes any files with the stale names in the same step. */
    public static void add(Path folder, Map<String, byte[]> files, List<String> stale) throws IOException {
        try (FolderUpdate update = FolderUpdate.open(folder)) {
            update.put(files);
            update.remove(stale);
            update.commit();
        }
    }

    /** Writes one file that may be too large to hold in memory, whole or not at all. */
    public static void addLarge(Path folder, String name, FolderUpdate.Text content) throws IOException {
        try (FolderUpdate update = FolderUpdate.open(folder)) {
            update.put(name, content);
            update.commit();
        }
    }

    /** Names a command's report. It is {@code report.html}, unless the folder holds another command's result. */
    public static String reportName(Path folder, String command) {
        boolean taken = MAIN_FILES.entrySet().stream()
                .anyMatch(other -> !other.getKey().equals(command) && Files.exists(folder.resolve(other.getValue())));
        return taken ? command + "-" + OutputFiles.REPORT : OutputFiles.REPORT;
    }

    /** A run always takes {@code report.html}, so the report of a command that came first gets its longer name. */
    private static void keepOtherReport(FolderUpdate update) throws IOException {
        Path folder = update.folder();
        Path report = folder.resolve(OutputFiles.REPORT);
        if (Files.exists(folder.resolve(OutputFiles.JSON)) || !Files.isRegularFile(report)) {
            return;
        }
        for (Map.Entry<String, String> command : MAIN_FILES.entrySet()) {
            String name = command.getKey() + "-" + OutputFiles.REPORT;
            if (Files.exists(folder.resolve(command.getValue())) && !Files.exists(folder.resolve(name))) {
                update.put(Map.of(name, Files.readAllBytes(report)));
            }
        }
    }

    private static boolean holdsConvergedResult(Path folder) throws IOException {
        Path json = folder.resolve(OutputFiles.JSON);
        return Files.isRegularFile(json)
                && CONVERGED
                        .matcher(Files.readString(json, StandardCharsets.ISO_8859_1))
                        .find();
    }

    private static void replace(Path folder, Map<String, byte[]> files) throws IOException {
        try (FolderUpdate update = FolderUpdate.open(folder)) {
            replace(update, files);
        }
    }

    private static void replace(FolderUpdate update, Map<String, byte[]> files) throws IOException {
        update.put(files);
        update.remove(earlierFiles(update.folder()));
        update.commit();
    }

    /** Lists the files of the result that a folder holds. Without a result, files of those names are the user's. */
    private static List<String> earlierFiles(Path folder) throws IOException {
        return Files.isRegularFile(folder.resolve(OutputFiles.JSON))
                ? Staging.names(folder).stream()
                        .filter(OutputFiles::isResultFile)
                        .toList()
                : List.of();
    }
}
