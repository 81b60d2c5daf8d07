package org.webpanel.study.internal.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.webpanel.io.internal.casefile.ExperimentDesign;
import org.webpanel.io.internal.casefile.Factor;
import org.webpanel.io.internal.folder.FolderUpdate;
import org.webpanel.io.internal.folder.OutputFiles;
import org.webpanel.io.internal.folder.ResultFolder;
import org.webpanel.io.internal.folder.Written;
import org.webpanel.model.internal.Numbers;
import org.webpanel.postprocess.internal.loading.LoadingNames;
import org.webpanel.report.internal.page.HtmlPage;
import org.webpanel.report.internal.text.CurveSources;

/** The page of a study, with its plots and its summary. */
final class StudyReport {
    private StudyReport() {}

    static Written put(Summary summary, FolderUpdate update) throws IOException {
        OutputFiles files = new OutputFiles();
        Map<String, String> figures = files.draw(() -> StudyFigures.of(summary));
        HtmlPage page = new HtmlPage(summary.title());
        if (summary.outcomes.has(Outcomes.Measure.FATIGUE_CRACKS)) {
            String verdict = "A fatigue crack is expected " + summary.cracking() + ". Required: "
                    + summary.fatigue.demand().orElseThrow() + ".";
            if (summary.cracked() == 0 && !summary.warnings().isEmpty()) {
                page.openVerdict(verdict + " Read the warnings below.");
            } else {
                page.verdict(summary.cracked() == 0, verdict);
            }
        }
        page.verdict(summary.allConverged(), summary.status() + ".");
        page.lines(summary.findings());
        Stream.of(summary.failures(), summary.warnings(), files.warnings())
                .flatMap(List::stream)
                .forEach(page::warning);
        page.figureSection(figures);
        ExperimentDesign design = summary.design;
        if (design.combinations() <= Summary.MOST_LISTED) {
            page.heading(
                    design.isRandom() ? "Each combination, over its " + design.samples() + " samples" : "Each run");
            page.table(table(summary));
        }
        page.heading("The case");
        page.code(summary.study.toToml());
        page.heading("Assumptions");
        List<String> assumptions =
                new ArrayList<>(List.of("Each row of results.csv is one elastic analysis with its own error estimate."
                        + " Plots and statistics use only the runs that converged."));
        if (summary.hasProbabilities()) {
            assumptions.add(
                    "A run cracks if its damage exceeds the Miner limit. The S-N curve has no scatter here, so the"
                            + " probability is that of failing the design check, not that of a real crack."
                            + " The interval is Clopper and Pearson's; a run with no"
                            + " verdict counts as sound for its lower end"
                            + " and as cracked for its upper. For a Latin hypercube it is cautious.");
        }
        if (summary.outcomes.has(Outcomes.Measure.FATIGUE_RANGE)) {
            assumptions.add(CurveSources.caveatOfStudy());
        }
        page.list(assumptions);
        String name = ResultFolder.reportName(update.folder(), "sweep");
        files.put(name, page.text());
        files.put("summary.json", summary.json(true) + "\n");
        update.put(files.contents());
        return new Written(update.folder(), update.folder().resolve(name), files.warnings());
    }

    private static List<List<String>> table(Summary summary) {
        ExperimentDesign design = summary.design;
        List<Outcomes.Measure> measures = Stream.of(
                        Outcomes.Measure.DEFLECTION, Outcomes.Measure.TOP_BENDING, Outcomes.Measure.FATIGUE_RANGE)
                .filter(summary.outcomes::has)
                .toList();
        boolean verdicts = summary.outcomes.has(Outcomes.Measure.FATIGUE_CRACKS);
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of(
                        design.levels().stream().map(Factor::key),
                        measures.stream().map(measure -> measure.label + (design.isRandom() ? ", median" : "")),
                        (design.isRandom()
                                        ? Stream.of("Probability of cracking")
                                        : Stream.of("Life (cycles)", "Required", "Damage"))
                                .filter(title -> verdicts))
                .flatMap(cells -> cells)
                .toList());
        for (int k = 0; k < design.combinations(); k++) {
            int combination = k;
            List<String> row = new ArrayList<>(design.levels().stream()
                    .map(factor -> factor.name(design.level(factor, combination)))
                    .toList());
            measures.stream()
                    .mapToDouble(measure -> summary.quantile(measure, combination, 0.5))
                    .forEach(value -> row.add(Double.isNaN(value) ? "none" : Numbers.brief(value)));
            if (verdicts) {
                row.addAll(
                        design.isRandom()
                                ? List.of(summary.probability(combination).inWords())
                                : life(summary, combination));
            }
            rows.add(row);
        }
        return rows;
    }

    private static List<String> life(Summary summary, int run) {
        double life = summary.outcomes.column(Outcomes.Measure.FATIGUE_CYCLES)[run];
        return Double.isNaN(life)
                ? List.of("no verdict", "", "")
                : List.of(
                        Double.isInfinite(life) ? "unlimited" : LoadingNames.count(life),
                        summary.fatigue.demand(run),
                        Numbers.rounded(summary.outcomes.column(Outcomes.Measure.FATIGUE_DAMAGE)[run], 3));
    }
}
