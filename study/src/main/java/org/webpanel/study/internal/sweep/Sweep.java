package org.webpanel.study.internal.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.study.internal.CaseReader;
import org.webpanel.study.internal.Plan;
import org.webpanel.study.internal.Workers;
import org.webpanel.study.internal.files.ResultFolder;

/** Runs a study, or a shard of it, into its folder; and joins the rows into a table and a report. */
public final class Sweep {
    /** So many runs are read before any is solved. */
    private static final int PROBES = 200;

    /** Hears how far the work has come, from any thread. */
    public interface Listener {
        void progress(int done, int total);
    }

    /** A study with runs still to do. */
    public static final class Unfinished extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unfinished(String message) {
            super(message);
        }
    }

    final CaseReader study;
    final Plan plan;

    /** Refuses a study that is wrong in itself, or of which no run can be read. */
    public Sweep(CaseReader study) {
        this.study = study;
        plan = study.plan();
        List<InvalidInputException> faults = new ArrayList<>();
        for (int k = 0, probes = Math.min(PROBES, plan.runs()); k < probes; k++) {
            try {
                study.with(plan.settings((int) ((long) k * plan.runs() / probes)))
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

    public Plan plan() {
        return plan;
    }

    /** Does the shard's runs that the folder lacks, and returns their number. */
    public int run(StudyFolder folder, Shard shard, int threads, Listener listener) throws IOException {
        folder.claim(study, plan);
        folder.setShardCount(shard.count());
        Journal journal = folder.journal(plan);
        int[] todo = journal.missing()
                .filter(run -> Shard.of(run, shard.count()) == shard.number())
                .toArray();
        if (todo.length == 0) {
            return 0;
        }
        int total = (plan.runs() - shard.number()) / shard.count() + 1;
        AtomicInteger done = new AtomicInteger(total - todo.length);
        listener.progress(done.get(), total);
        try (OutputStream file = journal.open(shard)) {
            Workers.run(todo.length, threads, (number, cache) -> {
                String row = RunRow.of(study, plan, todo[number], cache);
                synchronized (done) {
                    try {
                        Journal.append(file, row);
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

    /**
     * Writes {@code results.csv}, and reads it back for its statistics.
     *
     * @throws Unfinished if any run is missing
     */
    public static Summary merge(StudyFolder folder) throws IOException {
        CaseReader study = folder.stored();
        Plan plan = study.plan();
        Journal journal = folder.journal(plan);
        long missing = journal.missing().count();
        if (missing > 0) {
            int count = folder.shardCount();
            throw new Unfinished(folder.path + " lacks " + missing + " of its " + plan.runs() + " runs"
                    + (count > 1
                            ? ". Missing shards, of " + count + ": "
                                    + Shard.ranges(StudyFolder.missingShards(journal, count))
                            : "")
                    + ". Give the same sweep command again; it does only what is missing.");
        }
        ResultFolder.addLarge(folder.path, StudyFolder.TABLE, table -> {
            table.write(RunRow.header(plan) + "\n");
            journal.writeRows(table);
        });
        return new Summary(study, plan, new Outcomes(folder.path.resolve(StudyFolder.TABLE), plan.runs()));
    }
}
