package org.webpanel.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.webpanel.mesh.internal.Kernels;
import org.webpanel.model.internal.Numbers;
import org.webpanel.report.internal.text.Descriptions;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Status;
import org.webpanel.study.Case;
import org.webpanel.verification.internal.Benchmark;
import org.webpanel.verification.internal.Calculix;
import org.webpanel.verification.internal.CheckBenchmark;
import org.webpanel.verification.internal.HistoryBenchmark;
import org.webpanel.verification.internal.PeerBenchmark;
import org.webpanel.verification.internal.ProcessBenchmark;
import org.webpanel.verification.internal.RowBenchmark;
import org.webpanel.verification.internal.ScalingBenchmark;
import org.webpanel.verification.internal.ScanBenchmark;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code webpanel benchmark}. */
@Command(
        name = "benchmark",
        description = "Times the reference panel, the finite differences, a girder, a long"
                + " history, a scan and the design checks, on one thread.",
        footer = {"", "Example:", "  WEBPANEL_JAVA_OPTIONS=-Xmx256m webpanel benchmark"})
final class BenchmarkCommand extends Subcommand {
    @Option(names = "--runs", paramLabel = "N", description = "How many timed runs (default: ${DEFAULT-VALUE}).")
    private int runs = 50;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "The length of the history (default: ${DEFAULT-VALUE}).")
    private int samples = 10_000_000;

    @Option(names = "--points", paramLabel = "N", description = "The size of the scan (default: ${DEFAULT-VALUE}).")
    private int points = 5_000_000;

    @Option(
            names = "--calculix",
            description = "Instead, times five panels beside CalculiX, cold starts, threads and a large mesh.")
    private boolean calculix;

    @Option(
            names = "--rows",
            description = "Instead, times rows of 3 to 30 panels. With --calculix, times the shortest in CalculiX too.")
    private boolean rows;

    private boolean converged = true;

    @Override
    public Integer call() throws IOException {
        if (samples < 1) {
            throw new InvalidInputException("--samples", "must be at least 1");
        }
        if (points < 1000) {
            throw new InvalidInputException("--points", "must be at least 1000");
        }
        requireCount("--runs", runs);
        if (rows) {
            return timeRows(calculix ? Optional.of(Calculix.require("--calculix")) : Optional.empty());
        }
        if (calculix) {
            return besideCalculix(Calculix.require("--calculix"));
        }
        Kernels.changeIfFaster();
        time("Reference panel, with buckling, stability check and error estimate", Benchmark.referencePanel());
        time("Finite differences, with buckling and error estimate", Benchmark.finiteDifferencePanel());
        double bare = time("A panel with straight ends and no flange plates", Benchmark.girder(false));
        line(
                "Ratio",
                Numbers.rounded(time("The same with flange plates", Benchmark.girder(true)) / bare, 3)
                        + " times the bare panel");
        long start = System.nanoTime();
        Benchmark.worstShape();
        out().println("The worst shape of that girder within b/250, on all cores");
        line("Time", Numbers.rounded((System.nanoTime() - start) * 1e-9, 3) + " s");
        HistoryBenchmark history = HistoryBenchmark.run(samples);
        out().println("Its life under a history of " + samples + " samples, from the file to the verdict");
        line("Time", Numbers.rounded(history.seconds(), 3) + " s");
        line("Status", Descriptions.status(history.result()));
        timeScan();
        out().println("Every design check of a plate girder and a box, from the case's text to JSON");
        times(CheckBenchmark.run(runs));
        runtime();
        return converged && history.result().life().isPresent() ? Main.DONE : Main.FELL_SHORT;
    }

    private int timeRows(Optional<Path> program) throws IOException {
        Kernels.changeIfFaster();
        double alone = time("A girder of three panels, with nothing reused from earlier runs", RowBenchmark.girder());
        double inSweep = RowBenchmark.inSweep();
        out().println("The same in a sweep over the shape's amplitude, which reuses the factorisations");
        line("Mean", Numbers.rounded(inSweep, 3) + " s");
        program.map(RowBenchmark::theirs).ifPresent(theirs -> {
            out().println("The same in CalculiX, with " + RowBenchmark.MESH.alongX() + " x "
                    + RowBenchmark.MESH.alongY() + " shells in the panel");
            line("Time", Numbers.rounded(theirs.seconds(), 3) + " s");
            line("Error", Numbers.percent(theirs.error()) + " of the stress on a fine mesh, at the worst weld");
            line(
                    "Ratio",
                    Math.round(theirs.seconds() / alone) + " with nothing reused, and "
                            + Math.round(theirs.seconds() / inSweep) + " in the sweep");
            converged &= theirs.error() <= 0.03;
        });
        out().println("Longer rows in bending, with nothing reused");
        for (int panels : new int[] {3, 10, 30}) {
            RowBenchmark row = RowBenchmark.run(panels);
            line(
                    panels + " panels",
                    Numbers.rounded(row.seconds(), 3) + " s and " + Numbers.rounded(row.bytes() / 1e6, 3) + " MB for "
                            + row.result().resolution());
            converged &= row.result().status() == Status.CONVERGED;
        }
        runtime();
        return converged ? Main.DONE : Main.FELL_SHORT;
    }

    private void timeScan() throws IOException {
        ScanBenchmark scan = ScanBenchmark.run(points);
        out().println("A scan of " + points + " points in site axes, from the file to the weld stress");
        line(
                "Time",
                Numbers.rounded(scan.seconds(), 3) + " s; processor time " + Numbers.rounded(scan.processorSeconds(), 3)
                        + " s");
        line("Error", Numbers.percent(scan.error()) + " of the exact shape's weld stress");
        converged &= scan.result().status() == Status.CONVERGED;
    }

    private void runtime() {
        out().println("Java " + Runtime.version() + ", heap limit "
                + Runtime.getRuntime().maxMemory() / (1 << 20) + " MB, "
                + (Kernels.isVectorised() ? "vector" : "scalar") + " kernel");
    }

    private int besideCalculix(Path program) throws IOException {
        String row = "%-18s %-9s %-8s %-14s %-9s %-8s %s%n";
        out().printf(Locale.ROOT, row, "Panel", "Ours", "Error", "Shells, steps", "CalculiX", "Error", "Ratio");
        List<Double> theirTimes = new ArrayList<>();
        for (PeerBenchmark panel : PeerBenchmark.PANELS) {
            PeerBenchmark.Timed ours = panel.ours();
            PeerBenchmark.Timed theirs = panel.theirs(program);
            theirTimes.add(theirs.seconds());
            converged &= Math.max(Math.abs(ours.error()), Math.abs(theirs.error())) <= 0.01;
            out().printf(
                            Locale.ROOT,
                            row,
                            panel.name(),
                            Numbers.rounded(1e3 * ours.seconds(), 3) + " ms",
                            Numbers.percent(ours.error()),
                            panel.mesh().alongX() + " x " + panel.mesh().alongY() + ", " + panel.increments(),
                            Numbers.rounded(theirs.seconds(), 3) + " s",
                            Numbers.percent(theirs.error()),
                            Math.round(theirs.seconds() / ours.seconds()));
        }
        out().println("The reference panel");
        try (ProcessBenchmark processes = new ProcessBenchmark(Relaunch.command())) {
            for (boolean files : new boolean[] {false, true}) {
                double seconds = processes.cold(files);
                line(
                        files ? "Cold, files" : "Cold, JSON",
                        Numbers.rounded(seconds, 3) + " s, ratio " + Numbers.rounded(theirTimes.get(0) / seconds, 3));
            }
            line(
                    "Two threads",
                    Numbers.rounded(100 * processes.twoThreads(), 3) + "% of the throughput of two processes");
        }
        ScalingBenchmark usual = ScalingBenchmark.run(1, 1);
        ScalingBenchmark large = ScalingBenchmark.run(3, 4);
        line("Usual mesh", Numbers.rounded(usual.seconds(), 3) + " s for " + usual.resolution());
        line(
                "Large mesh",
                Numbers.rounded(large.seconds(), 3) + " s for " + large.resolution() + ", ratio "
                        + Numbers.rounded(large.seconds() / usual.seconds(), 3));
        runtime();
        return converged ? Main.DONE : Main.FELL_SHORT;
    }

    /** Prints the times of a case, and returns their median. */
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
