package org.webpanel.cli.internal;

import org.webpanel.postprocess.internal.Descriptions;
import org.webpanel.solver.Status;
import org.webpanel.solver.internal.Numbers;
import org.webpanel.study.Case;
import org.webpanel.verification.internal.Benchmark;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code webpanel benchmark}. */
@Command(
        name = "benchmark",
        description = "Times the reference panel, and the finite differences, on one thread of a warm JVM.",
        footer = {"", "Example:", "  WEBPANEL_JAVA_OPTIONS=-Xmx256m webpanel benchmark"})
final class BenchmarkCommand extends Subcommand {
    @Option(names = "--runs", paramLabel = "N", description = "How many timed runs (default: ${DEFAULT-VALUE}).")
    private int runs = 50;

    @Override
    public Integer call() {
        requireCount("--runs", runs);
        boolean elements =
                time("Reference panel, with buckling, stability check and error estimate", Benchmark.referencePanel());
        boolean differences =
                time("Finite differences, with buckling and error estimate", Benchmark.finiteDifferencePanel());
        out().println("Java " + Runtime.version() + ", heap limit "
                + Runtime.getRuntime().maxMemory() / (1 << 20) + " MB");
        return elements && differences ? Main.DONE : Main.FELL_SHORT;
    }

    private boolean time(String title, Case job) {
        Benchmark benchmark = Benchmark.run(job, runs);
        out().println(title);
        line("Median", Numbers.rounded(benchmark.median(), 3) + " s of " + runs + " runs");
        line(
                "Range",
                Numbers.rounded(benchmark.seconds().get(0), 3) + " to "
                        + Numbers.rounded(benchmark.seconds().get(runs - 1), 3) + " s");
        line("Status", Descriptions.status(benchmark.result()));
        return benchmark.result().status() == Status.CONVERGED;
    }
}
