package org.webpanel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A running command meets a full disk, a signal, a closed pipe or a runtime that cannot draw. */
@DisabledOnOs(OS.WINDOWS)
class ProcessFailureTest {
    @TempDir
    Path folder;

    private static String errorsOf(Process process) throws IOException {
        return new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    /** A limit on the size of a file makes a write fail midway, as a full disk does. */
    @Test
    @Tag("slow")
    void aFullDiskLosesNothing() throws Exception {
        String earlier = "{\"status\": \"converged\"}";
        Path result = Files.writeString(folder.resolve("results.json"), earlier);
        ProcessBuilder run = Invocation.process("run", Invocation.EXAMPLE, "--out", folder);
        run.command().addAll(0, List.of("sh", "-c", "ulimit -f 100; exec \"$@\"", "sh"));
        Process process = run.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
        assertThat(errorsOf(process))
                .contains("cannot write to " + folder, "Earlier results are unchanged")
                .doesNotContain("\tat ");
        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactly("results.json");
        assertThat(result).hasContent(earlier);
    }

    /** A shell's background job ignores SIGINT, so this sends SIGTERM, which Java treats in the same way. */
    @Test
    void anInterruptedSweepSaysHowToGoOn() throws Exception {
        Process process = Invocation.process(
                        "sweep", "../examples/studies/monte-carlo.toml", "--out", folder, "--threads", 1)
                .start();
        BufferedReader errors =
                new BufferedReader(new InputStreamReader(process.getErrorStream(), StandardCharsets.UTF_8));
        assertThat(errors.readLine()).contains("0 of 1000");
        process.toHandle().destroy();
        assertThat(errors.lines().collect(Collectors.joining("\n")))
                .contains("error: interrupted", "the same command does the rest")
                .doesNotContain("\tat ");
        assertThat(process.waitFor()).isEqualTo(143);
        assertThat(folder.toFile().list()).contains("study.toml").noneMatch(name -> name.startsWith("."));
    }

    @Test
    void aReaderThatStopsEarlyIsNoError() throws Exception {
        Process process = Invocation.process("export", Invocation.EXAMPLE, "--out", folder, "--mesh", "3x4")
                .start();
        process.getInputStream().close();
        assertThat(errorsOf(process)).doesNotContain("error");
        assertThat(process.waitFor()).isZero();
        assertThat(folder.resolve("panel.inp")).isNotEmptyFile();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void outputThatIsLostOnAFullDiskIsAnError() throws Exception {
        Process process = Invocation.process("new", "-")
                .redirectOutput(new File("/dev/full"))
                .start();
        assertThat(errorsOf(process)).contains("error: standard output was cut short");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @Test
    @Tag("slow")
    void aRuntimeThatCannotDrawStillGivesTheNumbers() throws Exception {
        ProcessBuilder run = Invocation.process("run", Invocation.EXAMPLE, "--out", folder, "--json");
        run.command().add(1, "--limit-modules=java.base,java.xml,java.logging,java.management");
        Process process = run.redirectOutput(folder.resolve("printed").toFile()).start();
        assertThat(errorsOf(process).lines()).singleElement().asString().contains("install fontconfig");
        assertThat(process.waitFor()).isZero();
        assertThat(folder.resolve("printed"))
                .hasContent(Invocation.of("run", Invocation.EXAMPLE, "--json", "--no-files")
                        .out());
        assertThat(folder.toFile().list())
                .contains("report.html", "results.json", "welds.csv")
                .noneMatch(name -> name.endsWith(".png"));
    }
}
