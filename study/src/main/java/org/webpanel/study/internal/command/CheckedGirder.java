package org.webpanel.study.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.webpanel.girder.internal.sheet.CheckSheet;
import org.webpanel.girder.internal.sheet.Diagram;
import org.webpanel.girder.internal.sheet.ListedInput;
import org.webpanel.io.internal.casefile.GirderCase;
import org.webpanel.io.internal.export.CheckJson;
import org.webpanel.io.internal.folder.OutputFiles;
import org.webpanel.io.internal.folder.ResultFolder;
import org.webpanel.io.internal.folder.Written;
import org.webpanel.report.internal.check.CalculationSheet;
import org.webpanel.report.internal.check.CheckTable;
import org.webpanel.report.internal.page.Supplement;
import org.webpanel.report.internal.plot.Figure;
import org.webpanel.report.internal.plot.LinePlot;

/** The files of the checks have none of a run's names, so both may share a folder. */
public record CheckedGirder(String title, List<ListedInput> inputs, CheckSheet sheet) {
    private static final String SHEET = "checks.html";
    private static final String PLOT_PREFIX = "checks-";
    private static final List<String> PLOTS = Stream.of("interaction", "lateral-buckling", "warping")
            .flatMap(name -> Stream.of(".png", ".svg").map(type -> PLOT_PREFIX + name + type))
            .toList();

    public static CheckedGirder of(GirderCase girder, String title) {
        return new CheckedGirder(title, girder.inputs(), girder.design().check());
    }

    public String verdict() {
        return new CheckTable(sheet).verdict();
    }

    /** The table lists every check as plain text, with the governing one first. */
    public String table() {
        return new CheckTable(sheet).text();
    }

    public List<String> warnings() {
        return sheet.warnings();
    }

    public String json(boolean indented) {
        return CheckJson.of(title, inputs, sheet, indented);
    }

    /** The summary goes into the report of a run. */
    public Supplement summary() {
        return CalculationSheet.summary(sheet);
    }

    /** A plot from earlier checks is removed, even if these checks have none to replace it. */
    public Written save(Path folder) throws IOException {
        OutputFiles files = new OutputFiles();
        Map<String, String> plots = files.draw(this::figures);
        files.put(SHEET, CalculationSheet.of(title, inputs, sheet, plots, files.warnings()));
        files.put("checks.json", json(true) + "\n");
        ResultFolder.add(folder, files.contents(), PLOTS);
        return new Written(folder, folder.resolve(SHEET), files.warnings());
    }

    private Map<String, Figure> figures() {
        Map<String, Figure> figures = new LinkedHashMap<>();
        for (Diagram diagram : sheet.diagrams()) {
            LinePlot plot = new LinePlot(diagram.labelX(), diagram.labelY());
            for (Diagram.DataSeries series : diagram.series()) {
                switch (series.kind()) {
                    case CURVE -> plot.curve(series.name(), series.x(), series.y());
                    case GUIDE -> plot.guide(series.name(), series.x(), series.y());
                    case POINTS -> plot.points(series.name(), series.x(), series.y());
                }
            }
            figures.put(PLOT_PREFIX + diagram.name(), plot.figure(diagram.title(), diagram.note()));
        }
        return figures;
    }
}
