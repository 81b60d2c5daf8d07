package org.webpanel.verification.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.postprocess.internal.Descriptions;
import org.webpanel.postprocess.internal.export.JsonText;
import org.webpanel.postprocess.internal.report.HtmlPage;
import org.webpanel.postprocess.internal.report.OutputFiles;
import org.webpanel.postprocess.internal.report.TextTable;
import org.webpanel.solver.internal.Numbers;
import org.webpanel.study.internal.files.ResultFolder;
import org.webpanel.study.internal.files.Written;

/** A verification as Markdown, which also reads well on a console, as JSON, and as a page with the figures. */
public final class VerificationReport {
    private final Verification verification;
    /** Each cause of disagreement once; the tables refer to them by number. */
    private final List<String> causes;

    public VerificationReport(Verification verification) {
        this.verification = verification;
        causes = verification.checks().stream()
                .map(Check::cause)
                .filter(cause -> !cause.isEmpty())
                .distinct()
                .toList();
    }

    public String verdict() {
        return "Verification " + (verification.passes() ? "passed" : "FAILED") + ": "
                + verification.count(Check.Verdict.PASS) + " agree, "
                + verification.count(Check.Verdict.KNOWN_DISAGREEMENT) + " are known disagreements, and "
                + verification.count(Check.Verdict.FAIL) + " fail.";
    }

    private static String heading(Check.Kind kind) {
        return switch (kind) {
            case PUBLISHED -> "Published values";
            case CLOSED_FORM -> "Closed forms";
            case INDEPENDENTLY_COMPUTED -> "Independently computed values";
        };
    }

    private List<List<String>> rows(Check.Kind kind) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Case", "Source", "Theirs", "Ours", "Difference", "Allowed", "Verdict"));
        for (Check check : verification.checks()) {
            if (check.source().kind() == kind) {
                rows.add(List.of(
                        check.name(),
                        check.source().citation(),
                        Numbers.rounded(check.theirs(), 5),
                        Numbers.rounded(check.ours(), 5),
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
        for (Check.Kind kind : Check.Kind.values()) {
            text.append("## ")
                    .append(heading(kind))
                    .append("\n\n")
                    .append(aligned(rows(kind)))
                    .append('\n');
        }
        for (Topic topic : verification.topics) {
            if (!topic.table.isEmpty()) {
                text.append("## ")
                        .append(topic.title)
                        .append("\n\n")
                        .append(aligned(topic.table))
                        .append('\n');
            }
        }
        return text + "## Known disagreements\n\n" + String.join("\n", numberedCauses()) + "\n\n" + verdict() + "\n";
    }

    private static String aligned(List<List<String>> rows) {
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
            for (Check check : verification.checks()) {
                json.writeStartObject();
                json.writeStringField("name", check.name());
                json.writeStringField("kind", Descriptions.key(check.source().kind()));
                json.writeStringField("source", check.source().citation());
                JsonText.number(json, "theirs", check.theirs());
                JsonText.number(json, "ours", check.ours());
                JsonText.number(json, "difference", check.difference());
                JsonText.number(json, "tolerance", check.cause().isEmpty() ? check.tolerance() : Double.NaN);
                json.writeStringField("verdict", Descriptions.key(check.verdict()));
                json.writeStringField("cause", check.cause());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    /** Writes the report, its figures, the JSON and the Markdown, whole or not at all.  */
    public Written save(Path folder) throws IOException {
        OutputFiles files = new OutputFiles();
        HtmlPage page = new HtmlPage("Verification of webpanel");
        page.verdict(verification.passes(), verdict());
        Stream.concat(numberedCauses().stream().map(cause -> "Disagreement " + cause), files.warnings().stream())
                .forEach(page::warning);
        for (Check.Kind kind : Check.Kind.values()) {
            page.heading(heading(kind));
            page.table(rows(kind));
        }
        page.paragraph(
                "Figure numbers below are those of Maeda and Okura (1981). Each is redrawn from our own results.");
        for (Topic topic : verification.topics) {
            if (!topic.figures.isEmpty()) {
                page.heading(topic.title);
                topic.remarks.forEach(page::paragraph);
                if (!topic.table.isEmpty()) {
                    page.table(topic.table);
                }
                page.figures(files.draw(() -> topic.figures.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                figure -> figure.getValue().get(),
                                (a, b) -> a,
                                LinkedHashMap::new))));
            }
        }
        files.put(OutputFiles.REPORT, page.text());
        files.put("verification.md", markdown());
        files.put(OutputFiles.JSON, json(true) + "\n");
        ResultFolder.add(folder, files.contents());
        return new Written(folder, folder.resolve(OutputFiles.REPORT), files.warnings());
    }
}
