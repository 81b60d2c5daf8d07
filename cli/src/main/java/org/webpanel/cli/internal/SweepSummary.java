package org.webpanel.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.webpanel.study.internal.sweep.StudyFolder;
import org.webpanel.study.internal.sweep.StudyReport;
import org.webpanel.study.internal.sweep.Summary;
import org.webpanel.study.internal.sweep.Sweep;

/** Merges a study's rows and prints its summary, for both {@code sweep} and {@code merge}. */
record SweepSummary(Subcommand command, boolean json) {
    int finish(Path path, boolean report) throws IOException {
        StudyFolder folder = new StudyFolder(path);
        Summary summary;
        try {
            summary = Sweep.merge(folder);
        } catch (Sweep.Unfinished e) {
            command.error(String.valueOf(e.getMessage()));
            return Main.FELL_SHORT;
        }
        if (json) {
            command.out().println(summary.json(false));
        } else {
            command.heading(summary.title(), path);
            command.line("Status", summary.status());
            command.lines(summary.findings());
        }
        command.warn(summary.warnings());
        summary.failures().forEach(command::error);
        if (report) {
            if (!json) {
                command.line("Table", path.resolve(StudyFolder.TABLE).toString());
            }
            command.announce(StudyReport.save(summary, folder), "Report", json);
        }
        return summary.allConverged() ? Main.DONE : Main.FELL_SHORT;
    }
}
