package org.webpanel.study.internal.sweep;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.webpanel.solver.InvalidInputException;

/** Submits a study's missing shards as a job array, with a merge that waits for it. */
public final class Slurm {
    private static final int DEFAULT_TASKS = 50;

    /** Slurm's own default, for a dry run where there is no Slurm to ask. */
    private static final int USUAL_ARRAY_SIZE = 1001;

    private static final String JOBS = "jobs";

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
    }

    private final Sweep sweep;
    private final StudyFolder folder;
    private final Request request;
    private final Path home;
    private final int shards;
    private final int[] missing;
    private final List<String> warnings = new ArrayList<>();

    /** Changes nothing yet. */
    public Slurm(Sweep sweep, StudyFolder folder, Request request) throws IOException {
        this.sweep = sweep;
        this.folder = folder;
        this.request = request;
        home = folder.path.toAbsolutePath().normalize().resolve("slurm");
        folder.requireFree(sweep.study, sweep.design);
        int asked = request.tasks > 0 ? request.tasks : folder.shardCount() > 1 ? folder.shardCount() : DEFAULT_TASKS;
        int largest = largestArray();
        shards = Math.min(Math.min(asked, largest), sweep.design.runs());
        if (request.tasks > largest && sweep.design.runs() > largest) {
            warnings.add("The cluster allows arrays of " + largest + " tasks, so the study is cut into that many.");
        }
        missing = StudyFolder.missingShards(folder.rowLog(sweep.design), shards);
    }

    /** Indices run from 0 to MaxArraySize - 1, and the scheduler may allow fewer tasks than that. */
    private static int largestArray() {
        String settings;
        try {
            settings = call(List.of("scontrol", "show", "config"));
        } catch (IOException e) {
            return USUAL_ARRAY_SIZE;
        }
        int largest = Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)([0-9]{1,9})")
                .matcher(settings)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .min()
                .orElse(USUAL_ARRAY_SIZE);
        if (largest == 0) {
            throw new InvalidInputException(
                    "--slurm",
                    "this cluster allows no job arrays; submit jobs of your own that run sweep with --shard");
        }
        return largest;
    }

    private static String call(List<String> command) throws IOException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(output);
        }
        return output;
    }

    public List<String> warnings() {
        return warnings;
    }

    public boolean hasWork() {
        return missing.length > 0;
    }

    /** The shards that would be submitted, in words. */
    public String work() {
        return "shards " + Shard.ranges(missing) + " of " + shards;
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    /** A rebuild replaces the jar, so the jobs run a copy. */
    private boolean runsFromOneJar() {
        return !request.classPath.contains(File.pathSeparator) && request.classPath.endsWith(".jar");
    }

    private String script(String name, List<String> directives, List<String> arguments, String more) {
        List<String> lines = new ArrayList<>(List.of("--job-name=webpanel-" + name, "--ntasks=1"));
        lines.addAll(directives);
        if (!request.partition.isEmpty()) {
            lines.add("--partition=" + request.partition);
        }
        if (!request.time.isEmpty()) {
            lines.add("--time=" + request.time);
        }
        String classes = runsFromOneJar()
                ? home.resolve("webpanel.jar").toString()
                : Pattern.compile(File.pathSeparator)
                        .splitAsStream(request.classPath)
                        .map(part -> Path.of(part).toAbsolutePath().toString())
                        .collect(Collectors.joining(File.pathSeparator));
        Function<List<String>, String> words =
                list -> list.stream().map(Slurm::quoted).collect(Collectors.joining(" "));
        return "#!/bin/sh\n"
                + lines.stream().map(line -> "#SBATCH " + line + "\n").collect(Collectors.joining())
                + "export LC_ALL=C.UTF-8\ncores=${SLURM_CPUS_PER_TASK:-1}\n"
                + "exec " + words.apply(request.java) + " -XX:ActiveProcessorCount=\"$cores\" \\\n  "
                + words.apply(runsFromOneJar() ? List.of("-jar", classes) : List.of("-cp", classes, request.mainClass))
                + " \\\n  " + name + " "
                + words.apply(arguments) + more + "\n";
    }

    private String output() {
        return folder.path.toAbsolutePath().normalize().toString();
    }

    public String arrayScript() {
        return script(
                "sweep",
                List.of(
                        "--array="
                                + Shard.ranges(Arrays.stream(missing)
                                        .map(shard -> shard - 1)
                                        .toArray()),
                        "--cpus-per-task=" + Math.max(1, request.cores),
                        "--output=sweep-%A-%a.log"),
                Stream.concat(request.arguments.stream(), Stream.of("--out", output()))
                        .toList(),
                " \\\n  --threads \"$cores\" --shard \"$((SLURM_ARRAY_TASK_ID + 1))/" + shards + "\"");
    }

    public String mergeScript() {
        return script("merge", List.of("--cpus-per-task=1", "--output=merge-%j.log"), List.of(output()), "");
    }

    /** Returns the numbers of the array's job and of the merge's. */
    public List<String> submit() throws IOException {
        requireSlurm();
        folder.claim(sweep.study, sweep.design);
        folder.setShardCount(shards);
        Files.createDirectories(home);
        Path jar = home.resolve("webpanel.jar");
        if (runsFromOneJar() && !(Files.exists(jar) && Files.isSameFile(jar, Path.of(request.classPath)))) {
            Files.copy(Path.of(request.classPath), jar, StandardCopyOption.REPLACE_EXISTING);
        }
        String array = batch("sweep.sh", arrayScript(), List.of());
        Files.writeString(home.resolve(JOBS), array);
        // After any end, so that a failed task is named by the merge and not left waiting.
        String merge = batch("merge.sh", mergeScript(), List.of("--dependency=afterany:" + array));
        Files.writeString(home.resolve(JOBS), array + "," + merge);
        return List.of(array, merge);
    }

    /** Also refuses to submit a second time while the first is still in the queue. */
    private void requireSlurm() throws IOException {
        List<String> queued;
        try {
            queued = call(List.of("squeue", "--noheader", "--format=%F", "--name=webpanel-sweep,webpanel-merge"))
                    .lines()
                    .map(String::strip)
                    .toList();
        } catch (IOException e) {
            throw new InvalidInputException(
                    "--slurm",
                    "Slurm does not answer (" + e.getMessage()
                            + "). Run this on a cluster's login node, or see the script with --dry-run");
        }
        String earlier = Files.exists(home.resolve(JOBS))
                ? Files.readString(home.resolve(JOBS)).strip()
                : "";
        if (Pattern.compile(",").splitAsStream(earlier).anyMatch(queued::contains)) {
            throw new InvalidInputException(
                    "--slurm",
                    "this study is still in the queue; wait for it, or end it with: scancel "
                            + earlier.replace(',', ' '));
        }
    }

    private String batch(String name, String script, List<String> options) throws IOException {
        Path file = Files.writeString(home.resolve(name), script);
        try {
            String answer = call(
                    Stream.of(List.of("sbatch", "--parsable", "--chdir=" + home), options, List.of(file.toString()))
                            .flatMap(List::stream)
                            .toList());
            return answer.lines()
                    .filter(line -> line.matches("[0-9]+(;.*)?"))
                    .map(line -> line.replaceFirst(";.*", ""))
                    .findFirst()
                    .orElseThrow(() -> new IOException(answer));
        } catch (IOException e) {
            throw new InvalidInputException(
                    "--slurm",
                    "Slurm refused " + name + " (" + e.getMessage()
                            + "). Check --partition, --time, --tasks and --threads");
        }
    }
}
