package org.webpanel.study.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.webpanel.postprocess.internal.report.OutputFiles;

/**
 * Replaces the result in a folder, whole or not at all. New files are first written to a hidden subfolder; only renames
 * follow, and they are undone if one fails. {@code results.json} leaves first and arrives last, so a folder that has it
 * is complete even if the process was killed.
 */
public final class ResultFolder {
    private static final String INCOMPLETE = "incomplete";
    private static final Pattern CONVERGED = Pattern.compile("\"status\"\\s*:\\s*\"converged\"");
    /** Held while writing. The shutdown hook waits for it, so that Ctrl-C cannot land between two renames. */
    private static final ReentrantLock WRITING = new ReentrantLock();

    private static final Set<Path> SCRATCH = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(ResultFolder::stopWriting));
    }

    private record Move(Path from, Path to) {}

    private ResultFolder() {}

    @SuppressWarnings("LockNotBeforeTry") // It is never released: no write may start while the JVM is ending.
    private static void stopWriting() {
        WRITING.lock();
        for (Path scratch : SCRATCH) {
            try {
                deleteTree(scratch);
            } catch (IOException | UncheckedIOException e) {
                // It holds nothing of value.
            }
        }
    }

    /** A new hidden folder in this one, which goes even if the process is interrupted. */
    public static Path scratch(Path parent) throws IOException {
        Path scratch = Files.createTempDirectory(parent, ".writing-");
        SCRATCH.add(scratch);
        return scratch;
    }

    /** Returns the folder that was written: a subfolder, if the result fell short and would replace a good one. */
    public static Path write(Path folder, Map<String, byte[]> files, boolean converged) throws IOException {
        WRITING.lock();
        try {
            Path aside = folder.resolve(INCOMPLETE);
            if (!converged && holdsConvergedResult(folder)) {
                replace(aside, files);
                return aside;
            }
            replace(folder, files);
            if (!earlierFiles(aside).isEmpty()) {
                replace(aside, Map.of());
                if (list(aside).isEmpty()) {
                    Files.delete(aside);
                }
            }
            return folder;
        } finally {
            WRITING.unlock();
        }
    }

    /** Writes files whole or not at all, beside whatever result the folder holds. */
    public static void add(Path folder, Map<String, byte[]> files) throws IOException {
        add(folder, files, List.of());
    }

    /** Likewise, and removes any files of these names in the same step. */
    public static void add(Path folder, Map<String, byte[]> files, List<String> stale) throws IOException {
        WRITING.lock();
        try {
            swap(
                    folder,
                    files,
                    stale.stream()
                            .filter(name -> Files.isRegularFile(folder.resolve(name)))
                            .toList());
        } finally {
            WRITING.unlock();
        }
    }

    /**
     * A command's page is {@code report.html}, unless the folder holds another command's result, whose page that is.
     */
    public static String reportName(Path folder, String command) {
        boolean taken =
                Map.of("run", OutputFiles.JSON, "sweep", "study.toml", "limit", "limit.json").entrySet().stream()
                        .anyMatch(other ->
                                !other.getKey().equals(command) && Files.exists(folder.resolve(other.getValue())));
        return taken ? command + "-" + OutputFiles.REPORT : OutputFiles.REPORT;
    }

    /** Writes text that is too large to hold in memory. */
    public interface Text {
        void writeTo(Writer text) throws IOException;
    }

    /** Like {@link #add}, for one such file. */
    public static void addLarge(Path folder, String name, Text content) throws IOException {
        Files.createDirectories(folder.toFile().getCanonicalFile().toPath());
        Path staging = scratch(folder);
        try {
            try (Writer text = Files.newBufferedWriter(staging.resolve(name))) {
                content.writeTo(text);
            }
            Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            deleteTree(staging);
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
        swap(folder, files, earlierFiles(folder));
    }

    private static void swap(Path folder, Map<String, byte[]> files, List<String> stale) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Set<String> outgoing = new TreeSet<>(jsonFirst());
        outgoing.addAll(stale);
        for (String name : files.keySet()) {
            if (Files.isDirectory(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new FileSystemException(folder.resolve(name).toString(), null, "a folder is in the way");
            }
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                outgoing.add(name);
            }
        }
        Path staging = Files.createTempDirectory(folder, ".writing-");
        List<Move> moves = new ArrayList<>();
        outgoing.forEach(name -> moves.add(new Move(folder.resolve(name), staging.resolve("earlier-" + name))));
        files.keySet().stream()
                .sorted(jsonFirst().reversed())
                .forEach(name -> moves.add(new Move(staging.resolve(name), folder.resolve(name))));
        Deque<Move> done = new ArrayDeque<>();
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Files.write(staging.resolve(file.getKey()), file.getValue());
            }
            for (Move move : moves) {
                Files.move(move.from(), move.to(), StandardCopyOption.ATOMIC_MOVE);
                done.push(move);
            }
        } catch (IOException e) {
            // If undoing fails too, the staging folder stays, with the earlier files in it.
            for (Move move : done) {
                Files.move(move.to(), move.from(), StandardCopyOption.ATOMIC_MOVE);
            }
            deleteTree(staging);
            throw e;
        }
        deleteTree(staging);
    }

    private static Comparator<String> jsonFirst() {
        return Comparator.<String, Boolean>comparing(name -> !name.equals(OutputFiles.JSON))
                .thenComparing(Comparator.naturalOrder());
    }

    /** The files of the result that a folder holds; none if it holds no result. */
    private static List<String> earlierFiles(Path folder) throws IOException {
        if (!Files.isRegularFile(folder.resolve(OutputFiles.JSON))) {
            return List.of();
        }
        return list(folder).stream()
                .filter(Files::isRegularFile)
                .map(file -> String.valueOf(file.getFileName()))
                .filter(OutputFiles::isResultFile)
                .toList();
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    /** For a scratch folder of our own. */
    public static void deleteTree(Path scratch) throws IOException {
        SCRATCH.remove(scratch);
        try (Stream<Path> all = Files.walk(scratch)) {
            for (Path file : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
