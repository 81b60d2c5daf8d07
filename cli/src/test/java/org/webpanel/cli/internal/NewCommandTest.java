package org.webpanel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A first case. */
class NewCommandTest {
    @TempDir
    Path folder;

    @Test
    void itRunsCleanlyAndIsNeverWrittenOver() throws IOException {
        Path file = folder.resolve("new folder/first.toml");
        assertThat(Invocation.of("new", file).exit()).isZero();
        assertThat(file).hasContent(Invocation.of("new", "-").out());
        Invocation run = Invocation.of("run", file, "--json", "--no-files");
        assertThat(run.err()).isEmpty();
        assertThat(run.json().at("/fatigue/range").asDouble()).isPositive();

        Files.writeString(file, "mine");
        Invocation again = Invocation.of("new", file);
        assertThat(again.exit()).isEqualTo(2);
        assertThat(again.err()).contains("first.toml", "exists");
        assertThat(file).hasContent("mine");
    }

    @Test
    @Tag("slow")
    void everyLineThatItOffersWorks() throws IOException {
        Files.copy(Path.of("../examples/survey.csv"), folder.resolve("survey.csv"));
        String all = Invocation.of("new", "-").out().replaceAll("(?m)^# (?=\\[|\\w+ = )", "");
        assertThat(all).contains("\n[[stiffener]]", "\nmeasured = ", "\n[[vary]]");
        Invocation sweep =
                Invocation.of("sweep", Files.writeString(folder.resolve("all.toml"), all), "--json", "--no-files");
        assertThat(sweep.json().get("converged").asInt()).isEqualTo(4);
    }
}
