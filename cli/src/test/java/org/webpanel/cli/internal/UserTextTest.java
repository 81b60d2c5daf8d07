package org.webpanel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A title or a file's name stays text wherever it is written. */
class UserTextTest {
    private static final String TITLE =
            "=1+1 <script>alert('x')</script> ]]> \"\n*STEP\n#SBATCH --x $(touch hacked) \u001b[2J\u0001";
    private static final List<String> FILES = List.of("=HYPERLINK(1),<b>&\u0001.csv", " +1;@SUM(1) `id` '.csv");

    @TempDir
    static Path folder;

    private static Path file;

    private static String toml(String text) {
        return '"' + text.chars().mapToObj(c -> "\\u%04x".formatted(c)).collect(Collectors.joining()) + '"';
    }

    @BeforeAll
    static void writeCase() throws IOException {
        for (String name : FILES) {
            Files.writeString(folder.resolve(name), "0\n60\n10\n");
        }
        file = Files.writeString(
                folder.resolve("a'; touch hacked; '$(touch hacked).toml"),
                "title = " + toml(TITLE) + """

                panel = { length = 600, depth = 1000, thickness = 8 }
                imperfection.modes = [{ m = 1, n = 1, amplitude = 2 }]
                load.sigma = 60
                fatigue.repeats = 1e7
                fatigue.curve = { strength = 10 }
                fatigue.history = %1$s
                vary = [{ key = "fatigue.history", values = [%1$s, %2$s] }]
                """.formatted(toml(FILES.get(0)), toml(FILES.get(1))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "sweep", "limit", "check", "export"})
    void inEveryFileAndOnTheConsole(String command, @TempDir Path out) throws Exception {
        Invocation done = Invocation.of(command, file, "--out", out);
        assertThat(done.exit()).as(done.err()).isZero();
        assertThat(done.out() + done.err()).doesNotContain("\u001b", "\n*STEP");
        DocumentBuilderFactory xml = DocumentBuilderFactory.newInstance();
        xml.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        for (File written : out.toFile().listFiles(File::isFile)) {
            String text = new String(Files.readAllBytes(written.toPath()), StandardCharsets.UTF_8);
            switch (written.getName().replaceFirst(".*\\.", "")) {
                case "html" -> assertThat(text).contains("&lt;script&gt;").doesNotContain("<script", "<b>");
                case "svg", "vtu" ->
                    assertThat(xml.newDocumentBuilder()
                                    .parse(written)
                                    .getElementsByTagName("b")
                                    .getLength())
                            .isZero();
                case "csv" -> assertThat(text).doesNotContainPattern("(?m)(^|[,;])[\" ]*[=+@]");
                case "inp" ->
                    assertThat(text.lines().filter(line -> line.startsWith("*STEP")))
                            .hasSize(1);
                case "json" ->
                    assertThat(new ObjectMapper().readTree(text).findValuesAsText("title"))
                            .contains(TITLE);
                default -> {}
            }
        }
    }

    /** The script runs in a real shell, with a program in Java's place that prints its arguments. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void inASlurmScript() throws Exception {
        Invocation dry = Invocation.of(
                "sweep",
                file,
                "--slurm",
                "--dry-run",
                "--set",
                "title=" + TITLE,
                "--out",
                folder.resolve("$(touch hacked)"));
        Path script = Files.writeString(
                folder.resolve("sweep.sh"), dry.out().replaceFirst("\nexec ", "\nexec printf '<%s>' "));
        Process shell = new ProcessBuilder("sh", script.toString())
                .directory(folder.toFile())
                .start();
        assertThat(new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("<" + file + ">", "<--set=title=" + TITLE + ">", "/$(touch hacked)>");
        assertThat(shell.waitFor()).isZero();
        assertThat(folder.resolve("hacked")).doesNotExist();
    }
}
