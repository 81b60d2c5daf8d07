package org.webpanel.io.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kills and rival writers leave the old result or the new one, whole, beside the user's own files. */
@DisabledOnOs(OS.WINDOWS)
class FolderUpdateTest {
    private static final String NOTES = "notes.txt";

    @TempDir
    Path folder;

    /** Each file of a result holds its number. Odd and even results differ in one name, so each has a stale file. */
    private static Map<String, String> result(int number) {
        return Stream.of(
                        "results.json", "path.csv", "welds.csv", "report.html", "buckling-" + (1 + number % 2) + ".png")
                .collect(Collectors.toMap(name -> name, name -> Integer.toString(number)));
    }

    private static void write(Path folder, int number) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        result(number).forEach((name, text) -> files.put(name, text.getBytes(StandardCharsets.UTF_8)));
        ResultFolder.write(folder, files, true);
    }

    /** Writes results until a byte arrives on its standard input. It prints one byte after the first. */
    static final class Writer {
        public static void main(String[] arguments) throws Exception {
            int first = Integer.parseInt(arguments[1]);
            for (int number = first; System.in.available() == 0 && number < first + 100_000; number++) {
                write(Path.of(arguments[0]), number);
                Thread.sleep(Long.parseLong(arguments[2]));
                if (number == first) {
                    System.out.print('.');
                    System.out.flush();
                }
            }
        }
    }

    private Process startWriter(int firstNumber, int pauseMilliseconds) throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Writer.class.getName(),
                        folder.toString(),
                        Integer.toString(firstNumber),
                        Integer.toString(pauseMilliseconds))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertThat(process.getInputStream().read()).isEqualTo('.');
        return process;
    }

    /** Reads the result as any other program would. */
    private Map<String, String> readable() throws IOException {
        assertThat(folder.resolve(NOTES)).hasContent("mine");
        Map<String, String> files = new TreeMap<>();
        for (String name : folder.toFile().list()) {
            if (!name.startsWith(".") && !name.equals(NOTES) && Files.exists(folder.resolve(name))) {
                files.put(name, Files.readString(folder.resolve(name)));
            }
        }
        return files;
    }

    private Map<String, String> assertWhole() throws IOException {
        Map<String, String> files = readable();
        assertThat(files).containsKey("results.json").isEqualTo(result(Integer.parseInt(files.get("results.json"))));
        return files;
    }

    private void assertNextCommandLeavesOnly(Map<String, String> result) throws IOException {
        FolderUpdate.open(folder).close();
        assertThat(readable()).isEqualTo(result);
        assertThat(folder.toFile().list())
                .hasSize(result.size() + 1)
                .noneMatch(name -> Files.isSymbolicLink(folder.resolve(name)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStopAfterAnyRenameLosesNothing(boolean withLinks) throws IOException {
        Files.writeString(folder.resolve(NOTES), "mine");
        boolean committed = false;
        for (int done = 0; !committed; done++) {
            write(folder, 1);
            Staging staging = Staging.create(folder);
            for (String name : result(2).keySet()) {
                Files.writeString(staging.newFile(name), "2");
            }
            List<Shutdown.Step> steps = staging.commitSteps(result(1).keySet(), withLinks);
            for (Shutdown.Step step : steps.subList(0, done)) {
                step.run();
            }
            committed = done == steps.size();
            Map<String, String> expected = result(committed ? 2 : 1);
            if (withLinks || Files.exists(folder.resolve("results.json"))) {
                assertThat(readable()).isEqualTo(expected);
            }
            assertNextCommandLeavesOnly(expected);
        }
    }

    /** The writer does nothing but replace results, so every kill lands within a replacement. */
    @Test
    void realKillsLeaveAWholeResult() throws Exception {
        Files.writeString(folder.resolve(NOTES), "mine");
        Random random = new Random(1);
        for (int kill = 0; kill < Integer.getInteger("kills", 3); kill++) {
            Process writer = startWriter(0, 0);
            Thread.sleep(random.nextInt(20));
            writer.destroyForcibly().waitFor();
            assertNextCommandLeavesOnly(assertWhole());
        }
    }

    @Test
    void processesTakeTurns() throws Exception {
        Files.writeString(folder.resolve(NOTES), "mine");
        List<Process> writers = new ArrayList<>();
        try {
            writers.add(startWriter(0, 15));
            writers.add(startWriter(1_000_000, 15));
            for (int look = 0; look < 10; look++) {
                Thread.sleep(5);
                try (FolderUpdate update = FolderUpdate.open(folder)) {
                    Map<String, String> before = assertWhole();
                    Thread.sleep(5);
                    assertThat(readable()).as(update.folder().toString()).isEqualTo(before);
                }
            }
            for (Process writer : writers) {
                writer.getOutputStream().write('\n');
                writer.getOutputStream().flush();
                assertThat(writer.waitFor()).isZero();
            }
        } finally {
            writers.forEach(Process::destroyForcibly);
        }
        assertThat(folder.toFile().list()).hasSize(assertWhole().size() + 1);
    }

    @Test
    void aWaitForTheLockEndsWithItsReason() throws IOException {
        try (FolderUpdate update = FolderUpdate.open(folder)) {
            assertThatThrownBy(() -> FolderLock.acquire(update.folder(), Duration.ofMillis(20)))
                    .isInstanceOf(FolderBusyException.class)
                    .hasMessageContaining("another webpanel command");
        }
        assertThat(folder).isEmptyDirectory();
    }
}
