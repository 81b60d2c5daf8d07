package org.webpanel.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.webpanel.study.GirderChecks;
import org.webpanel.study.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code webpanel check}. */
@Command(
        name = "check",
        description = "Checks the whole girder's strength, highway rules, lateral buckling and diaphragms, and"
                + " writes a calculation sheet.",
        sortOptions = false,
        footer = {
            "",
            "Exit codes: 0 done, whether or not the girder passes; 2 bad input.",
            "",
            "Example:",
            "  webpanel check examples/plate-girder.toml --set panel.thickness=9"
        })
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "CASE", description = "A case file, in TOML. It needs no [load].")
    private Path file = Path.of("");

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private CaseOptions input = new CaseOptions();

    @Override
    public Integer call() {
        GirderChecks checks = input.check(file);
        Path target = output.folderFor(OutputOptions.caseName(file));
        output.requireFolder(target);
        if (output.json) {
            out().println(checks.toJson());
        } else {
            heading(checks.title(), file);
            out().println(checks.verdict() + "\n\n" + checks.table());
        }
        checks.warnings().forEach(warning -> err().println("warning: " + file + ": " + warning));
        if (!output.noFiles) {
            save(checks, target);
        }
        return Main.DONE;
    }

    private void save(GirderChecks checks, Path target) {
        try {
            Results.Saved saved = checks.save(target);
            saved.warnings().forEach(warning -> err().println("warning: " + warning));
            if (!output.json) {
                out().println("The calculation sheet is " + saved.report());
            }
        } catch (IOException e) {
            throw OutputOptions.cannotWrite(target, e);
        }
    }
}
