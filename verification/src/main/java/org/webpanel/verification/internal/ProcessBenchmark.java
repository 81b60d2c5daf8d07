package org.webpanel.verification.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.webpanel.io.internal.folder.ResultFolder;

/** The benchmark times whole processes of webpanel on the reference panel, started by a given command. */
public final class ProcessBenchmark implements AutoCloseable {
    private static final int COLD_RUNS = 7;
    private static final int SWEEP_RUNS = 4000;

    private final List<String> launcher;
    private final Path scratch = Files.createTempDirectory("webpanel-benchmark-");
    private final Path panel = Files.writeString(
            scratch.resolve("panel.toml"), PeerBenchmark.PANELS.get(0).text());
    private int folders;

    public ProcessBenchmark(List<String> launcher) throws IOException {
        this.launcher = launcher;
    }

    private List<String> command(Object... arguments) {
        return Stream.of(
                        launcher.stream(),
                        Arrays.stream(arguments).map(String::valueOf),
                        Stream.of("--out", scratch.resolve("out" + folders++).toString()))
                .flatMap(part -> part)
                .toList();
    }

    /** The processes start together, and the time runs until all have ended. */
    private static double time(List<List<String>> commands) throws IOException {
        long start = System.nanoTime();
        List<Process> processes = new ArrayList<>();
        for (List<String> command : commands) {
            processes.add(new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start());
        }
        if (processes.stream()
                        .mapToInt(process -> process.onExit().join().exitValue())
                        .sum()
                != 0) {
            throw new IllegalStateException("this failed: " + String.join(" ", commands.get(0)));
        }
        return (System.nanoTime() - start) * 1e-9;
    }

    /** The result is the median time of {@code run}, with every file or with JSON alone. */
    public double cold(boolean withFiles) throws IOException {
        double[] seconds = new double[COLD_RUNS];
        for (int k = 0; k < COLD_RUNS; k++) {
            seconds[k] =
                    time(List.of(withFiles ? command("run", panel) : command("run", panel, "--json", "--no-files")));
        }
        Arrays.sort(seconds);
        return seconds[COLD_RUNS / 2];
    }

    /** The throughput of one sweep on two threads is divided by that of two sweeps at once on one thread each. */
    public double twoThreads() throws IOException {
        Path study = Files.writeString(
                scratch.resolve("study.toml"),
                PeerBenchmark.study(PeerBenchmark.PANELS.get(0).text(), SWEEP_RUNS));
        Function<String, List<String>> half = shard -> command("sweep", study, "--threads", 1, "--shard", shard);
        // This sweep has twice the runs and is a shard too, so that neither side draws a report.
        List<String> both =
                command("sweep", study, "--set", "study.samples=" + 2 * SWEEP_RUNS, "--threads", 2, "--shard", "1/2");
        return time(List.of(half.apply("1/2"), half.apply("2/2"))) / time(List.of(both));
    }

    @Override
    public void close() throws IOException {
        ResultFolder.deleteTree(scratch);
    }
}
