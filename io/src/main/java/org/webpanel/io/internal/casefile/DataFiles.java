package org.webpanel.io.internal.casefile;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.webpanel.io.internal.table.TableSource;
import org.webpanel.solver.InvalidInputException;

/** The surveys, histories and spectra that a case names. The latest are kept, so that a study reads each once. */
final class DataFiles {
    /** The keys that say how any table is read. */
    static final String TABLE_KEYS = "file sheet unit decimal encoding missing gaps";

    private static final int MOST_KEPT = 8;

    private final Path folder;
    private final Map<String, Object> latest = new LinkedHashMap<>();

    /** File names are relative to the given folder. */
    DataFiles(Path folder) {
        this.folder = folder;
    }

    /**
     * Reads a file, unless it was read lately with the same keys.
     *
     * @param context any other input that the reading depends on, such as the panel's size
     */
    synchronized <T> T readOnce(Entry entry, String context, Class<T> type, Supplier<T> reader) {
        try {
            Object value = latest.computeIfAbsent(entry.key + entry.toToml() + context, key -> reader.get());
            if (latest.size() > MOST_KEPT) {
                latest.remove(latest.keySet().iterator().next());
            }
            return type.cast(value);
        } catch (InvalidInputException e) {
            throw e.key().isEmpty() ? new InvalidInputException(entry.key, e.problem()).at(e.place()) : e;
        }
    }

    /** Returns the SHA-256 of the files' contents, in order. A missing file counts as empty. */
    static String digest(List<Path> files) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (Path file : files.stream().filter(Files::isRegularFile).toList()) {
                try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
                    in.transferTo(OutputStream.nullOutputStream());
                }
            }
            return files.isEmpty() ? "none" : HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    /** The entry is a file name, or a table with the name under {@code file}. */
    Path file(Entry entry) {
        Entry name = entry.kind == Entry.Kind.TABLE ? entry.require("file", "file = \"readings.csv\"") : entry;
        try {
            Path file = folder.resolve(name.text());
            // A case that was written on Windows has backslashes in its paths.
            return name.text().contains("\\") && !Files.exists(file)
                    ? folder.resolve(name.text().replace('\\', '/'))
                    : file;
        } catch (InvalidPathException e) {
            throw name.fault("is not a file name: " + e.getReason());
        }
    }

    TableSource source(Entry entry, List<Entry> columns) {
        Map<String, String> settings = new HashMap<>();
        for (String name : List.of("sheet", "encoding", "unit", "height_unit")) {
            entry.find(name).ifPresent(setting -> settings.put(name, setting.text()));
        }
        entry.find("decimal").ifPresent(mark -> settings.put("decimal", mark.word(List.of(".", ","))));
        entry.find("gaps").ifPresent(rule -> settings.put("gaps", rule.word(List.of("refuse", "skip"))));
        entry.find("missing")
                .map(codes -> codes.kind == Entry.Kind.VALUE ? List.of(codes) : codes.list("[-999, \"OVER\"]"))
                .ifPresent(codes ->
                        settings.put("missing", codes.stream().map(Entry::text).collect(Collectors.joining("\n"))));
        entry.find("across").ifPresent(axis -> settings.put("across", axis.word(List.of("x", "y"))));
        return new TableSource(
                file(entry),
                settings,
                columns.stream().map(Entry::text).toList(),
                option -> "the key " + option + " (as in " + entry.key.replaceFirst(".*\\.", "")
                        + " = { file = \"...\", " + option + " = ... })");
    }
}
