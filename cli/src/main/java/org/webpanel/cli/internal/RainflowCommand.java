package org.webpanel.cli.internal;

import static org.webpanel.model.internal.Numbers.brief;
import static org.webpanel.model.internal.Numbers.exact;
import static org.webpanel.model.internal.text.Bounds.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.webpanel.io.internal.export.CycleTable;
import org.webpanel.postprocess.internal.loading.RainflowCount;
import org.webpanel.postprocess.internal.loading.RainflowSummary;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.study.internal.command.RainflowFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Carries out {@code webpanel rainflow}. */
@Command(
        name = "rainflow",
        description = "Counts the cycles in a history, by ASTM E1049, in the file's own unit.",
        footer = {"", "Example:", "  webpanel rainflow examples/traffic.csv --repeated"})
final class RainflowCommand extends ResultCommand {
    @Parameters(paramLabel = "FILE", description = "A table with one value a row, in CSV or xlsx.")
    private Path file = Path.of("");

    @Option(
            names = "--repeated",
            description = "Takes the history as one pass of many, and joins its end to its start.")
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

    @Option(
            names = "--missing",
            paramLabel = "CODE",
            description = "A code that stands for a missing value, as in --missing=-999. Repeat it for each code.")
    private List<String> missing = new ArrayList<>();

    @Option(
            names = "--gaps",
            paramLabel = "RULE",
            description = "What to do at a missing value: refuse (the default) or skip.")
    private String gaps = "";

    @Option(names = "--gate", paramLabel = "RANGE", description = "Leaves out the cycles of a smaller range.")
    private double gate;

    @Option(
            names = "--slope",
            paramLabel = "M",
            description = "The slope of the S-N curve for the equivalent range (default: 3).")
    private double slope = 3;

    @Option(
            names = "--reference-cycles",
            paramLabel = "N",
            description = "The number of cycles of the equivalent range (default: as many as were counted).")
    private @Nullable Double referenceCycles;

    @Option(
            names = "--bins",
            paramLabel = "N",
            description = "The number of classes of range, and of mean, in the matrix (default: ${DEFAULT-VALUE}).")
    private int bins = 16;

    @Override
    public Integer call() throws IOException {
        if (!decimal.matches("[.,]?")) {
            throw new InvalidInputException("--decimal", "must be . or , but is " + decimal);
        }
        within("--gate", gate, 0, 1e20);
        within("--slope", slope, 1, 30);
        within("--bins", bins, 1, 256);
        OptionalDouble reference = referenceCycles == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(within("--reference-cycles", referenceCycles, 1e-6, 1e15));
        Path target = folderFor(caseName(file));
        Map<String, String> settings =
                new HashMap<>(Map.of("sheet", sheet, "decimal", decimal, "encoding", encoding, "gaps", gaps));
        if (!missing.isEmpty()) {
            settings.put("missing", String.join("\n", missing));
        }
        RainflowFiles.Count count =
                RainflowFiles.count(file, settings, column.isEmpty() ? List.of() : List.of(column), repeated, gate);
        RainflowSummary summary = RainflowSummary.of(count.cycles(), slope, reference, bins);
        warn(file, count.warnings());
        if (json) {
            CycleTable.writeJson(summary, count.warnings(), out());
            out().println();
        } else {
            print(count.column(), summary);
        }
        save(target, "Table", folder -> RainflowFiles.save(summary, count.unit(), folder));
        return Main.DONE;
    }

    private void print(String columnRead, RainflowSummary summary) {
        RainflowCount cycles = summary.cycles();
        heading("Rainflow count of " + file + (repeated ? ", as one pass of many" : ""), file);
        line("Column", columnRead);
        line("Reversals", Integer.toString(cycles.reversals()));
        if (gate > 0) {
            line("Gate", exact(gate) + "; cycles left out: " + exact(cycles.belowGate()));
        }
        line("Cycles", exact(cycles.total()));
        line("Largest range", brief(cycles.largestRange()));
        line(
                "Equivalent",
                brief(summary.equivalentRange()) + ", the constant range of equal damage in "
                        + exact(summary.referenceCycles()) + " cycles at slope " + exact(slope));
    }
}
