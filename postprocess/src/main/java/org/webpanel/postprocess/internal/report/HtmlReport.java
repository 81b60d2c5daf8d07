package org.webpanel.postprocess.internal.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.Descriptions;
import org.webpanel.solver.Status;
import org.webpanel.solver.internal.Numbers;
import org.webpanel.solver.internal.plate.Plate;

/** One page that needs no other file: the verdict first, then the figures, inputs and assumptions. */
final class HtmlReport {
    private static final String STYLE = """
            body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 68rem;
                   margin: 0 auto; padding: 1rem 1.25rem 3rem; overflow-wrap: anywhere; }
            h1 { font-size: 1.6rem; line-height: 1.25; }
            h2 { font-size: 1.15rem; margin-top: 2rem; border-bottom: 1px solid #ccc; break-after: avoid; }
            .status, .warning { padding: .5rem .9rem; margin: .6rem 0; border-left: 5px solid; }
            .good { border-color: #0072b2; background: #eaf4fa; }
            .bad { border-color: #b2182b; background: #fdeaea; }
            .warning { border-color: #e69f00; background: #fff7e3; }
            table { border-collapse: collapse; }
            th { text-align: left; vertical-align: top; white-space: nowrap; padding: .15rem 1.25rem .15rem 0; }
            .figures { display: grid; gap: 1.5rem; grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr));
                       align-items: start; justify-items: center; }
            img { max-width: 100%; height: auto; break-inside: avoid; }
            @media print { body { font-size: 10pt; } .figures { grid-template-columns: 1fr 1fr; } }
            """;

    private final StringBuilder html = new StringBuilder();

    private HtmlReport() {}

    /** Takes the figures as SVG text by their titles, and any warnings beyond the result's own. */
    static String of(Result result, Map<String, String> figures, List<String> furtherWarnings) {
        HtmlReport page = new HtmlReport();
        String title = result.title().isBlank() ? "Web panel" : result.title();
        page.html
                .append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .append("<link rel=\"icon\" href=\"data:,\">\n");
        page.element("title", "", title);
        page.html.append("<style>\n").append(STYLE).append("</style>\n</head>\n<body>\n");
        page.element("h1", "", title);
        page.element(
                "p",
                result.status() == Status.CONVERGED ? "status good" : "status bad",
                ("Status: " + Descriptions.status(result) + ". " + result.message()).strip());
        page.table(Descriptions.findings(result));
        Stream.concat(result.warnings().stream(), furtherWarnings.stream())
                .forEach(warning -> page.element("p", "warning", warning));

        page.element("h2", "", "Inputs");
        page.table(inputs(result));
        page.element("h2", "", "Figures");
        page.html.append("<div class=\"figures\">\n");
        figures.forEach(page::image);
        page.html.append("</div>\n");
        page.element("h2", "", "Assumptions");
        page.html.append("<ul>\n");
        assumptions(result).forEach(assumption -> page.element("li", "", assumption));
        page.html.append("</ul>\n</body>\n</html>\n");
        return page.html.toString();
    }

    private static List<Descriptions.Line> inputs(Result result) {
        List<Descriptions.Line> lines = new ArrayList<>(Descriptions.inputs(result));
        if (!result.panel().imperfections().isEmpty()) {
            lines.add(new Descriptions.Line(
                    "Shape's parts",
                    result.panel().imperfections().stream()
                            .map(Descriptions::part)
                            .collect(Collectors.joining("; "))));
        }
        lines.add(new Descriptions.Line(
                "Resolution", result.resolution() + ", " + (result.path().size() - 1) + " load steps"));
        return lines;
    }

    private static List<String> assumptions(Result result) {
        List<String> assumptions = new ArrayList<>(List.of(
                "The web is an elastic, thin, shallow plate with Marguerre's strains (Maeda and Okura 1981, equations 5 to"
                        + " 10). Its initial shape is free of stress, and its edges do not deflect.",
                "x runs along the girder, y from the bottom flange to the top one, and z completes a right-handed set."
                        + " The load sigma is compression at the top flange; in the results, tension is positive.",
                "An edge that is free in plane carries the applied stress at each point. A straight one may move and turn"
                        + " but not bend, and carries the resultant. This choice can change the results by 40% or more.",
                "A weld's bending stress is the plate's surface stress normal to that edge, with no notch factor. It is"
                        + " equal and opposite on the two faces.",
                "The loads grow together from zero, and every state on the path was checked to be stable. Past a"
                        + " bifurcation, the mirror image of the shape shown is as likely.",
                "The error estimate covers the discretisation of the largest deflection and weld stresses at the full load."
                        + " It does not cover the theory or the inputs."));
        double clearance =
                Plate.of(result.panel()).stressClearance() * result.panel().depth();
        if (clearance > 0) {
            assumptions.add(
                    "These edge conditions make the stress singular at the corners, so peaks are sought no nearer to a"
                            + " corner than " + Numbers.brief(clearance) + " mm.");
        }
        return assumptions;
    }

    private void element(String tag, String style, String text) {
        html.append('<')
                .append(tag)
                .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
                .append('>');
        html.append(escape(text)).append("</").append(tag).append(">\n");
    }

    private void table(List<Descriptions.Line> lines) {
        html.append("<table>\n");
        for (Descriptions.Line line : lines) {
            html.append("<tr>\n");
            element("th", "", line.label());
            element("td", "", line.text());
            html.append("</tr>\n");
        }
        html.append("</table>\n");
    }

    /** As an image, so that the identifiers inside one drawing cannot clash with another's. */
    private void image(String title, String svg) {
        html.append("<img alt=\"")
                .append(escape(title))
                .append("\" src=\"data:image/svg+xml;base64,")
                .append(Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8)))
                .append("\">\n");
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
