package org.webpanel.report.internal.page;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.webpanel.report.internal.text.Descriptions;

/** The page needs no other file, and all its text is escaped. */
public final class HtmlPage {
    private static final String STYLE = """
            body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 68rem;
                   margin: 0 auto; padding: 1rem 1.25rem 3rem; overflow-wrap: break-word; }
            h1 { font-size: 1.6em; line-height: 1.25; }
            h2 { font-size: 1.15em; margin-top: 1.8em; border-bottom: 1px solid #ccc; break-after: avoid; }
            .verdict, .warning { padding: .5em .9em; margin: .6em 0; border-left: 5px solid;
                                 break-inside: avoid; print-color-adjust: exact; }
            h1 + .verdict { font-weight: 600; }
            .good { border-color: #0072b2; background: #eaf4fa; }
            .bad { border-color: #b2182b; background: #fdeaea; }
            .warning { border-color: #e69f00; background: #fff7e3; }
            table { border-collapse: collapse; }
            tr { break-inside: avoid; }
            th, td { text-align: left; vertical-align: top; padding: .15em 1.2em .15em 0; }
            .lines th { white-space: nowrap; }
            .lines td, pre { overflow-wrap: anywhere; }
            .grid, ol { font-size: .85em; }
            .grid { overflow-x: auto; margin: 1em 0; }
            .grid th { vertical-align: bottom; }
            .grid td { border-top: 1px solid #e4e4e4; }
            pre { white-space: pre-wrap; }
            .figures { display: grid; gap: 1.5rem; align-items: start; justify-items: center;
                       grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr)); }
            img { max-width: 100%; height: auto; break-inside: avoid; }
            @media screen and (max-width: 40rem) {
              .lines th, .lines td, .wide tbody, .wide tr { display: block; }
              .lines th { padding: .4em 0 0; white-space: normal; }
              .wide thead, .grid.wide td:empty { display: none; }
              .wide tr { border-top: 1px solid #e4e4e4; padding: .4em 0; }
              .grid.wide td { display: inline-block; border: 0; padding: 0 1em 0 0; overflow-wrap: anywhere; }
              .grid.wide td:first-child:not(:empty) { display: block; font-weight: 600; }
              .wide td::before { content: attr(data-column) ": "; color: #666; font-weight: 400; }
            }
            @media print {
              body { font-size: 9pt; padding: 0; }
              .grid { overflow-x: visible; }
              .figures { grid-template-columns: 1fr 1fr; }
            }
            """;

    /** On a narrow screen, each row of a table with more columns than this becomes a paragraph. */
    private static final int NARROW_COLUMNS = 4;

    private final StringBuilder html = new StringBuilder();

    public HtmlPage(String title) {
        html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .append("<link rel=\"icon\" href=\"data:,\">\n");
        element("title", "", title);
        html.append("<style>\n").append(STYLE).append("</style>\n</head>\n<body>\n");
        element("h1", "", title);
    }

    /** A page starts with a verdict. */
    public void verdict(boolean good, String text) {
        element("p", good ? "verdict good" : "verdict bad", text);
    }

    /** An open verdict is neither good nor bad. */
    public void openVerdict(String text) {
        element("p", "verdict warning", text);
    }

    public void warning(String text) {
        element("p", "warning", text);
    }

    public void heading(String text) {
        element("h2", "", text);
    }

    public void paragraph(String text) {
        element("p", "", text);
    }

    public void code(String text) {
        element("pre", "grid", text);
    }

    public void list(List<String> items) {
        html.append("<ul>\n");
        items.forEach(item -> element("li", "", item));
        html.append("</ul>\n");
    }

    /** The notes are numbered from 1. */
    public void footnotes(List<String> notes) {
        html.append("<ol>\n");
        notes.forEach(note -> element("li", "", note));
        html.append("</ol>\n");
    }

    public void lines(List<Descriptions.Line> lines) {
        html.append("<table class=\"lines\">\n");
        for (Descriptions.Line line : lines) {
            html.append("<tr>\n");
            element("th", "", line.label());
            element("td", "", line.text());
            html.append("</tr>\n");
        }
        html.append("</table>\n");
    }

    /** The first row is the header. */
    public void table(List<List<String>> rows) {
        List<String> header = rows.get(0);
        boolean wide = header.size() > NARROW_COLUMNS;
        html.append(wide ? "<div class=\"grid wide\">" : "<div class=\"grid\">").append("<table>\n<thead><tr>\n");
        header.forEach(title -> element("th", "", title));
        html.append("</tr></thead>\n<tbody>\n");
        for (List<String> row : rows.subList(1, rows.size())) {
            html.append("<tr>\n");
            for (int k = 0; k < row.size(); k++) {
                html.append(wide ? "<td data-column=\"" + escape(header.get(k)) + "\">" : "<td>")
                        .append(escape(row.get(k)))
                        .append("</td>\n");
            }
            html.append("</tr>\n");
        }
        html.append("</tbody></table></div>\n");
    }

    /** The figures get their own heading, unless there are none. */
    public void figureSection(Map<String, String> svgs) {
        if (!svgs.isEmpty()) {
            heading("Figures");
            figures(svgs);
        }
    }

    /** The map holds SVG text by title. Each is embedded as an image, so that their identifiers cannot clash. */
    public void figures(Map<String, String> svgs) {
        html.append("<div class=\"figures\">\n");
        svgs.forEach((title, svg) -> html.append("<img alt=\"")
                .append(escape(title))
                .append("\" src=\"data:image/svg+xml;base64,")
                .append(Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8)))
                .append("\">\n"));
        html.append("</div>\n");
    }

    public String text() {
        return html + "</body>\n</html>\n";
    }

    private void element(String tag, String style, String text) {
        html.append('<')
                .append(tag)
                .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
                .append('>');
        html.append(escape(text)).append("</").append(tag).append(">\n");
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
