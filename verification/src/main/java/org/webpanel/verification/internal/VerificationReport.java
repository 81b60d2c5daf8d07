package org.webpanel.verification.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.io.internal.export.JsonText;
import org.webpanel.io.internal.folder.OutputFiles;
import org.webpanel.io.internal.folder.ResultFolder;
import org.webpanel.io.internal.folder.Written;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.text.Names;
import org.webpanel.report.internal.page.HtmlPage;
import org.webpanel.report.internal.text.TextTable;

/** The report is written as Markdown, which also reads well on a console, as JSON, and as a page with figures. */
public final class VerificationReport {
    private final Verification verification;
    /** Each cause of disagreement is listed once, and the tables refer to it by number. */
    private final List<String> causes;

    public VerificationReport(Verification verification) {
        this.verification = verification;
        causes = verification.checks().stream()
                .map(Comparison::cause)
                .filter(cause -> !cause.isEmpty())
                .distinct()
                .toList();
    }

    public String verdict() {
        return "Verification " + (verification.passes() ? "passed" : "FAILED") + ": "
                + verification.count(Comparison.Agreement.PASS) + " agree, "
                + verification.count(Comparison.Agreement.KNOWN_DISAGREEMENT) + " are known disagreements, and "
                + verification.count(Comparison.Agreement.FAIL) + " fail.";
    }

    private static String heading(Comparison.SourceKind kind) {
        return switch (kind) {
            case PUBLISHED -> "Published values";
            case CLOSED_FORM -> "Closed forms";
            case INDEPENDENTLY_COMPUTED -> "Independently computed values";
        };
    }

    private List<List<String>> rows(Comparison.SourceKind kind) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Case", "Source", "Theirs", "Ours", "Difference", "Allowed", "Verdict"));
        for (Comparison check : verification.checks()) {
            if (check.source().kind() == kind) {
                rows.add(List.of(
                        check.name(),
                        check.source().citation(),
                        Numbers.rounded(check.expected(), 5),
                        Numbers.rounded(check.computed(), 5),
                        String.format(Locale.ROOT, "%+.2f%%", Math.rint(1e4 * check.difference()) / 100 + 0.0),
                        check.cause().isEmpty() ? Numbers.percent(check.tolerance()) : "",
                        switch (check.verdict()) {
                            case PASS -> "pass";
                            case KNOWN_DISAGREEMENT -> "disagrees (" + (causes.indexOf(check.cause()) + 1) + ")";
                            case FAIL -> "FAIL";
                        }));
            }
        }
        return rows;
    }

    private List<String> numberedCauses() {
        return IntStream.range(0, causes.size())
                .mapToObj(k -> (k + 1) + ". " + causes.get(k))
                .toList();
    }

    public String markdown() {
        StringBuilder text = new StringBuilder();
        for (Comparison.SourceKind kind : Comparison.SourceKind.values()) {
            text.append("## ")
                    .append(heading(kind))
                    .append("\n\n")
                    .append(aligned(rows(kind)))
                    .append('\n');
        }
        for (VerificationSuite suite : verification.suites) {
            if (!suite.table.isEmpty()) {
                text.append("## ")
                        .append(suite.title)
                        .append("\n\n")
                        .append(aligned(suite.table))
                        .append('\n');
            }
        }
        return text + "## Known disagreements\n\n" + String.join("\n", numberedCauses()) + "\n\n" + verdict() + "\n";
    }

    /** Returns a Markdown table, whose first row is the header. */
    static String aligned(List<List<String>> rows) {
        List<List<String>> ruled = new ArrayList<>(TextTable.padded(rows));
        ruled.add(
                1, ruled.get(0).stream().map(cell -> "-".repeat(cell.length())).toList());
        return ruled.stream()
                .map(row -> "| " + String.join(" | ", row) + " |\n")
                .collect(Collectors.joining());
    }

    public String json(boolean indented) {
        return JsonText.of(indented, json -> {
            json.writeStartObject();
            json.writeNumberField("format", 1);
            json.writeStringField("status", verification.passes() ? "passed" : "failed");
            json.writeArrayFieldStart("cases");
            for (Comparison check : verification.checks()) {
                json.writeStartObject();
                json.writeStringField("name", check.name());
                json.writeStringField("kind", Names.key(check.source().kind()));
                json.writeStringField("source", check.source().citation());
                JsonText.number(json, "theirs", check.expected());
                JsonText.number(json, "ours", check.computed());
                JsonText.number(json, "difference", check.difference());
                JsonText.number(json, "tolerance", check.cause().isEmpty() ? check.tolerance() : Double.NaN);
                json.writeStringField("verdict", Names.key(check.verdict()));
                json.writeStringField("cause", check.cause());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    /** The report, its figures, the JSON and the Markdown are written whole or not at all. */
    public Written save(Path folder) throws IOException {
        OutputFiles files = new OutputFiles();
        HtmlPage page = new HtmlPage("Verification of webpanel");
        page.verdict(verification.passes(), verdict());
        Stream.concat(numberedCauses().stream().map(cause -> "Disagreement " + cause), files.warnings().stream())
                .forEach(page::warning);
        for (Comparison.SourceKind kind : Comparison.SourceKind.values()) {
            page.heading(heading(kind));
            page.table(rows(kind));
        }
        page.paragraph(
                "Figure numbers below are those of Maeda and Okura (1981). Each is redrawn from our own results.");
        for (VerificationSuite suite : verification.suites) {
            if (!suite.figures.isEmpty()) {
                page.heading(suite.title);
                suite.remarks.forEach(page::paragraph);
                if (!suite.table.isEmpty()) {
                    page.table(suite.table);
                }
                page.figures(files.draw(suite::drawFigures));
            }
        }
        files.put(OutputFiles.REPORT, page.text());
        files.put("verification.md", markdown());
        files.put(OutputFiles.JSON, json(true) + "\n");
        ResultFolder.add(folder, files.contents());
        return new Written(folder, folder.resolve(OutputFiles.REPORT), files.warnings());
    }
}
