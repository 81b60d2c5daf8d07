package org.webpanel.io.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A folder holds one whole result at all times. */
class ResultFolderTest {
    private static final String GOOD = "{\"status\" : \"converged\"}";
    private static final String SHORT = "{\"status\" : \"load_not_reached\"}";

    @TempDir
    Path folder;

    private static Map<String, byte[]> files(String json, String... others) {
        Map<String, byte[]> files = new LinkedHashMap<>(Map.of("results.json", json.getBytes(StandardCharsets.UTF_8)));
        Arrays.stream(others).forEach(name -> files.put(name, json.getBytes(StandardCharsets.UTF_8)));
        return files;
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> walk = Files.walk(folder)) {
            for (Path file : walk.skip(1).toList()) {
                contents.put(
                        folder.relativize(file).toString().replace('\\', '/'),
                        Files.isDirectory(file) ? "folder" : Files.readString(file));
            }
        }
        return contents;
    }

    @Test
    void aNewResultRemovesStalePlotsButNotTheUsersFiles() throws IOException {
        ResultFolder.write(folder, files(SHORT, "buckling-3.png", "path.csv"), false);
        Files.writeString(folder.resolve("notes.txt"), "mine");
        ResultFolder.write(folder, files(GOOD, "path.csv"), true);
        assertThat(contents()).isEqualTo(Map.of("results.json", GOOD, "path.csv", GOOD, "notes.txt", "mine"));
    }

    @Test
    void aShortResultIsSetBesideAGoodOneUntilTheNextGoodOne() throws IOException {
        ResultFolder.write(folder, files(GOOD), true);
        assertThat(ResultFolder.write(folder, files(SHORT), false)).isEqualTo(folder.resolve("incomplete"));
        assertThat(contents())
                .isEqualTo(Map.of("results.json", GOOD, "incomplete", "folder", "incomplete/results.json", SHORT));
        ResultFolder.write(folder, files(GOOD), true);
        assertThat(contents()).isEqualTo(Map.of("results.json", GOOD));
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing/plot.png", "a folder"})
    void aFailureLeavesTheEarlierResultAsItWas(String unwritable) throws IOException {
        ResultFolder.write(folder, files(GOOD, "path.csv"), true);
        Files.createDirectory(folder.resolve("a folder"));
        Map<String, String> before = contents();
        assertThatThrownBy(
                        () -> ResultFolder.write(folder, files(GOOD + " ", "path.csv", "welds.csv", unwritable), true))
                .isInstanceOf(IOException.class);
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aRunKeepsTheReportOfACommandThatCameFirst() throws IOException {
        Files.writeString(folder.resolve("limit.json"), "limit");
        Files.writeString(folder.resolve("report.html"), "limit");
        ResultFolder.write(folder, files(GOOD, "report.html"), true);
        assertThat(contents()).containsEntry("report.html", GOOD).containsEntry("limit-report.html", "limit");
    }
}
