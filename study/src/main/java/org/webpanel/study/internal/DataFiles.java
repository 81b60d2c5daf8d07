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
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.webpanel.postprocess.Fatigue;
import org.webpanel.postprocess.internal.Survey;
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
        SurveyReader.Scale scale =
                new SurveyReader.Scale(text(entry, "unit"), text(entry, "height_unit"), Units.fixedLengths());
        return kept(surveys, entry, length + " " + depth, () -> SurveyReader.read(source, scale, length, depth));
    }

    Fatigue history(Entry entry) {
        TableSource source = source(entry, entry.find("column").stream().toList());
        return kept(
                histories,
                entry,
                "",
                () -> Fatigue.ofHistory(HistoryReader.read(source, text(entry, "unit"), Units.fixedStresses(), true)));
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
            return folder.resolve(name.text());
        } catch (InvalidPathException e) {
            throw name.fault("is not a file name: " + e.getReason());
        }
    }

    private TableSource source(Entry entry, List<Entry> columns) {
        return new TableSource(
                file(entry),
                text(entry, "sheet"),
                entry.find("decimal").map(mark -> mark.word(List.of(".", ","))).orElse(""),
                columns.stream().map(Entry::text).toList(),
                option -> "the key " + option + " (as in " + entry.key.replaceFirst(".*\\.", "")
                        + " = { file = \"...\", " + option + " = ... })");
    }

    private static String text(Entry table, String name) {
        return table.find(name).map(Entry::text).orElse("");
    }
}
