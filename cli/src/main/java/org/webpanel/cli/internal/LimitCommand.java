package org.webpanel.cli.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.webpanel.model.internal.Numbers;
import org.webpanel.report.internal.text.TextTable;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.study.internal.limit.LimitFiles;
import org.webpanel.study.internal.limit.LimitStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code webpanel limit}. */
@Command(
        name = "limit",
        description = "Finds the largest load at which the welds meet [fatigue].",
        footer = {
            "",
            "Examples:",
            "  webpanel limit examples/studies/design-chart.toml --chart",
            "  webpanel limit examples/studies/design-chart.toml --worst \"0.004 b\""
        })
final class LimitCommand extends CaseCommand {
    @Parameters(paramLabel = "CASE", description = "A case file, in TOML.")
    private Path file = Path.of("");

    @Mixin
    private ThreadOption threads = new ThreadOption();

    @Option(
            names = "--worst",
            paramLabel = "TOLERANCE",
            description = "First seeks the shape with the shortest life within this height.")
    private @Nullable String worst;

    @Option(
            names = "--modes",
            paramLabel = "MxN",
            description = "The highest m and n of that search (default: 6 to each depth of length, and 5).")
    private @Nullable String modes;

    @Option(names = "--chart", description = "Also finds the allowed stress against b/t, for several a/b.")
    private boolean chart;

    @Option(
            names = "--aspects",
            paramLabel = "A/B",
            split = ",",
            description = "The chart's aspect ratios (default: 0.5,0.75,1,1.5).")
    private double[] aspects = {};

    @Option(
            names = "--slenderness",
            paramLabel = "B/T",
            split = ",",
            description = "The chart's slenderness ratios (default: 100 to 350, by 25).")
    private double[] slenderness = {};

    @Override
    public Integer call() {
        if (modes != null && worst == null) {
            throw new InvalidInputException("--worst", "is missing; --modes goes with it");
        }
        if (worst != null && worst.isBlank()) {
            throw new InvalidInputException("--worst", "must be a height, as in \"0.004 b\"");
        }
        double[] ratios = chartValues("--aspects", aspects, new double[] {0.5, 0.75, 1, 1.5}, 0.05, 20);
        double[] webs = chartValues(
                "--slenderness",
                slenderness,
                DoubleStream.iterate(100, ratio -> ratio + 25).limit(11).toArray(),
                10,
                2000);
        Path target = folderFor(caseName(file));
        LimitStudy study = new LimitStudy(
                reader(file),
                Objects.requireNonNullElse(worst, ""),
                Optional.ofNullable(modes).map(text -> pair("--modes", text, 20, "8x5")),
                threads.count());
        if (chart) {
            study.drawChart(ratios, webs, threads.count(), new Progress(err()));
        }

        if (json) {
            out().println(LimitFiles.json(study, false));
        } else {
            summarise(study);
        }
        warn(file, study.warnings());
        save(target, "Report", folder -> LimitFiles.save(study, folder));
        return study.isComplete() ? Main.DONE : Main.FELL_SHORT;
    }

    private double[] chartValues(String option, double[] given, double[] usual, double least, double most) {
        if (given.length > 0 && !chart) {
            throw new InvalidInputException("--chart", "is missing; " + option + " goes with it");
        }
        if (given.length > 100 || !Arrays.stream(given).allMatch(value -> value >= least && value <= most)) {
            throw new InvalidInputException(
                    option,
                    "must be at most 100 values, each from " + Numbers.brief(least) + " to " + Numbers.brief(most));
        }
        return given.length > 0 ? given : usual;
    }

    private void summarise(LimitStudy study) {
        heading(study.title(), file);
        line("Limit", study.verdict());
        lines(study.findings());
        study.chart().ifPresent(map -> {
            out().println("\n  " + map.quantity() + ", MPa");
            TextTable.lines(map.rows()).forEach(row -> out().println("  " + row));
        });
        out().println();
    }
}
