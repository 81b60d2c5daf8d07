package org.webpanel.postprocess.internal.report;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.webpanel.postprocess.internal.Descriptions;

/** Builds one page that needs no other file. All text is escaped. */
public final class HtmlPage {
    private static final String STYLE = """
            body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 68rem;
                   margin: 0 auto; padding: 1rem 1.25rem 3rem; overflow-wrap: break-word; }
            h1 { font-size: 1.6rem; line-height: 1.25; }
            h2 { font-size: 1.15rem; margin-top: 2rem; border-bottom: 1px solid #ccc; break-after: avoid; }
            .status, .warning { padding: .5rem .9rem; margin: .6rem 0; border-left: 5px solid; }
            .good { border-color: #0072b2; background: #eaf4fa; }
            .bad { border-color: #b2182b; background: #fdeaea; }
            .warning { border-color: #e69f00; background: #fff7e3; }
            table { border-collapse: collapse; }
            th { text-align: left; vertical-align: top; white-space: nowrap; padding: .15rem 1.25rem .15rem 0; }
            .grid { overflow-x: auto; font-size: .85rem; margin: 1rem 0; }
            .grid td { border-top: 1px solid #e4e4e4; padding: .15rem 1rem .15rem 0; vertical-align: top; }
            .figures { display: grid; gap: 1.5rem; align-items: start; justify-items: center;
                       grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr)); }
            img { max-width: 100%; height: auto; break-inside: avoid; }
            @media print { body { font-size: 10pt; } .figures { grid-template-columns: 1fr 1fr; } }
            """;

    private final StringBuilder html = new StringBuilder();

    public HtmlPage(String title) {
        html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .append("<link rel=\"icon\" href=\"data:,\">\n");
        element("title", "", title);
        html.append("<style>\n").append(STYLE).append("</style>\n</head>\n<body>\n");
        element("h1", "", title);
    }

    public void status(boolean good, String text) {
        element("p", good ? "status good" : "status bad", text);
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

    /** Numbered from 1. */
    public void footnotes(List<String> notes) {
        html.append("<ol style=\"font-size: .85rem\">\n");
        notes.forEach(note -> element("li", "", note));
        html.append("</ol>\n");
    }

    public void lines(List<Descriptions.Line> lines) {
        html.append("<table>\n");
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
        html.append("<div class=\"grid\"><table>\n");
        for (int k = 0; k < rows.size(); k++) {
            html.append("<tr>\n");
            for (String cell : rows.get(k)) {
                element(k == 0 ? "th" : "td", "", cell);
            }
            html.append("</tr>\n");
        }
        html.append("</table></div>\n");
    }

    /** Takes SVG text by title. Each is an image, so that the identifiers in one cannot clash with another's. */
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
