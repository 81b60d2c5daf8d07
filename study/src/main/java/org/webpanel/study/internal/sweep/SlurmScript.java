package org.webpanel.study.internal.sweep;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The script of one batch job.
 *
 * @param command webpanel's subcommand
 * @param options those of sbatch. They stand in the script, and go on sbatch's command line too, since SBATCH variables
 *     override the script but not the command line.
 */
record SlurmScript(String command, List<String> options, String text) {
    /**
     * Java refuses to start with two garbage collectors, and a node's environment may name one, directly or in a file.
     * So the collector of the submitting process is passed on only where it does not.
     */
    private static final String COLLECTOR = """
            case "${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
                *Use*GC* | *AggressiveHeap* | *@* | *OptionsFile* | *Flags=*) collector= ;;
                *) collector='%s' ;;
            esac
            """;

    /**
     * Writes the script for a subcommand.
     *
     * @param jar the copy of the program that the job runs, if the program is one jar
     * @param arguments the subcommand's arguments, already quoted for the shell
     */
    static SlurmScript of(Slurm.Request request, Path jar, String command, List<String> options, String arguments) {
        List<String> all = new ArrayList<>(List.of("--job-name=webpanel-" + command, "--ntasks=1"));
        all.addAll(options);
        if (!request.partition().isEmpty()) {
            all.add("--partition=" + request.partition());
        }
        if (!request.time().isEmpty()) {
            all.add("--time=" + request.time());
        }
        List<String> java = new ArrayList<>(request.java());
        List<String> collector =
                java.stream().filter(word -> word.matches("-XX:[+-]Use\\w+GC")).toList();
        java.removeAll(collector);
        List<String> program = request.runsFromOneJar()
                ? List.of("-jar", jar.toString())
                : List.of("-cp", absolute(request.classPath()), request.mainClass());
        return new SlurmScript(
                command,
                all,
                "#!/bin/sh\n"
                        + all.stream().map(line -> "#SBATCH " + line + "\n").collect(Collectors.joining())
                        + "export LC_ALL=C.UTF-8\ncores=${SLURM_CPUS_PER_TASK:-1}\n"
                        + COLLECTOR.formatted(String.join(" ", collector))
                        + "exec " + quoted(java) + " $collector -XX:ActiveProcessorCount=\"$cores\" \\\n  "
                        + quoted(program) + " \\\n  " + command + " " + arguments + "\n");
    }

    private static String absolute(String classPath) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(classPath)
                .map(part -> Path.of(part).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** Quotes words so that a shell passes each on unchanged. */
    static String quoted(List<String> words) {
        return words.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
