package org.webpanel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.webpanel.study.internal.sweep.StudyFolder;
import org.webpanel.study.internal.sweep.Sweep;

/**
 * Files that version 0.1.0 wrote must keep opening, so they are never written anew. Its pictures and its four large
 * tables are left out. The stored numbers are regression values, and are held to the default tolerance of 1%.
 */
class StoredFilesTest {
    private static final Path STORED = Path.of("src/test/resources/release-0.1.0");

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheFiles() throws IOException {
        try (Stream<Path> files = Files.walk(STORED)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(STORED.relativize(file)));
            }
        }
    }

    private static JsonNode json(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    private static void assertHasEveryName(JsonNode now, JsonNode stored, String pointer) {
        assertThat(now.isMissingNode()).as("%s is missing", pointer).isFalse();
        stored.fieldNames()
                .forEachRemaining(name -> assertHasEveryName(now.path(name), stored.get(name), pointer + "/" + name));
        if (stored.isArray() && !stored.isEmpty()) {
            assertHasEveryName(now.path(0), stored.get(0), pointer + "/0");
        }
    }

    private static void assertStartsWithTheStoredColumns(Path table, String stored) throws IOException {
        assertThat(Files.readAllLines(table).get(0))
                .startsWith(Files.readAllLines(STORED.resolve(stored)).get(0));
    }

    @Test
    void theCaseRunsAndItsResultReplacesTheStoredOne() throws IOException {
        Path notes = Files.writeString(folder.resolve("run/notes.txt"), "mine");
        Files.writeString(folder.resolve("run/buckling-9.png"), "a plot that the new result does not have");
        Invocation run = Invocation.in(folder, "run", "case.toml", "--out", "run", "--set", "title=New");
        assertThat(run.exit()).as(run.err()).isZero();

        JsonNode stored = json(STORED.resolve("run/results.json"));
        JsonNode now = json(folder.resolve("run/results.json"));
        assertThat(now.get("title").asText()).isEqualTo("New");
        assertHasEveryName(now, stored, "");
        for (String name : List.of("/deflection/max", "/welds/top/bending_max", "/fatigue/range")) {
            assertThat(now.at(name).asDouble())
                    .as(name)
                    .isPositive()
                    .isCloseTo(stored.at(name).asDouble(), withinPercentage(1));
        }
        assertStartsWithTheStoredColumns(folder.resolve("run/path.csv"), "run/path.csv");
        assertThat(notes).hasContent("mine");
        assertThat(folder.resolve("run/buckling-9.png")).doesNotExist();
    }

    @Test
    void theFinishedSweepNeedsNoRunAndKeepsItsTable() throws IOException {
        Invocation again = Invocation.in(folder, "sweep", "case.toml", "--out", "finished", "--json");
        assertThat(again.exit()).as(again.err()).isZero();
        assertHasEveryName(again.json(), json(STORED.resolve("finished/summary.json")), "");
        assertThat(folder.resolve("finished/parts").toFile().list()).hasSize(1);
        assertThat(folder.resolve("finished/results.csv"))
                .hasSameBinaryContentAs(STORED.resolve("finished/results.csv"));
    }

    @Test
    void theUnfinishedSweepResumesWithTheSameDraws() throws IOException {
        assertThat(Invocation.in(folder, "merge", "unfinished").err()).contains("lacks 2 of its 4 runs");
        Invocation rest =
                Invocation.in(folder, "sweep", "case.toml", "--out", "unfinished", "--shard", "2/2", "--json");
        assertThat(rest.json().get("new_runs").asInt()).isEqualTo(2);
        Sweep.merge(new StudyFolder(folder.resolve("unfinished")));

        List<String> stored = Files.readAllLines(STORED.resolve("finished/results.csv"));
        List<String> now = Files.readAllLines(folder.resolve("unfinished/results.csv"));
        assertThat(now).hasSize(5).contains(stored.get(0), stored.get(1), stored.get(3));
        int range = List.of(stored.get(0).split(",")).indexOf("fatigue_range");
        for (int run : new int[] {2, 4}) {
            String[] cells = stored.get(run).split(",");
            assertThat(now.get(run)).startsWith(String.join(",", List.of(cells).subList(0, 4)));
            assertThat(Double.parseDouble(now.get(run).split(",")[range]))
                    .isCloseTo(Double.parseDouble(cells[range]), withinPercentage(1));
        }
    }
}
