package org.webpanel.postprocess.internal.report;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.export.FieldTable;
import org.webpanel.postprocess.internal.export.ResultJson;
import org.webpanel.postprocess.internal.export.ResultTables;
import org.webpanel.postprocess.internal.export.ResultVtk;
import org.webpanel.postprocess.internal.plot.Figure;
import org.webpanel.postprocess.internal.plot.ResultFigures;

/**
 * The files of one result, in memory.
 *
 * @param contents by file name
 * @param warnings about files that could not be made
 */
public record OutputFiles(Map<String, byte[]> contents, List<String> warnings) {
    public static final String JSON = "results.json";
    public static final String REPORT = "report.html";

    private static final Pattern NAMES =
            Pattern.compile("results\\.json|report\\.html|panel\\.vtu|(path|welds|field)\\.csv|(" + ResultFigures.NAMES
                    + ")\\.(png|svg)");

    /** Whether any result might have a file of this name. */
    public static boolean isResultFile(String name) {
        return NAMES.matcher(name).matches();
    }

    public static OutputFiles of(Result result) throws IOException {
        // Without this, AWT tries the display that the environment names, and fails if it is not there.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        Map<String, byte[]> contents = new LinkedHashMap<>();
        Map<String, String> svgs = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        if (canDrawText()) {
            for (Map.Entry<String, Figure> figure : ResultFigures.of(result).entrySet()) {
                String svg = figure.getValue().svg();
                svgs.put(figure.getValue().title(), svg);
                contents.put(figure.getKey() + ".svg", bytes(svg));
                contents.put(figure.getKey() + ".png", figure.getValue().png());
            }
        } else {
            warnings.add("No plots were drawn, because this Java runtime has no fonts. On Debian or Ubuntu, install"
                    + " fontconfig and fonts-dejavu-core.");
        }
        FieldTable field = FieldTable.of(result);
        contents.put("path.csv", bytes(ResultTables.path(result)));
        contents.put("welds.csv", bytes(ResultTables.welds(result)));
        contents.put("field.csv", bytes(ResultTables.field(result, field)));
        contents.put("panel.vtu", bytes(ResultVtk.of(result, field)));
        contents.put(REPORT, bytes(HtmlReport.of(result, svgs, warnings)));
        contents.put(JSON, bytes(ResultJson.of(result, true) + "\n"));
        return new OutputFiles(contents, warnings);
    }

    /** A runtime without fonts or their libraries fails in one of several ways, all at the first measured text. */
    private static boolean canDrawText() {
        try {
            Graphics2D canvas = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            return canvas.getFontMetrics().stringWidth("x") > 0;
        } catch (LinkageError | InternalError | RuntimeException e) {
            return false;
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
