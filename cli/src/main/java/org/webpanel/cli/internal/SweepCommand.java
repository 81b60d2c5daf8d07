package org.webpanel.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.webpanel.io.internal.export.JsonText;
import org.webpanel.io.internal.folder.ResultFolder;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.study.internal.sweep.Shard;
import org.webpanel.study.internal.sweep.Slurm;
import org.webpanel.study.internal.sweep.StudyFolder;
import org.webpanel.study.internal.sweep.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code webpanel sweep}. */
@Command(
        name = "sweep",
        description =
                "Runs a case over its [[vary]] keys, and writes one table and a report. The same command resumes it.",
        footer = {
            "",
            "Exit codes: 0 done; 1 some runs failed or fell short; 2 bad input.",
            "",
            "Examples:",
            "  webpanel sweep examples/studies/aspect-ratio.toml",
            "  webpanel sweep examples/studies/monte-carlo.toml --slurm --tasks 20 --time 30"
        })
final class SweepCommand extends CaseCommand {
    @Parameters(paramLabel = "CASE", description = "A case file, in TOML.")
    private Path file = Path.of("");

    @Mixin
    private ThreadOption threads = new ThreadOption();

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Does only part I of N, from 1. Join the parts with merge.")
    private String shard = "";

    @Option(names = "--slurm", description = "Submits the missing shards as a job array, and a merge after it.")
    private boolean slurm;

    @Option(names = "--partition", paramLabel = "NAME", description = "Slurm's partition.")
    private String partition = "";

    @Option(names = "--time", paramLabel = "LIMIT", description = "Slurm's time limit for each task, as in 2:00:00.")
    private String time = "";

    @Option(
            names = "--tasks",
            paramLabel = "N",
            description = "The tasks of the array (default: as before, or 50). Each gets --threads cores, or 1.")
    private @Nullable Integer tasks;

    @Option(names = "--dry-run", description = "Prints the scripts for Slurm, and changes nothing.")
    private boolean dryRun;

    @Override
    public Integer call() {
        requireFittingOptions();
        Shard part = shard.isEmpty() ? Shard.WHOLE : Shard.parse(shard);
        int cores = threads.count();
        Sweep sweep = new Sweep(reader(file));
        Path target = folderFor(caseName(file));
        try {
            if (slurm) {
                return submit(sweep, target);
            }
            if (noFiles) {
                return runWithoutFiles(sweep, cores);
            }
            StudyFolder folder = new StudyFolder(target);
            int done = sweep.run(folder, part, cores, new Progress(err()));
            if (part.count() == 1) {
                return new SweepSummary(this, json).finish(target, true);
            }
            out().println(
                            json
                                    ? "{\"format\":1,\"shard\":" + part.number() + ",\"shards\":" + part.count()
                                            + ",\"new_runs\":" + done + "}"
                                    : "Shard " + shard + " is done, with " + done
                                            + " new runs. When all are, join them with: webpanel merge " + target);
            return Main.DONE;
        } catch (IOException e) {
            throw cannotWrite(target, e);
        }
    }

    @Override
    String afterInterruption() {
        return noFiles || slurm
                ? super.afterInterruption()
                : "The finished runs are kept, and the same command does the rest.";
    }

    private void requireFittingOptions() {
        if (!slurm && (dryRun || tasks != null || !partition.isEmpty() || !time.isEmpty())) {
            throw new InvalidInputException(
                    "--slurm", "is missing; --partition, --time, --tasks and --dry-run go with it");
        }
        if (slurm && !shard.isEmpty()) {
            throw new InvalidInputException("--shard", "cannot go with --slurm, which chooses the shards; use --tasks");
        }
        if (noFiles && (slurm || !shard.isEmpty())) {
            throw new InvalidInputException(
                    "--no-files", "cannot go with --slurm or --shard, whose results are their files");
        }
        if (tasks != null && tasks < 1) {
            throw new InvalidInputException("--tasks", "must be at least 1, but is " + tasks);
        }
    }

    private int runWithoutFiles(Sweep sweep, int cores) throws IOException {
        Path scratch = ResultFolder.scratch(Path.of(System.getProperty("java.io.tmpdir")));
        try {
            sweep.run(new StudyFolder(scratch), Shard.WHOLE, cores, new Progress(err()));
            return new SweepSummary(this, json).finish(scratch, false);
        } finally {
            ResultFolder.deleteTree(scratch);
        }
    }

    private int submit(Sweep sweep, Path target) throws IOException {
        List<String> java = Relaunch.java("-Xm[nsx].*|-XX:[+-](Use\\w+GC|UnlockExperimentalVMOptions)");
        StudyFolder folder = new StudyFolder(target);
        Slurm cluster = new Slurm(
                sweep,
                folder,
                new Slurm.Request(
                        partition,
                        time,
                        Objects.requireNonNullElse(tasks, 0),
                        threads.given(),
                        java,
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        arguments(file.toAbsolutePath())));
        warn(cluster.warnings());
        if (!cluster.hasWork()) {
            err().println("Every run is done, so there is nothing to submit.");
            return dryRun ? Main.DONE : new SweepSummary(this, json).finish(target, true);
        }
        if (dryRun) {
            out().print(cluster.scripts());
            return Main.DONE;
        }
        Slurm.Submission jobs = cluster.submit();
        if (json) {
            out().println(JsonText.of(false, text -> {
                text.writeStartObject();
                text.writeNumberField("format", 1);
                text.writeNumberField("array_job", Long.parseLong(jobs.arrayJob()));
                text.writeNumberField("merge_job", Long.parseLong(jobs.mergeJob()));
                if (!jobs.cluster().isEmpty()) {
                    text.writeStringField("cluster", jobs.cluster());
                }
                text.writeEndObject();
            }));
        } else {
            out().println("Submitted " + cluster.work() + " as job " + jobs.arrayJob() + ", and their merge as job "
                    + jobs.mergeJob() + (jobs.cluster().isEmpty() ? "" : ", on the cluster " + jobs.cluster())
                    + ". The logs go to " + target.resolve("slurm") + ".");
        }
        return Main.DONE;
    }
}
