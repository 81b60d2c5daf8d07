package org.webpanel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.webpanel.cli.internal.Invocation.EXAMPLE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command as a user meets it. Expected numbers are those of the independent reference solution. */
class RunCommandTest {
    @TempDir
    Path folder;

    @Test
    void theSummaryStatesTheEdgesAndTheVerdict() {
        Invocation run = Invocation.of("run", EXAMPLE, "--no-files");
        assertThat(run.exit()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .contains(
                        "clamped; free in plane",
                        "simply supported; free in plane",
                        "converged; error estimate",
                        "8.11 mm",
                        "-z face");
    }

    @Test
    void jsonHasThePromisedNames() throws IOException {
        Invocation run = Invocation.of("run", EXAMPLE, "--json", "--no-files", "--set", "material.yield=355");
        assertThat(run.out().lines()).hasSize(1);
        assertThat(run.err()).startsWith("warning: ").contains("first yields");
        JsonNode json = run.json();
        assertThat(json.get("format").intValue()).isEqualTo(1);
        assertThat(json.get("status").textValue()).isEqualTo("converged");
        Map.of(
                        "/sigma_e",
                        2.979,
                        "/buckling/factors/2",
                        1.0871,
                        "/deflection/max",
                        8.1104,
                        "/welds/top/bending_max",
                        419.42,
                        "/welds/top/x",
                        213.75)
                .forEach((name, value) ->
                        assertThat(json.at(name).doubleValue()).as(name).isCloseTo(value, withinPercentage(1)));
        assertThat(List.of(
                        "/error_estimate",
                        "/deflection/x",
                        "/deflection/y",
                        "/welds/bottom/bending_max",
                        "/welds/left/bending_max",
                        "/welds/right/y",
                        "/path/1/factor",
                        "/path/1/deflection",
                        "/path/1/top_bending",
                        "/events/0/factor"))
                .allMatch(name -> json.at(name).isNumber());
        assertThat(json.at("/events/0/kind").textValue()).isEqualTo("first_yield");
        assertThat(json.get("warnings")).hasSize(1);
    }

    @Test
    void severalCasesGiveALineAndAFolderEach() throws IOException {
        Path other = Files.copy(Path.of(EXAMPLE), folder.resolve("second case.v2.toml"));
        Invocation run = Invocation.of("run", EXAMPLE, other, "--json", "--out", folder);
        assertThat(run.out().lines()).hasSize(2);
        assertThat(folder.resolve("reference-panel/results.json"))
                .hasSameBinaryContentAs(folder.resolve("second case.v2/results.json"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"finite-difference", "element-1981"})
    @Tag("slow")
    void theOtherMethodsGiveTheSameFilesAndLeaveADeckAlone(String method) throws IOException {
        assertThat(Invocation.of("export", EXAMPLE, "--out", folder, "--json", "--mesh", "3x4")
                        .json()
                        .at("/mesh/1")
                        .intValue())
                .isEqualTo(4);
        Invocation run = Invocation.of(
                "run",
                EXAMPLE,
                "--out",
                folder,
                "--json",
                "--set",
                "load.sigma=60",
                "--set",
                "analysis.method=" + method);
        assertThat(run.json().get("error_estimate").doubleValue() > 0.01)
                .isEqualTo(Files.readString(folder.resolve("weld-stress.svg")).contains("above the tolerance"));
        assertThat(run.json().at("/input/analysis/method").textValue()).isEqualTo(method);
        assertThat(List.of("panel.inp", "report.html", "panel.vtu", "welds.csv", "weld-stress.png", "buckling-3.svg"))
                .allMatch(name -> Files.exists(folder.resolve(name)));
    }

    @Test
    void aRunThatFallsShortExitsWithOneAndSparesTheEarlierResult() throws IOException {
        Invocation.of("run", EXAMPLE, "--out", folder);
        String earlier = Files.readString(folder.resolve("results.json"));
        Invocation run = Invocation.of(
                "run", EXAMPLE, "--out", folder, "--json", "--set", "panel.thickness=100", "--set", "load.sigma=1e7");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.json().get("status").textValue()).isEqualTo("load_not_reached");
        assertThat(run.json().get("path").size()).isGreaterThan(2);
        assertThat(run.err()).contains("The path stops at", "incomplete");
        assertThat(folder.resolve("results.json")).hasContent(earlier);
        for (String name : List.of("report.html", "deflection.svg", "load-weld-stress.svg")) {
            assertThat(folder.resolve("incomplete").resolve(name))
                    .content(StandardCharsets.UTF_8)
                    .contains("LOAD NOT REACHED");
        }
        assertThat(Files.readAllLines(folder.resolve("incomplete/welds.csv")).get(1))
                .endsWith(",0");
    }

    @ParameterizedTest
    @CsvSource({
        "run absent.toml, no such file",
        "run .., is a folder",
        "run, CASE",
        "runs x, webpanel run",
        "run CASE --jsno, --json",
        "run CASE --set panel.depth=-1, panel.depth",
        "run CASE CASE, both write",
        "run CASE --out pom.xml/x, not a folder",
        "run CASE absent.toml --json, absent.toml",
        "'run CASE --set analysis.divisions=[99,99]', analysis.divisions",
        "random-check --panels 0, --panels",
        "export CASE --mesh 0x3, --mesh",
        "export CASE --set edges.flanges=2, edges.flanges",
        "run CASE --set analysis.method=finite-difference, past the lowest buckling load"
    })
    void badInputExitsWithTwo(String command, String message) {
        Invocation run =
                Invocation.of((Object[]) command.replace("CASE", EXAMPLE).split(" "));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("error: ").contains(message).doesNotContain("Exception", "\tat ");
    }
}
