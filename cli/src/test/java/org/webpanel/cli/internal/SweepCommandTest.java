package org.webpanel.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.webpanel.io.internal.casefile.CaseReader;
import org.webpanel.io.internal.casefile.ExperimentDesign;
import org.webpanel.study.internal.sweep.StudyFolder;
import org.webpanel.study.internal.sweep.Sweep;

/** Studies, as a script would run them. */
class SweepCommandTest {
    private static final String PANEL = """
            [panel]
            length = 750
            depth = 1500
            thickness = 6
            [imperfection]
            modes = [{ m = 1, n = 1, amplitude = "0.5 t" }]
            [load]
            sigma = 100
            [fatigue]
            ratio = 0.3
            """;

    /** About one draw in six has a negative height. */
    private static final String STUDY = PANEL + """
            [imperfection.random]
            height = 2
            modes = [2, 2]
            [[vary]]
            key = "load.sigma"
            range = { from = 20, to = "0.1 GPa", steps = 2 }
            [[vary]]
            key = "imperfection.random.height"
            normal = { mean = "0.3 t", sd = "0.3 t" }
            [study]
            samples = 12
            sampling = "latin-hypercube"
            """;

    @TempDir
    Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("case.toml"), text);
    }

    private String table(String name) throws IOException {
        return Files.readString(folder.resolve(name).resolve("results.csv"));
    }

    /** The rows alone, with no report. */
    private void rows(Path file, String name, String shard) {
        assertThat(Invocation.of("sweep", file, "--out", folder.resolve(name), "--shard", shard, "--threads", 1)
                        .exit())
                .isZero();
    }

    @Test
    void theTableIsOneForAnyThreadsOrShardsAndEachRowIsItsOwnRun() throws IOException {
        Path file = write(STUDY);
        Invocation whole = Invocation.of("sweep", file, "--out", folder.resolve("a"), "--threads", 3, "--json");
        rows(file, "b", "3/3");
        Invocation early = Invocation.of("merge", folder.resolve("b"));
        assertThat(early.exit()).isEqualTo(1);
        assertThat(early.err()).contains("16 of its 24", "of 3: 1-2");
        rows(file, "b", "1/2");
        rows(file, "b", "2/2");
        Sweep.merge(new StudyFolder(folder.resolve("b")));
        assertThat(table("b")).isEqualTo(table("a"));

        List<String> lines = table("a").lines().toList();
        assertThat(lines).hasSize(25);
        assertThat(lines.get(0))
                .startsWith("run,load.sigma,imperfection.random.height,imperfection.random.seed,"
                        + "status,buckling_factor,deflection,top_bending,error_estimate,"
                        + "fatigue_range,fatigue_cycles,message,");
        String[] row = lines.stream()
                .skip(13)
                .filter(line -> line.contains(",converged,"))
                .findFirst()
                .orElseThrow()
                .split(",");
        JsonNode alone = Invocation.of(
                        "run",
                        file,
                        "--json",
                        "--no-files",
                        "--set",
                        "load.sigma=" + row[1],
                        "--set",
                        "imperfection.random.height=" + row[2],
                        "--set",
                        "imperfection.random.seed=" + row[3])
                .json();
        assertThat(Double.parseDouble(row[9]))
                .isCloseTo(alone.at("/fatigue/range").asDouble(), withinPercentage(1e-4));

        // The lowest stratum of twelve is negative and the next is mostly so. Failed rows widen the interval.
        assertThat(whole.exit()).isEqualTo(1);
        assertThat(table("a")).contains("failed", "must be zero or more");
        JsonNode low = whole.json().at("/cracking/0");
        assertThat(low.get("unknown").asInt()).isBetween(1, 2);
        assertThat(low.get("cracked").asInt()).isZero();
        assertThat(low.get("upper").asDouble())
                .isCloseTo(low.get("unknown").asInt() == 1 ? 0.3848 : 0.4841, within(1e-4));
        assertThat(whole.json().at("/ranking/0/key").asText()).isEqualTo("load.sigma");
        assertThat(folder.resolve("a/report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("with no verdict", "Probability of cracking");
    }

    @Test
    @Tag("slow")
    void aKilledStudyResumesWithNoRowLostOrDoubled() throws Exception {
        Path file = write(PANEL + "[[vary]]\nkey = \"load.sigma\"\nrange = { from = 1, to = 60, steps = 60 }");
        Path parts = folder.resolve("killed/parts");
        Process process = Invocation.process("sweep", file, "--out", parts.getParent(), "--threads", 1)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        File[] logs;
        do {
            Thread.sleep(5);
            logs = parts.toFile().listFiles((dir, name) -> name.endsWith(".rows"));
        } while (process.isAlive() && (logs == null || logs.length == 0 || logs[0].length() < 500));
        process.destroyForcibly().waitFor();
        assertThat(folder.resolve("killed/results.csv")).doesNotExist();
        // As if the kill had also cut the last row short.
        byte[] bytes = Files.readAllBytes(logs[0].toPath());
        Files.write(logs[0].toPath(), Arrays.copyOf(bytes, bytes.length - 9));

        Invocation resumed = Invocation.of("sweep", file, "--out", parts.getParent());
        assertThat(resumed.exit()).isZero();
        assertThat(resumed.err()).doesNotContain("] 0 of 60");
        rows(file, "whole", "1/2");
        rows(file, "whole", "2/2");
        Sweep.merge(new StudyFolder(folder.resolve("whole")));
        assertThat(table("killed")).isEqualTo(table("whole"));
    }

    @Test
    void aFolderHoldsOneStudy() throws IOException {
        Path history = Files.writeString(folder.resolve("h.csv"), "10\n50\n");
        String study = PANEL.replace("ratio = 0.3", "history = \"h.csv\"")
                + "[[vary]]\nkey = \"panel.thickness\"\nvalues = [6, 7]\n";
        rows(write(study), "out", "1/2");
        rows(write("# Only a comment and a spelling differ.\n" + study.replace("750", "750.0")), "out", "2/2");
        Supplier<Invocation> again =
                () -> Invocation.of("sweep", folder.resolve("case.toml"), "--out", folder.resolve("out"));
        write(study.replace("750", "751"));
        assertThat(again.get().err()).contains("a different study");
        write(study);
        Files.writeString(history, "10\n51\n");
        assertThat(again.get().err()).contains("history has changed");
    }

    /** Its first two rows were written by format 1, and must be taken as they are. */
    @Test
    void aStoredStudyOfFormatOneResumes() throws IOException {
        Path stored = Path.of("src/test/resources/study-format-1");
        Files.createDirectories(folder.resolve("old/parts"));
        for (String name : List.of("study.toml", "parts/shards", "parts/shard-1.rows")) {
            Files.copy(stored.resolve(name), folder.resolve("old").resolve(name));
        }
        assertThat(Invocation.of(
                                "sweep",
                                stored.resolve("study.toml"),
                                "--out",
                                folder.resolve("old"),
                                "--shard",
                                "2/2",
                                "--json")
                        .json()
                        .get("new_runs")
                        .asInt())
                .isEqualTo(2);
        Sweep.merge(new StudyFolder(folder.resolve("old")));
        List<String> kept = Files.readAllLines(stored.resolve("parts/shard-1.rows")).stream()
                .map(line -> line.substring(9))
                .toList();
        assertThat(table("old").lines().toList()).hasSize(5).containsAll(kept);
        // The draws are part of the format: the stored rows hold those that this version would make.
        ExperimentDesign design =
                CaseReader.open(stored.resolve("study.toml"), List.of()).design();
        assertThat(kept.get(0))
                .startsWith("1,"
                        + design.factors().stream()
                                .map(factor -> design.value(factor, 0))
                                .collect(Collectors.joining(",")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {key="load.sigmaa",values=[1]}                           | did you mean "sigma"
            {key="load.sigma.x",values=[1]}                          | a single value
            {key="imperfection.modes.2.amplitude",values=[1]}        | has no imperfection.modes.2
            {key="study.seed",values=[1]}                            | changes a run
            {key="load.sigma",values=[]}                             | is empty
            {key="load.sigma",range={from=5,to=5,steps=3}}           | is empty
            {key="load.sigma",range={from=1,to=5,steps=0}}           | from 2 to
            {key="load.sigma",normal={mean=1,sd=0}}                  | greater than zero
            {key="load.sigma"}                                       | exactly one of
            {key="load.sigma",values=["1 mm"]}                       | must be a stress
            {key="load.tau",values=[1]},{key="load.tau",values=[2]}  | a second time
            {key="load.tau",range={from=1,to=2,steps=2000000}}       | from 2 to 1000000
            """)
    void aBadStudyIsRefusedBeforeAnyRun(String vary, String problem) throws IOException {
        Invocation refused =
                Invocation.of("sweep", write(PANEL), "--set", "vary=[" + vary + "]", "--out", folder.resolve("out"));
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("case.toml", problem);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aDryRunPrintsAQuotedScriptAndWritesNothing() throws IOException {
        Invocation dry = Invocation.of(
                "sweep",
                write(STUDY),
                "--slurm",
                "--dry-run",
                "--tasks",
                3,
                "--time",
                "1:00:00",
                "--partition",
                "short",
                "--out",
                folder.resolve("it's here"));
        assertThat(dry.out())
                .contains(
                        "#SBATCH --array=0-2\n",
                        "#SBATCH --time=1:00:00\n",
                        "#SBATCH --partition=short\n",
                        "it'\\''s here'",
                        "SLURM_CPUS_PER_TASK",
                        "+ 1))/3");
        assertThat(folder.resolve("it's here")).doesNotExist();
        assertThat(Invocation.of("sweep", write(STUDY), "--slurm", "--dry-run", "--partition", "a\nrm x")
                        .exit())
                .isEqualTo(2);
    }
}
