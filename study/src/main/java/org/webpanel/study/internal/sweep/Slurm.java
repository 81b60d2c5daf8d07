package org.webpanel.study.internal.sweep;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.webpanel.io.internal.folder.FolderUpdate;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.study.internal.sweep.SlurmClient.JobId;
import org.webpanel.study.internal.sweep.SlurmClient.QueuedJob;

/** Submits a study's missing shards as a job array, with a merge that waits for it. */
public final class Slurm {
    private static final int DEFAULT_TASKS = 50;
    private static final String JOBS = "jobs";

    /** Slurm accepts a job that asks for more than one job may have, and lets it wait for ever for such a reason. */
    private static final Pattern PERMANENT_REASON =
            Pattern.compile("Partition(Config|TimeLimit|NodeLimit)|BadConstraints|MaxMemPerLimit"
                    + "|(QOS|Assoc)Max\\w+Per(Job|Node)(Limit)?");

    /**
     * What to ask of the cluster. Empty text and zero stand for what was not given.
     *
     * @param java the program and its options
     * @param classPath what webpanel runs from
     * @param arguments those of {@code sweep} that name the case and change it
     */
    public record Request(
            String partition,
            String time,
            int tasks,
            int cores,
            List<String> java,
            String classPath,
            String mainClass,
            List<String> arguments) {
        public Request {
            if (!partition.matches("[\\w.,-]*")) {
                throw new InvalidInputException("--partition", "must be a partition's name, but is " + partition);
            }
            if (!time.matches("|([0-9]+-)?[0-9]+(:[0-9]+){0,2}")) {
                throw new InvalidInputException(
                        "--time", "must be minutes, or as in 2:30:00 or 1-12:00:00, but is " + time);
            }
        }

        boolean runsFromOneJar() {
            return !classPath.contains(File.pathSeparator) && classPath.endsWith(".jar");
        }
    }

    /** The numbers of the submitted jobs. The cluster is empty unless Slurm named one. */
    public record Submission(String arrayJob, String mergeJob, String cluster) {}

    private final Sweep sweep;
    private final StudyFolder folder;
    private final Request request;
    private final Path output;
    private final Path jobFolder;

    /** A rebuild replaces the program's jar, so the jobs run this copy. */
    private final Path jar;

    private final int shards;
    private final int[] missing;
    private final List<String> warnings = new ArrayList<>();

    /** Finds the missing shards, and changes nothing. */
    public Slurm(Sweep sweep, StudyFolder folder, Request request) throws IOException {
        this.sweep = sweep;
        this.folder = folder;
        this.request = request;
        output = folder.path.toAbsolutePath().normalize();
        jobFolder = output.resolve("slurm");
        jar = jobFolder.resolve("webpanel.jar");
        folder.requireFree(sweep.study, sweep.design);
        int asked = request.tasks > 0 ? request.tasks : folder.shardCount() > 1 ? folder.shardCount() : DEFAULT_TASKS;
        int largest = SlurmClient.largestArray();
        if (largest == 0) {
            throw refusal("this cluster allows no job arrays; submit jobs of your own that run sweep with --shard");
        }
        shards = Math.min(Math.min(asked, largest), sweep.design.runs());
        if (request.tasks > largest && sweep.design.runs() > largest) {
            warnings.add("The cluster allows arrays of " + largest + " tasks, so the study is cut into that many.");
        }
        SlurmClient.IGNORED_VARIABLES.stream()
                .filter(name -> System.getenv(name) != null)
                .sorted()
                .forEach(name -> warnings.add(name + " is ignored, because webpanel submits and orders the jobs."));
        missing = StudyFolder.missingShards(folder.rowLog(sweep.design), shards);
    }

    private static InvalidInputException refusal(String problem) {
        return new InvalidInputException("--slurm", problem);
    }

    public List<String> warnings() {
        return warnings;
    }

    public boolean hasWork() {
        return missing.length > 0;
    }

    /** Names the shards that would be submitted. */
    public String work() {
        return "shards " + Shard.ranges(missing) + " of " + shards;
    }

    private SlurmScript arrayScript() {
        int[] indices = Arrays.stream(missing).map(shard -> shard - 1).toArray();
        return SlurmScript.of(
                request,
                jar,
                "sweep",
                List.of(
                        "--array=" + Shard.ranges(indices),
                        "--cpus-per-task=" + Math.max(1, request.cores),
                        "--output=sweep-%A-%a.log"),
                SlurmScript.quoted(Stream.concat(request.arguments.stream(), Stream.of("--out", output.toString()))
                                .toList())
                        + " \\\n  --threads \"$cores\" --shard \"$((SLURM_ARRAY_TASK_ID + 1))/" + shards + "\"");
    }

    private SlurmScript mergeScript() {
        return SlurmScript.of(
                request,
                jar,
                "merge",
                List.of("--cpus-per-task=1", "--output=merge-%j.log"),
                SlurmScript.quoted(List.of(output.toString())));
    }

    /** Returns the array's script, followed by the merge's as a comment. */
    public String scripts() {
        return arrayScript().text() + "\n# The merge is submitted with --dependency=afterany on that array:\n"
                + mergeScript().text().replaceAll("(?m)^", "# ");
    }

    public Submission submit() throws IOException {
        // Slurm is asked first, so that nothing is written on a machine that has none.
        requireNotQueued();
        folder.claim(sweep.study, sweep.design);
        // The lock keeps a second command from submitting between the look at the queue and the submission.
        try (FolderUpdate update = FolderUpdate.open(jobFolder)) {
            requireNotQueued();
            folder.setShardCount(shards);
            if (request.runsFromOneJar() && !(Files.exists(jar) && Files.isSameFile(jar, Path.of(request.classPath)))) {
                Files.copy(Path.of(request.classPath), jar, StandardCopyOption.REPLACE_EXISTING);
            }
            JobId array = submit(arrayScript(), "", List.of());
            // This is written at once, so that the array's cluster is known even if the merge is refused.
            Files.writeString(jobFolder.resolve(JOBS), array.text());
            requireAbleToStart(array);
            // The merge follows a failed task too, so that it names the missing shards and does not wait for ever.
            JobId merge = submit(mergeScript(), array.cluster(), List.of("--dependency=afterany:" + array.number()));
            update.put(JOBS, text -> text.write(array.text() + "," + merge.text()));
            update.commit();
            return new Submission(array.number(), merge.number(), array.cluster());
        }
    }

    private static List<QueuedJob> queue(String cluster) {
        try {
            return SlurmClient.queue(cluster);
        } catch (IOException e) {
            throw refusal("Slurm does not answer (" + e.getMessage()
                    + "). Run this on a cluster's login node, or see the script with --dry-run");
        }
    }

    private void requireNotQueued() throws IOException {
        Path file = jobFolder.resolve(JOBS);
        List<JobId> earlier = Files.exists(file) ? JobId.parseAll(Files.readString(file)) : List.of();
        String cluster = earlier.isEmpty() ? "" : earlier.get(0).cluster();
        // A job is known by its folder, since its number may be used again, or may have been lost in a kill.
        List<String> queued = queue(cluster).stream()
                .filter(job -> job.folder().isEmpty()
                        ? earlier.contains(new JobId(job.number(), cluster))
                        : isJobFolder(job.folder()))
                .map(QueuedJob::number)
                .distinct()
                .sorted()
                .toList();
        if (!queued.isEmpty()) {
            throw refusal("this study is still in the queue; wait for it, or end it with: scancel "
                    + (cluster.isEmpty() ? "" : "--clusters=" + cluster + " ") + String.join(" ", queued));
        }
    }

    private boolean isJobFolder(String name) {
        try {
            return name.endsWith("/slurm")
                    && new File(name)
                            .getCanonicalFile()
                            .equals(jobFolder.toFile().getCanonicalFile());
        } catch (IOException e) {
            return false;
        }
    }

    /** Slurm's own reason is used, since only Slurm knows every limit and every user's exemptions from them. */
    private static void requireAbleToStart(JobId array) throws IOException {
        Optional<QueuedJob> blocked = queue(array.cluster()).stream()
                .filter(job -> job.number().equals(array.number())
                        && PERMANENT_REASON.matcher(job.reason()).matches())
                .findFirst();
        if (blocked.isPresent()) {
            QueuedJob job = blocked.get();
            String limits;
            try {
                SlurmClient.cancel(array);
                limits = SlurmClient.limits(array.cluster(), job.partition());
            } catch (IOException e) {
                throw refusal("job " + array.text() + " can never start (" + job.reason() + "), and Slurm says: "
                        + e.getMessage() + ". End it with scancel, and ask for less with --time or --threads");
            }
            throw refusal(
                    "the job could never start (" + job.reason() + "), so it was cancelled. It asked for the time "
                            + job.timeLimit() + ", and " + limits
                            + ". Ask for less with --time or --threads, or choose another --partition");
        }
    }

    private JobId submit(SlurmScript script, String cluster, List<String> more) throws IOException {
        String name = script.command() + ".sh";
        Path file = Files.writeString(jobFolder.resolve(name), script.text());
        try {
            return SlurmClient.submit(
                    file,
                    cluster,
                    Stream.of(List.of("--chdir=" + jobFolder), script.options(), more)
                            .flatMap(List::stream)
                            .toList());
        } catch (IOException e) {
            throw refusal("Slurm refused " + name + " (" + e.getMessage()
                    + "). Check --partition, --time, --tasks and --threads");
        }
    }
}
