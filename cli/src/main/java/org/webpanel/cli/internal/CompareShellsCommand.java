package org.webpanel.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.verification.internal.Calculix;
import org.webpanel.verification.internal.GirderComparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code webpanel compare-shells}. */
@Command(
        name = "compare-shells",
        description = "Solves random bridge girders here and as shell models in CalculiX, and compares every weld.",
        footer = {"", "Example:", "  webpanel compare-shells --girders 4 --seed 7"})
final class CompareShellsCommand extends Subcommand {
    @Option(names = "--girders", paramLabel = "N", description = "How many girders (default: ${DEFAULT-VALUE}).")
    private int girders = 24;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the girders (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Option(
            names = "--shells",
            paramLabel = "N",
            description = "The shells over the depth of a plain web, from 12 to 64 (default: ${DEFAULT-VALUE}).")
    private int shells = 16;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the cases and for CalculiX's results, which a later run reuses"
                    + " (default: ${DEFAULT-VALUE}).")
    private Path folder = Path.of("results", "compare-shells");

    @Override
    String afterInterruption() {
        return "Run the command again to go on from the last girder that was finished.";
    }

    @Override
    public Integer call() {
        requireCount("--girders", girders);
        if (shells < 12 || shells > 64) {
            throw new InvalidInputException("--shells", "must be from 12 to 64, but is " + shells);
        }
        Path program = Calculix.require("compare-shells");
        List<GirderComparison> compared = new ArrayList<>();
        for (int number = 1; number <= girders; number++) {
            try {
                compared.add(GirderComparison.run(program, folder, seed, number, shells));
                err().println("compared: girder " + number);
            } catch (IllegalStateException e) {
                warn(List.of("Girder " + number + " is left out. " + e.getMessage()));
            } catch (IOException e) {
                throw cannotWrite(folder, e);
            }
        }
        long agreeing = compared.stream().filter(GirderComparison::agrees).count();
        out().println(GirderComparison.tables(compared));
        out().println("Of " + girders + " girders, " + agreeing + " agree within 5%, " + (compared.size() - agreeing)
                + " do not, and " + (girders - compared.size()) + " could not be compared.");
        return agreeing > 0 && agreeing == compared.size() ? Main.DONE : Main.FELL_SHORT;
    }
}
