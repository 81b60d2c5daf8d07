package org.webpanel.cli.internal;

import java.io.IOException;
import java.util.List;
import org.webpanel.postprocess.internal.Descriptions;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Status;
import org.webpanel.solver.internal.Numbers;
import org.webpanel.study.Case;
import org.webpanel.verification.internal.Benchmark;
import org.webpanel.verification.internal.CheckBenchmark;
import org.webpanel.verification.internal.HistoryBenchmark;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code webpanel benchmark}. */
@Command(
        name = "benchmark",
        description = "Times the reference panel, the finite differences, a girder, a long"
                + " history and the design checks, on one thread.",
        footer = {"", "Example:", "  WEBPANEL_JAVA_OPTIONS=-Xmx256m webpanel benchmark"})
final class BenchmarkCommand extends Subcommand {
    @Option(names = "--runs", paramLabel = "N", description = "How many timed runs (default: ${DEFAULT-VALUE}).")
    private int runs = 50;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "The length of the history (default: ${DEFAULT-VALUE}).")
    private int samples = 10_000_000;

    private boolean converged = true;

    @Override
    public Integer call() throws IOException {
        if (samples < 1) {
            throw new InvalidInputException("--samples", "must be at least 1");
        }
        requireCount("--runs", runs);
        time("Reference panel, with buckling, stability check and error estimate", Benchmark.referencePanel());
        time("Finite differences, with buckling and error estimate", Benchmark.finiteDifferencePanel());
        double bare = time("A panel with straight ends and no flange plates", Benchmark.girder(false));
        line(
                "Ratio",
                Numbers.rounded(time("The same with flange plates", Benchmark.girder(true)) / bare, 3)
                        + " times the bare panel");
        HistoryBenchmark history = HistoryBenchmark.run(samples);
        out().println("Its life under a history of " + samples + " samples, from the file to the verdict");
        line("Time", Numbers.rounded(history.seconds(), 3) + " s");
        line("Status", Descriptions.status(history.result()));
        out().println("Every design check of a plate girder and a box, from the case's text to JSON");
        times(CheckBenchmark.run(runs));
        out().println("Java " + Runtime.version() + ", heap limit "
                + Runtime.getRuntime().maxMemory() / (1 << 20) + " MB");
        return converged && history.result().life().isPresent() ? Main.DONE : Main.FELL_SHORT;
    }

    /** Returns the median. */
    private double time(String title, Case job) {
        Benchmark benchmark = Benchmark.run(job, runs);
        out().println(title);
        times(benchmark.seconds());
        line("Status", Descriptions.status(benchmark.result()));
        converged &= benchmark.result().status() == Status.CONVERGED;
        return benchmark.seconds().get(runs / 2);
    }

    private void times(List<Double> seconds) {
        line("Median", Numbers.rounded(seconds.get(runs / 2), 3) + " s of " + runs + " runs");
        line("Range", Numbers.rounded(seconds.get(0), 3) + " to " + Numbers.rounded(seconds.get(runs - 1), 3) + " s");
    }
}
