package org.webpanel.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code webpanel merge}. */
@Command(
        name = "merge",
        description = "Joins the shards of a sweep into results.csv and a report, or names those that are missing.",
        footer = {"", "Example:", "  webpanel merge results/monte-carlo"})
final class MergeCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The folder that the shards share.")
    private Path folder = Path.of("");

    @Option(names = "--json", description = "Prints JSON alone.")
    private boolean json;

    @Override
    public Integer call() {
        try {
            return new SweepSummary(this, json).finish(folder, true);
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }
}
