package org.webpanel.io.internal.folder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.webpanel.analysis.internal.run.PanelResult;
import org.webpanel.io.internal.export.FieldTable;
import org.webpanel.io.internal.export.ResultJson;
import org.webpanel.io.internal.export.ResultTables;
import org.webpanel.io.internal.export.ResultVtk;
import org.webpanel.postprocess.Result;
import org.webpanel.report.internal.page.HtmlReport;
import org.webpanel.report.internal.page.Supplement;
import org.webpanel.report.internal.plot.Figure;
import org.webpanel.report.internal.plot.GraphicsSupport;
import org.webpanel.report.internal.plot.LinePlot;
import org.webpanel.report.internal.plot.RenderedFigure;
import org.webpanel.report.internal.plot.ResultFigures;

/** The files of one command are gathered here in memory, by name. */
public final class OutputFiles {
    public static final String JSON = "results.json";
    public static final String REPORT = "report.html";

    private static final Pattern NAMES =
            Pattern.compile("results\\.json|report\\.html|panel\\.vtu|(path|welds|field|fatigue|survey-modes)\\.csv|("
                    + ResultFigures.NAMES + ")\\.(png|svg)");

    private final Map<String, byte[]> contents = new LinkedHashMap<>();
    private final boolean canDraw = GraphicsSupport.isAvailable();

    /** The names cover every file that any run might write. */
    public static boolean isResultFile(String name) {
        return NAMES.matcher(name).matches();
    }

    /** Another thread loads the fonts and the drawing code while this one solves. */
    public static void prepare() {
        Thread loader = new Thread(() -> {
            if (GraphicsSupport.isAvailable()) {
                LinePlot plot = new LinePlot("x", "y");
                plot.curve("z", new double[] {0, 1}, new double[] {0, 1});
                Figure figure = plot.figure("Figure");
                RenderedFigure.of(new Figure(figure.chart(), 120, 120));
            }
        });
        loader.setDaemon(true);
        // Whatever goes wrong here goes wrong again when it matters, and is reported then.
        loader.setUncaughtExceptionHandler((thread, fault) -> {});
        loader.start();
    }

    public static OutputFiles of(Result result, Supplement supplement) throws IOException {
        OutputFiles files = new OutputFiles();
        Map<String, String> svgs = files.draw(() -> ResultFigures.of(result));
        FieldTable field = FieldTable.of(result);
        files.put("path.csv", ResultTables.path(result));
        files.put("welds.csv", ResultTables.welds(result));
        files.put("field.csv", ResultTables.field(result, field));
        PanelResult whole = PanelResult.of(result);
        whole.assessment().ifPresent(life -> files.put("fatigue.csv", ResultTables.ranges(result, life)));
        whole.survey().ifPresent(survey -> files.put("survey-modes.csv", ResultTables.modes(result, survey)));
        files.put("panel.vtu", ResultVtk.of(result, field));
        files.put(REPORT, HtmlReport.of(result, svgs, files.warnings(), supplement));
        files.put(JSON, ResultJson.of(result, true) + "\n");
        return files;
    }

    public void put(String name, String text) {
        contents.put(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Each figure is added under its name as PNG and SVG. The SVG text is returned by title, for a report. */
    public Map<String, String> draw(Supplier<Map<String, Figure>> figures) throws IOException {
        Map<String, String> svgs = new LinkedHashMap<>();
        RenderedFigure.all(canDraw ? figures.get() : Map.of()).forEach((name, figure) -> {
            svgs.put(figure.title(), figure.svg());
            put(name + ".svg", figure.svg());
            contents.put(name + ".png", figure.png());
        });
        return svgs;
    }

    public Map<String, byte[]> contents() {
        return contents;
    }

    /** The warnings name the files that could not be made. */
    public List<String> warnings() {
        return canDraw ? List.of() : List.of(GraphicsSupport.ADVICE);
    }
}
