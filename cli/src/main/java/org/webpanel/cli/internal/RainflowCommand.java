package org.webpanel.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.webpanel.postprocess.internal.export.CycleTable;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.internal.Numbers;
import org.webpanel.study.internal.files.RainflowFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code webpanel rainflow}. */
@Command(
        name = "rainflow",
        description = "Counts the cycles in a history, by ASTM E1049, in the file's own unit.",
        footer = {"", "Example:", "  webpanel rainflow examples/traffic.csv --repeated"})
final class RainflowCommand extends ResultCommand {
    @Parameters(paramLabel = "FILE", description = "A table with one value a row, in CSV or xlsx.")
    private Path file = Path.of("");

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

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding, where it is misjudged, as in windows-1250.")
    private String encoding = "";

    @Override
    public Integer call() throws IOException {
        if (!decimal.matches("[.,]?")) {
            throw new InvalidInputException("--decimal", "must be . or , but is " + decimal);
        }
        Path target = folderFor(caseName(file));
        RainflowFiles.Count count = RainflowFiles.count(
                file,
                Map.of("sheet", sheet, "decimal", decimal, "encoding", encoding),
                column.isEmpty() ? List.of() : List.of(column),
                repeated);
        CycleTable cycles = count.cycles();
        warn(file, count.warnings());
        if (json) {
            cycles.writeJson(out());
            out().println();
        } else {
            heading("Rainflow count of " + file + (repeated ? ", as one block of many" : ""), file);
            line("Column", count.column());
            line("Reversals", Integer.toString(cycles.reversals()));
            line("Cycles", Numbers.exact(cycles.total()));
            line("Largest range", Numbers.brief(cycles.largestRange()));
            line(
                    "Equivalent",
                    Numbers.brief(cycles.equivalentRange()) + ", the constant range of equal damage at slope 3");
        }
        save(target, "Table", folder -> RainflowFiles.save(cycles, folder));
        return Main.DONE;
    }
}
