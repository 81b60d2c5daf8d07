package org.webpanel.cli.internal;

import java.nio.file.Path;
import org.webpanel.io.internal.casefile.CaseReader;
import org.webpanel.study.internal.command.CheckedGirder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code webpanel check}. */
@Command(
        name = "check",
        description = "Checks the whole girder's strength, highway rules, lateral buckling and diaphragms, and"
                + " writes a calculation sheet.",
        footer = {
            "",
            "Exit codes: 0 done, whether or not the girder passes; 2 bad input.",
            "",
            "Example:",
            "  webpanel check examples/plate-girder.toml --set panel.thickness=9"
        })
final class CheckCommand extends CaseCommand {
    @Parameters(paramLabel = "CASE", description = "A case file, in TOML. It needs no [load].")
    private Path file = Path.of("");

    @Override
    public Integer call() {
        CaseReader reader = reader(file);
        CheckedGirder checks = CheckedGirder.of(reader.girder(), reader.title());
        Path target = folderFor(caseName(file));
        if (json) {
            out().println(checks.json(false));
        } else {
            heading(checks.title(), file);
            out().println(checks.verdict() + "\n\n" + checks.table());
        }
        warn(file, checks.warnings());
        save(target, "Sheet", checks::save);
        return Main.DONE;
    }
}
