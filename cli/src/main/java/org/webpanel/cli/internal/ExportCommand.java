package org.webpanel.cli.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.webpanel.analysis.internal.run.Job;
import org.webpanel.io.internal.casefile.CaseReader;
import org.webpanel.solver.Analysis;
import org.webpanel.study.internal.command.Export;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code webpanel export}. */
@Command(
        name = "export",
        description =
                "Writes the panel or its girder as a CalculiX deck, panel.inp, in which to check webpanel's numbers.",
        footer = {"", "Example:", "  webpanel export examples/reference-panel.toml --out deck && cd deck && ccx panel"})
final class ExportCommand extends CaseCommand {
    @Parameters(paramLabel = "CASE", description = "A case file, in TOML.")
    private Path file = Path.of("");

    @Option(
            names = "--mesh",
            paramLabel = "NXxNY",
            description =
                    "The panel's shells along x and y, as in 48x32 (default: 32 to each depth, or 20 in a girder).")
    private @Nullable String mesh;

    @Override
    public Integer call() {
        CaseReader reader = reader(file);
        Job job = reader.job();
        Path target = folderFor(caseName(file));
        Analysis.Divisions shells = mesh == null ? Export.usualMesh(job.panel()) : pair("--mesh", mesh, 200, "48x32");
        Export export = reader.located(() -> Export.of(job.title(), job.panel(), job.load(), shells));
        warn(file, export.warnings());
        if (json) {
            out().println(export.json());
        } else {
            heading("CalculiX deck of " + file, file);
            line("Mesh", shells.alongX() + " x " + shells.alongY() + " S8R shells in the panel, graded to the welds");
            line("To run it", "ccx panel, in its folder");
            out().println("\nTo compare with, webpanel finds");
            findings(export.result());
        }
        save(target, "Deck", export::save);
        return Main.DONE;
    }
}
