package org.webpanel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cases and code that the docs show must work as shown. */
class DocsTest {
    @TempDir
    Path folder;

    static String block(String page, String language) throws IOException {
        Matcher block = Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("..", page)));
        assertThat(block.find()).isTrue();
        return block.group(1);
    }

    @Test
    void theCaseFilesRun() throws IOException {
        List<Path> cases = new ArrayList<>(
                List.of(Files.writeString(folder.resolve("shown.toml"), block("docs/case-file.md", "toml"))));
        try (Stream<Path> examples = Files.walk(Path.of("../examples"))) {
            examples.filter(file -> file.toString().endsWith(".toml")).forEach(cases::add);
        }
        assertThat(cases)
                .hasSizeGreaterThan(1)
                .allSatisfy(file -> assertThat(
                                Invocation.of(file.endsWith("box-girder.toml") ? "check" : "run", file, "--no-files")
                                        .exit())
                        .isZero());
    }

    @Test
    void theJavaExampleCompilesAndRuns() throws Exception {
        Path source = Files.writeString(folder.resolve("Example.java"), block("docs/java-api.md", "java"));
        String classes = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classes, source.toString()))
                .isZero();
        Process example = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Duser.language=en",
                        "-cp",
                        classes + System.getProperty("path.separator") + folder,
                        "Example")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(example.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains(block("docs/java-api.md", "text").strip());
        assertThat(example.waitFor()).isZero();
        assertThat(folder.resolve("results/example/report.html")).isNotEmptyFile();
    }
}
