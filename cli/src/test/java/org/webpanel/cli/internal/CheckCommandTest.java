package org.webpanel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** These tests cover {@code webpanel check}, and its part in {@code run}. */
class CheckCommandTest {
    private static final String GIRDER = "../examples/plate-girder.toml";
    private static final String BOX = "../examples/box-girder.toml";

    @TempDir
    Path folder;

    private static JsonNode row(JsonNode json, String id) {
        return json.get("checks")
                .valueStream()
                .filter(check -> check.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theExamplesPassAndTheGoverningCheckComesFirst() throws IOException {
        for (String example : List.of(GIRDER, BOX)) {
            Invocation check = Invocation.of("check", example, "--json", "--no-files");
            assertThat(check.exit()).isZero();
            assertThat(check.err()).isEmpty();
            assertThat(check.out()).hasLineCount(1);
            JsonNode json = check.json();
            assertThat(json.get("status").asText()).isEqualTo("passes");
            assertThat(json.get("governing")).isEqualTo(json.at("/checks/0/id"));
            assertThat(Invocation.of("check", example, "--no-files")
                            .out()
                            .lines()
                            .toList()
                            .get(4))
                    .startsWith(json.at("/checks/0/title").asText());
        }
    }

    @Test
    void aRowWithNoNumberSaysWhy() throws IOException {
        Invocation check = Invocation.of(
                "check",
                GIRDER,
                "--json",
                "--no-files",
                "--set",
                "flange.bottom.width=600",
                "--set",
                "girder.shear=4000 kN");
        assertThat(check.exit()).isZero();
        assertThat(check.json().get("status").asText()).isEqualTo("fails");
        JsonNode bending = row(check.json(), "bending_strength");
        assertThat(bending.get("value").isNull()).isTrue();
        assertThat(bending.get("status").asText()).isEqualTo("out_of_range");
        assertThat(bending.at("/notes/0").asText()).contains("unequal");
        assertThat(row(check.json(), "shear_strength").get("demand").asDouble()).isEqualTo(4e6);
        assertThat(row(check.json(), "shear_strength").get("unit").asText()).isEqualTo("N");

        JsonNode bare = Invocation.of("check", Invocation.EXAMPLE, "--json", "--no-files")
                .json();
        assertThat(bare.get("status").asText()).isEqualTo("incomplete");
        assertThat(row(bare, "shear_strength").at("/needs/0").asText()).isEqualTo("material.yield");
    }

    @Test
    void theVerdictSaysWhenOnlyTheStricterReadingFails() throws IOException {
        JsonNode json = Invocation.of("check", GIRDER, "--json", "--no-files", "--set", "girder.shear=1200 kN")
                .json();
        assertThat(json.get("message").asText()).contains("FAILS", "only on the stricter readings");
    }

    @Test
    void badInputIsRefusedAsInRun() {
        Invocation check = Invocation.of("check", GIRDER, "--out", folder, "--set", "girder.moment=5 kN");
        assertThat(check.exit()).isEqualTo(Main.BAD_INPUT);
        assertThat(check.out()).isEmpty();
        assertThat(check.err())
                .startsWith("error: " + GIRDER)
                .contains("girder.moment", "kNm")
                .hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
        assertThat(Invocation.of("run", BOX, "--no-files").err()).contains("webpanel check");
    }

    @Test
    void checkAndRunShareAFolderAndNoStalePlotStays() throws IOException {
        assertThat(Invocation.of("check", GIRDER, "--out", folder).exit()).isZero();
        String sheet = Files.readString(folder.resolve("checks.html"));
        assertThat(sheet).contains("Passes all", "no proof of compliance", "σultw", "Bending with shear", "<img");

        Invocation run = Invocation.of(
                "run", GIRDER, "--out", folder, "--set", "analysis.divisions=[2, 4]", "--set", "analysis.steps=1");
        assertThat(run.out()).contains("Passes all");
        String report = Files.readString(folder.resolve("report.html"));
        assertThat(report).contains("Whole girder: Passes all", "JSCE 9.6");
        assertThat(folder.resolve("checks.html")).hasContent(sheet);
        assertThat(folder.resolve("checks-interaction.svg")).isNotEmptyFile();
        assertThat(folder.resolve("checks-lateral-buckling.png")).isNotEmptyFile();

        Invocation box = Invocation.of("check", BOX, "--out", folder, "--json");
        assertThat(new ObjectMapper().readTree(folder.resolve("checks.json").toFile()))
                .isEqualTo(box.json());
        assertThat(folder.resolve("checks-warping.png")).isNotEmptyFile();
        assertThat(folder.resolve("checks-interaction.svg")).doesNotExist();
        assertThat(folder.resolve("report.html")).hasContent(report);
        assertThat(folder.resolve("results.json")).isNotEmptyFile();
    }

    @Test
    void theManualsCompositeDeckIsCheckedInFull() throws IOException {
        Path file = Files.writeString(
                folder.resolve("composite.toml"),
                Files.readString(Path.of(GIRDER)) + DocsTest.firstCase("docs/girder-checks.md"));
        JsonNode json = Invocation.of("check", file, "--json", "--no-files").json();
        assertThat(json.get("status").asText()).isEqualTo("passes");
        assertThat(row(json, "composite_yield").get("utilisation").asDouble()).isBetween(0.3, 1.0);
    }
}
