package org.webpanel.report.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.DesignCheck;
import org.webpanel.girder.internal.sheet.ListedInput;
import org.webpanel.girder.internal.sheet.Unit;
import org.webpanel.report.internal.page.HtmlPage;
import org.webpanel.report.internal.page.Supplement;
import org.webpanel.report.internal.text.Descriptions;

/** The page shows the verdict and the table, the plots, the inputs, and then each check's working. */
public final class CalculationSheet {
    private static final List<String> SOURCES = List.of(
            "JSCE: chapter 9, on plate girders and box girders, of the Japan Society of Civil Engineers'"
                    + " guidelines on buckling design. It is a proposal, not a code.",
            "JSHB: the notes to a limit-state draft of the Japanese Specifications for Highway Bridges of"
                    + " 1996, by their section numbers.",
            "Fukumoto 1971: Fukumoto, Fujiwara and Watanabe, Inelastic lateral buckling tests on welded"
                    + " beams and girders.",
            "Sakai and Nagai: A recommendation on the design of intermediate diaphragms in steel box"
                    + " girder bridges (1977).",
            "Strengths carry no resistance factor. Several printed formulas had to be repaired, and some"
                    + " gaps filled by convention; docs/girder-sources.md lists each.");

    private CalculationSheet() {}

    /** The plots are SVG text by title. The further warnings are shown beside the sheet's own. */
    public static String of(
            String title,
            List<ListedInput> inputs,
            CheckSheet sheet,
            Map<String, String> plots,
            List<String> furtherWarnings) {
        HtmlPage page = new HtmlPage(title.isBlank() ? "Girder checks" : title + ": girder checks");
        verdict(sheet, "", page);
        furtherWarnings.forEach(page::warning);
        table(sheet, page);
        page.figureSection(plots);
        page.heading("Inputs");
        page.lines(inputs.stream()
                .map(given -> new Descriptions.Line(
                        given.key(),
                        given.value() instanceof Number number
                                ? CheckTable.shown(number.doubleValue(), given.unit(), 6)
                                : given.value().toString()))
                .toList());
        sheet.checks().stream().filter(check -> !check.working().isEmpty()).forEach(check -> working(check, page));
        page.heading("Sources");
        page.list(SOURCES);
        return page.text();
    }

    /** The report of a run shows only the verdict and the table. */
    public static Supplement summary(CheckSheet sheet) {
        return new Supplement(page -> verdict(sheet, "Whole girder: ", page), page -> {
            page.heading("The whole girder");
            page.paragraph("These checks use the forces under [girder] and [box], not [load]. The command"
                    + " webpanel check writes their working and plots.");
            table(sheet, page);
        });
    }

    private static void verdict(CheckSheet sheet, String label, HtmlPage page) {
        String text = label + new CheckTable(sheet).verdict();
        if (sheet.verdict() == CheckSheet.OverallStatus.INCOMPLETE) {
            page.openVerdict(text);
        } else {
            page.verdict(sheet.verdict() == CheckSheet.OverallStatus.PASSES, text);
        }
    }

    private static void table(CheckSheet sheet, HtmlPage page) {
        sheet.warnings().forEach(page::warning);
        page.paragraph(CheckTable.DISCLAIMER);
        CheckTable table = new CheckTable(sheet);
        // Only a row's name and source may wrap.
        page.table(table.rows().stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(k -> k < 2 ? row.get(k) : row.get(k).replace(' ', '\u00a0'))
                        .toList())
                .toList());
        page.footnotes(table.notes());
    }

    private static void working(DesignCheck check, HtmlPage page) {
        DesignCheck.CheckValues outcome = check.outcome();
        Unit unit = check.heading().unit();
        page.heading(check.heading().title() + " (" + check.heading().source() + ")");
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Quantity", "Value")));
        check.working().forEach(step -> rows.add(List.of(step.name(), CheckTable.shown(step.value(), step.unit(), 5))));
        page.table(rows);
        page.paragraph(
                outcome.utilisation().isPresent()
                        ? "Demand " + CheckTable.shown(outcome.demand(), unit) + ", capacity "
                                + CheckTable.shown(outcome.capacity(), unit) + ", utilisation "
                                + CheckTable.utilisation(check) + ": " + CheckTable.status(check) + "."
                        : "Result: " + CheckTable.shown(outcome.value(), unit) + ".");
    }
}
