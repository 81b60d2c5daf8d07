package org.webpanel.cli.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.webpanel.solver.InvalidInputException;
import picocli.CommandLine.Option;

/** The option of the commands that use many cores. */
final class ThreadOption {
    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many cores to use (default: all that are granted).")
    private @Nullable Integer threads;

    /** Returns the number that the user gave, or zero if the option is absent. */
    int given() {
        if (threads != null && (threads < 1 || threads > 1024)) {
            throw new InvalidInputException("--threads", "must be from 1 to 1024, but is " + threads);
        }
        return Objects.requireNonNullElse(threads, 0);
    }

    /** A cluster may grant a job fewer cores than it lets it see. */
    int count() {
        int cores = Runtime.getRuntime().availableProcessors();
        String granted = Objects.requireNonNullElse(System.getenv("SLURM_CPUS_PER_TASK"), "");
        return given() > 0
                ? given()
                : granted.matches("[1-9][0-9]{0,3}") ? Math.min(cores, Integer.parseInt(granted)) : cores;
    }
}
