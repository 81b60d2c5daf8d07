package org.webpanel.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.webpanel.study.internal.sweep.StudyFolder;
import org.webpanel.study.internal.sweep.StudyReport;
import org.webpanel.study.internal.sweep.Summary;
import org.webpanel.study.internal.sweep.Sweep;

/** What {@code sweep} and {@code merge} share: joining a study's rows, and saying what they show. */
abstract class StudyCommand extends Subcommand {
    int finish(StudyFolder folder, Path path, boolean json, boolean report) throws IOException {
        Summary summary;
        try {
            summary = Sweep.merge(folder);
        } catch (Sweep.Unfinished e) {
            err().println("error: " + e.getMessage());
            return Main.FELL_SHORT;
        }
        if (json) {
            out().println(summary.json(false));
        } else {
            heading(summary.title(), path);
            line("Status", summary.status());
            summary.findings().forEach(finding -> line(finding.label(), finding.text()));
        }
        summary.failures().forEach(failure -> err().println("error: " + failure));
        if (report) {
            List<String> warnings = new ArrayList<>();
            Path page = StudyReport.save(summary, folder, warnings);
            warnings.forEach(warning -> err().println("warning: " + warning));
            if (!json) {
                line("Table", path.resolve(StudyFolder.TABLE).toString());
                line("Report", page.toString());
            }
        }
        return summary.allConverged() ? Main.DONE : Main.FELL_SHORT;
    }
}
