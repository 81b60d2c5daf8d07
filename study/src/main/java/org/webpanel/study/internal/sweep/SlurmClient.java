package org.webpanel.study.internal.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs Slurm's commands and reads their answers. The property {@code webpanel.slurm} may name their folder. */
final class SlurmClient {
    /** These would turn the merge into an array, or keep sbatch from returning, and no option undoes them. */
    static final Set<String> IGNORED_VARIABLES = Set.of("SBATCH_ARRAY_INX", "SBATCH_WAIT");

    /** This is Slurm's own default, for a dry run on a machine with no Slurm to ask. */
    private static final int USUAL_ARRAY_SIZE = 1001;

    /**
     * A job's number, and the cluster on which that number counts.
     *
     * @param cluster empty for the cluster that Slurm's commands ask by default
     */
    record JobId(String number, String cluster) {
        private static final Pattern FORM = Pattern.compile("(?m)(?:^|,)([0-9]+)(?:;([^\\s,]+))?(?=,|$)");

        /** Finds each {@code 123} or {@code 123;cluster} that stands on a line of its own or between commas. */
        static List<JobId> parseAll(String text) {
            List<JobId> jobs = new ArrayList<>();
            for (Matcher job = FORM.matcher(text); job.find(); ) {
                jobs.add(new JobId(job.group(1), Objects.requireNonNullElse(job.group(2), "")));
            }
            return jobs;
        }

        String text() {
            return cluster.isEmpty() ? number : number + ";" + cluster;
        }
    }

    /** A job that waits or runs. Its reason is Slurm's word for why it waits, and its folder is where it works. */
    record QueuedJob(String number, String reason, String partition, String timeLimit, String folder) {}

    private SlurmClient() {}

    private static String call(String program, String cluster, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("webpanel.slurm", ""), program).toString());
        if (!cluster.isEmpty()) {
            command.add("--clusters=" + cluster);
        }
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // These variables set filters, with which a command would pass over our jobs.
        builder.environment()
                .keySet()
                .removeIf(name -> name.matches("(SQUEUE|SINFO|SCANCEL)_.*") || IGNORED_VARIABLES.contains(name));
        Process process = builder.start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(output);
        }
        return output;
    }

    /** Returns the most tasks that an array may have. The scheduler may allow fewer than MaxArraySize. */
    static int largestArray() {
        // Unlike sbatch, scontrol does not read SBATCH_CLUSTERS, and it can ask only one cluster.
        String clusters = Objects.requireNonNullElse(System.getenv("SBATCH_CLUSTERS"), "");
        return Stream.of(clusters.split(","))
                .mapToInt(SlurmClient::largestArray)
                .min()
                .orElse(USUAL_ARRAY_SIZE);
    }

    private static int largestArray(String cluster) {
        try {
            return Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)([0-9]{1,9})")
                    .matcher(call("scontrol", cluster, List.of("show", "config")))
                    .results()
                    .mapToInt(found -> Integer.parseInt(found.group(1)))
                    .min()
                    .orElse(USUAL_ARRAY_SIZE);
        } catch (IOException e) {
            return USUAL_ARRAY_SIZE;
        }
    }

    static JobId submit(Path script, String cluster, List<String> options) throws IOException {
        String answer = call(
                "sbatch",
                cluster,
                Stream.of(List.of("--parsable"), options, List.of(script.toString()))
                        .flatMap(List::stream)
                        .toList());
        return answer.lines()
                .filter(line -> line.matches("[0-9]+(;\\S+)?"))
                .flatMap(line -> JobId.parseAll(line).stream())
                .findFirst()
                .orElseThrow(() -> new IOException(answer));
    }

    /** Lists the jobs of every name, state and partition, hidden partitions included. */
    static List<QueuedJob> queue(String cluster) throws IOException {
        return call("squeue", cluster, List.of("--all", "--noheader", "--format=%F|%r|%P|%l|%Z"))
                .lines()
                .filter(line -> line.matches("\\s*[0-9]+\\s*(\\|.*)?"))
                .map(line -> (line.strip() + "||||").split("\\|", 5))
                .map(cells -> new QueuedJob(cells[0], cells[1], cells[2], cells[3], cells[4].replaceFirst("\\|+$", "")))
                .toList();
    }

    static void cancel(JobId job) throws IOException {
        call("scancel", job.cluster, List.of(job.number));
    }

    /** Describes the limits of some partitions, whose names are separated by commas. */
    static String limits(String cluster, String partitions) throws IOException {
        return call("sinfo", cluster, List.of("--noheader", "--partition=" + partitions, "--format=%R|%l|%c"))
                .lines()
                .map(line -> line.strip().split("\\|", -1))
                .filter(cells -> cells.length == 3)
                .map(cells -> "partition " + cells[0] + " has the time limit " + cells[1] + " and " + cells[2]
                        + " cores on a node")
                .collect(Collectors.joining("; "));
    }
}
