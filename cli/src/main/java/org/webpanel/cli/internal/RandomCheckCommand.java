package org.webpanel.cli.internal;

import java.util.OptionalDouble;
import org.webpanel.model.internal.Numbers;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.verification.internal.RandomCheck;
import org.webpanel.verification.internal.RandomCheck.PanelAccuracy;
import org.webpanel.verification.internal.RandomGirders;
import org.webpanel.verification.internal.RandomPanels;
import org.webpanel.verification.internal.RandomRows;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code webpanel random-check}. */
@Command(
        name = "random-check",
        description = "Solves random panels at the default settings, and measures each against a much finer solution.",
        footer = {"", "Example:", "  webpanel random-check --panels 20 --seed 7"})
final class RandomCheckCommand extends Subcommand {
    @Option(names = "--panels", paramLabel = "N", description = "How many panels (default: ${DEFAULT-VALUE}).")
    private int panels = 200;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the panels (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Option(
            names = "--girders",
            description = "Draws lone panels with flanges, stiffeners, residual stress and a fatigue cycle.")
    private boolean girders;

    @Option(names = "--rows", description = "Draws panels in their girders, with neighbours and transverse stiffeners.")
    private boolean rows;

    @Override
    public Integer call() {
        requireCount("--panels", panels);
        if (girders && rows) {
            throw new InvalidInputException("--rows", "cannot stand beside --girders; give one of the two");
        }
        RandomCheck check = RandomCheck.run(
                number -> rows
                        ? RandomRows.get(seed, number)
                        : girders ? RandomGirders.get(seed, number) : RandomPanels.get(seed, number),
                panels,
                outcome -> err().println("panel " + outcome.number() + ": " + outcome.status() + ", estimate "
                        + percent(outcome.estimate()) + ", error " + percent(outcome.error())));
        out().println(panels + (rows ? " random rows" : girders ? " random girders" : " random panels") + " of seed "
                + seed + ", at a tolerance of " + Numbers.percent(RandomCheck.TOLERANCE));
        line("Crashed", check.count(PanelAccuracy::isCrash) + " (must be 0)");
        line("Converged", check.count(PanelAccuracy::isConverged) + " (must be 99%)");
        line("In tolerance", check.count(PanelAccuracy::isWithinTolerance) + " (must be 95%)");
        line(
                "Quietly wrong",
                check.count(PanelAccuracy::isQuietlyWrong)
                        + " (converged but not within 3 times the tolerance; must be 0)");
        line("Over estimate", check.count(PanelAccuracy::isUnderestimated) + " (error above their own estimate)");
        line("Largest error", Numbers.percent(check.largestError()));
        line("Verdict", check.passes() ? "pass" : "FAIL");
        return check.passes() ? Main.DONE : Main.FELL_SHORT;
    }

    private static String percent(OptionalDouble fraction) {
        return fraction.isPresent() ? Numbers.percent(fraction.getAsDouble()) : "unknown";
    }
}
