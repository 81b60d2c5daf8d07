package org.webpanel.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.webpanel.study.internal.sweep.StudyFolder;
import org.webpanel.study.internal.sweep.Summary;
import org.webpanel.study.internal.sweep.Sweep;

/** Merges a study's rows and prints its summary, for both {@code sweep} and {@code merge}. */
record SweepSummary(Subcommand command, boolean json) {
    int finish(Path path, boolean report) throws IOException {
        StudyFolder folder = new StudyFolder(path);
        try {
            if (!report) {
                return print(Sweep.merge(folder), path);
            }
            Sweep.Merged merged = Sweep.mergeWithReport(folder);
            int exit = print(merged.summary(), path);
            if (!json) {
                command.line("Table", path.resolve(StudyFolder.TABLE).toString());
            }
            command.announce(merged.files(), "Report", json);
            return exit;
        } catch (Sweep.Unfinished e) {
            command.error(String.valueOf(e.getMessage()));
            return Main.FELL_SHORT;
        }
    }

    private int print(Summary summary, Path path) {
        if (json) {
            command.out().println(summary.json(false));
        } else {
            command.heading(summary.title(), path);
            command.line("Status", summary.status());
            command.lines(summary.findings());
        }
        command.warn(summary.warnings());
        summary.failures().forEach(command::error);
        return summary.allConverged() ? Main.DONE : Main.FELL_SHORT;
    }
}
