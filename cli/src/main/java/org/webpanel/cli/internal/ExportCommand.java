package org.webpanel.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.webpanel.postprocess.internal.export.ExportJson;
import org.webpanel.solver.Analysis;
import org.webpanel.study.Case;
import org.webpanel.study.Export;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code webpanel export}. */
@Command(
        name = "export",
        description = "Writes the panel as a CalculiX deck, panel.inp, in which to check webpanel's numbers.",
        sortOptions = false,
        footer = {"", "Example:", "  webpanel export examples/reference-panel.toml --out deck && cd deck && ccx panel"})
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "CASE", description = "A case file, in TOML.")
    private Path file = Path.of("");

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Mixin
    private CaseOptions input = new CaseOptions();

    @Option(
            names = "--mesh",
            paramLabel = "NXxNY",
            description = "The shells along x and y, as in 48x32 (default: 32 to each depth).")
    private @Nullable String mesh;

    @Override
    public Integer call() {
        Case job = input.read(file);
        Path target = output.folderFor(OutputOptions.caseName(file));
        output.requireFolder(target);
        Export export = mesh == null ? Export.toCalculix(job) : onMesh(job, mesh);
        export.warnings().forEach(warning -> err().println("warning: " + file + ": " + warning));
        if (output.json) {
            out().println(ExportJson.of(export.result(), export.mesh(), export.warnings()));
        } else {
            out().println("CalculiX deck of " + file);
            line("Mesh", export.mesh().alongX() + " x " + export.mesh().alongY() + " S8R shells, graded to the welds");
            out().println("\nTo compare with, webpanel finds");
            findings(export.result());
        }
        if (!output.noFiles) {
            try {
                Path deck = export.save(target);
                if (!output.json) {
                    line("Deck", deck + "; run it in that folder with: ccx panel");
                }
            } catch (IOException e) {
                throw OutputOptions.cannotWrite(target, e);
            }
        }
        return Main.DONE;
    }

    private static Export onMesh(Case job, String mesh) {
        Analysis.Divisions counts = pair("--mesh", mesh, 200, "48x32");
        return Export.toCalculix(job, counts.alongX(), counts.alongY());
    }
}
