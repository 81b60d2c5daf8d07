package org.webpanel.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.webpanel.postprocess.internal.export.CycleTable;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.internal.Numbers;
import org.webpanel.study.internal.RainflowFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code webpanel rainflow}. */
@Command(
        name = "rainflow",
        description = "Counts the cycles in a history, by ASTM E1049.",
        sortOptions = false,
        footer = {"", "Example:", "  webpanel rainflow examples/traffic.csv --repeated"})
final class RainflowCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A table with one value a row, in CSV or xlsx.")
    private Path file = Path.of("");

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Option(
            names = "--repeated",
            description = "Takes the history as one block of many, and joins its end to its start.")
    private boolean repeated;

    @Option(names = "--column", paramLabel = "NAME", description = "The column, by its name or its number from 1.")
    private String column = "";

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
    private String sheet = "";

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "The decimal mark, where the file does not show it.")
    private String decimal = "";

    @Override
    public Integer call() throws IOException {
        if (!decimal.matches("[.,]?")) {
            throw new InvalidInputException("--decimal", "must be . or , but is " + decimal);
        }
        Path target = output.folderFor(OutputOptions.caseName(file));
        output.requireFolder(target);
        CycleTable cycles = RainflowFiles.count(file, column, sheet, decimal, repeated);
        if (output.json) {
            cycles.writeJson(out());
            out().println();
        } else {
            out().println("Rainflow count of " + file + (repeated ? ", as one block of many" : ""));
            line("Reversals", Integer.toString(cycles.reversals()));
            line("Cycles", Numbers.exact(cycles.total()));
            line("Largest range", Numbers.brief(cycles.largestRange()));
            line(
                    "Equivalent",
                    Numbers.brief(cycles.equivalentRange()) + ", the constant range of equal damage at slope 3");
        }
        if (!output.noFiles) {
            try {
                RainflowFiles.save(cycles, target).forEach(warning -> err().println("warning: " + warning));
            } catch (IOException e) {
                throw OutputOptions.cannotWrite(target, e);
            }
            if (!output.json) {
                line("Table", target.resolve(RainflowFiles.TABLE).toString());
            }
        }
        return Main.DONE;
    }
}
