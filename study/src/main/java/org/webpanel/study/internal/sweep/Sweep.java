package org.webpanel.study.internal.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.webpanel.analysis.internal.run.Workers;
import org.webpanel.io.internal.casefile.CaseReader;
import org.webpanel.io.internal.casefile.ExperimentDesign;
import org.webpanel.io.internal.folder.FolderUpdate;
import org.webpanel.io.internal.folder.Written;
import org.webpanel.solver.InvalidInputException;

/** Runs a study, or a shard of it, into its folder; and joins the rows into a table and a report. */
public final class Sweep {
    /** At most this many runs are read in search of a valid one, before the study is refused. */
    private static final int TRIAL_READS = 200;

    /** Receives the progress of the work. It may be called from any thread. */
    public interface Listener {
        void progress(int done, int total);
    }

    /** Reports that a study still has runs to do. */
    public static final class Unfinished extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unfinished(String message) {
            super(message);
        }
    }

    final CaseReader study;
    final ExperimentDesign design;

    /** Refuses a study that is wrong in itself, or of which no run can be read. */
    public Sweep(CaseReader study) {
        this.study = study;
        design = study.design();
        List<InvalidInputException> faults = new ArrayList<>();
        for (int k = 0, trials = Math.min(TRIAL_READS, design.runs()); k < trials; k++) {
            try {
                study.with(design.settings((int) ((long) k * design.runs() / trials)))
                        .job();
                return;
            } catch (InvalidInputException e) {
                faults.add(e);
            }
        }
        throw faults.get(0);
    }

    public static Sweep of(Path file) {
        return new Sweep(CaseReader.open(file, List.of()));
    }

    public ExperimentDesign design() {
        return design;
    }

    /** Does the shard's runs that the folder lacks, and returns their number. */
    public int run(StudyFolder folder, Shard shard, int threads, Listener listener) throws IOException {
        folder.claim(study, design);
        folder.setShardCount(shard.count());
        RowLog rowLog = folder.rowLog(design);
        int[] todo = rowLog.missing()
                .filter(run -> Shard.of(run, shard.count()) == shard.number())
                .toArray();
        if (todo.length == 0) {
            return 0;
        }
        int total = (design.runs() - shard.number()) / shard.count() + 1;
        AtomicInteger done = new AtomicInteger(total - todo.length);
        listener.progress(done.get(), total);
        try (OutputStream file = rowLog.open(shard)) {
            Workers.run(todo.length, threads, (number, cache) -> {
                String row = RunRow.of(study, design, todo[number], cache);
                synchronized (done) {
                    try {
                        RowLog.append(file, row);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                    listener.progress(done.incrementAndGet(), total);
                }
            });
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        return todo.length;
    }

    /** A study's statistics, and the files that show them. */
    public record Merged(Summary summary, Written files) {}

    /**
     * Writes {@code results.csv} alone, and returns its statistics.
     *
     * @throws Unfinished if any run is missing
     */
    public static Summary merge(StudyFolder folder) throws IOException {
        Rows rows = finishedRows(folder);
        try (FolderUpdate update = FolderUpdate.open(folder.path)) {
            Summary summary = rows.putTable(update);
            update.commit();
            return summary;
        }
    }

    /**
     * Writes {@code results.csv} and the report in one step.
     *
     * @throws Unfinished if any run is missing
     */
    public static Merged mergeWithReport(StudyFolder folder) throws IOException {
        Rows rows = finishedRows(folder);
        try (FolderUpdate update = FolderUpdate.open(folder.path)) {
            Summary summary = rows.putTable(update);
            Written files = StudyReport.put(summary, update);
            update.commit();
            return new Merged(summary, files);
        }
    }

    private record Rows(CaseReader study, ExperimentDesign design, RowLog log) {
        /** The statistics are read back from the table, so that they are those of the numbers that the user gets. */
        Summary putTable(FolderUpdate update) throws IOException {
            Path table = update.put(StudyFolder.TABLE, text -> {
                text.write(RunRow.header(design) + "\n");
                log.writeRows(text);
            });
            return new Summary(study, design, new Outcomes(table, design.runs()));
        }
    }

    private static Rows finishedRows(StudyFolder folder) throws IOException {
        CaseReader study = folder.stored();
        ExperimentDesign design = study.design();
        RowLog rowLog = folder.rowLog(design);
        long missing = rowLog.missing().count();
        if (missing > 0) {
            int count = folder.shardCount();
            throw new Unfinished(folder.path + " lacks " + missing + " of its " + design.runs() + " runs"
                    + (count > 1
                            ? ". Missing shards, of " + count + ": "
                                    + Shard.ranges(StudyFolder.missingShards(rowLog, count))
                            : "")
                    + ". Give the same sweep command again; it does only what is missing.");
        }
        return new Rows(study, design, rowLog);
    }
}
