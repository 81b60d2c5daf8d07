package org.webpanel.study.internal;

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
import org.webpanel.postprocess.Fatigue;
import org.webpanel.postprocess.internal.Survey;
import org.webpanel.postprocess.internal.fatigue.Loading;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.study.internal.table.HistoryReader;
import org.webpanel.study.internal.table.SurveyReader;
import org.webpanel.study.internal.table.TableSource;

/** The surveys and histories that a case names. The latest are kept, so that a study reads each once. */
final class DataFiles {
    private static final int MOST_KEPT = 4;

    private final Path folder;
    private final Map<String, Survey> surveys = new LinkedHashMap<>();
    private final Map<String, Fatigue> histories = new LinkedHashMap<>();

    /** Takes the folder that names are relative to. */
    DataFiles(Path folder) {
        this.folder = folder;
    }

    Survey survey(Entry entry, double length, double depth) {
        TableSource source = source(
                entry,
                entry.find("columns")
                        .map(list -> list.list("[\"x\", \"y\", \"z\"]"))
                        .orElse(List.of()));
        if (entry.find("columns").isPresent()
                && source.columns().size() != 2
                && source.columns().size() != 3) {
            throw entry.closestTo("columns").fault("must name the columns of x, y and z, or of x and z");
        }
        return kept(surveys, entry, length + " " + depth, () -> SurveyReader.read(source, length, depth));
    }

    Fatigue history(Entry entry) {
        TableSource source = source(entry, entry.find("column").stream().toList());
        return kept(histories, entry, "", () -> {
            HistoryReader.History history = HistoryReader.read(source, true);
            return Loading.ofHistory(history.reversals(), history.warnings());
        });
    }

    private synchronized <T> T kept(Map<String, T> known, Entry entry, String panel, Supplier<T> reader) {
        try {
            T value = known.computeIfAbsent(entry.toToml() + panel, key -> reader.get());
            if (known.size() > MOST_KEPT) {
                known.remove(known.keySet().iterator().next());
            }
            return value;
        } catch (InvalidInputException e) {
            throw e.key().isEmpty() ? new InvalidInputException(entry.key, e.problem()).at(e.place()) : e;
        }
    }

    /** Of the files' contents, in order. One that is missing counts as empty. */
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

    /** Takes a name, or a table with the name under {@code file}. */
    Path file(Entry entry) {
        Entry name = entry.kind == Entry.Kind.TABLE ? entry.require("file", "file = \"readings.csv\"") : entry;
        try {
            Path file = folder.resolve(name.text());
            // A case that was written on Windows.
            return name.text().contains("\\") && !Files.exists(file)
                    ? folder.resolve(name.text().replace('\\', '/'))
                    : file;
        } catch (InvalidPathException e) {
            throw name.fault("is not a file name: " + e.getReason());
        }
    }

    private TableSource source(Entry entry, List<Entry> columns) {
        Map<String, String> settings = new HashMap<>();
        for (String name : List.of("sheet", "encoding", "unit", "height_unit")) {
            entry.find(name).ifPresent(setting -> settings.put(name, setting.text()));
        }
        entry.find("decimal").ifPresent(mark -> settings.put("decimal", mark.word(List.of(".", ","))));
        entry.find("across").ifPresent(axis -> settings.put("across", axis.word(List.of("x", "y"))));
        return new TableSource(
                file(entry),
                settings,
                columns.stream().map(Entry::text).toList(),
                option -> "the key " + option + " (as in " + entry.key.replaceFirst(".*\\.", "")
                        + " = { file = \"...\", " + option + " = ... })");
    }
}
