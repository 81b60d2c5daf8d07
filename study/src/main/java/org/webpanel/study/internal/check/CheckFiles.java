package org.webpanel.study.internal.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.webpanel.girder.internal.sheet.Diagram;
import org.webpanel.girder.internal.sheet.Sheet;
import org.webpanel.postprocess.internal.plot.Figure;
import org.webpanel.postprocess.internal.plot.LinePlot;
import org.webpanel.postprocess.internal.report.OutputFiles;
import org.webpanel.study.Results;
import org.webpanel.study.internal.ResultFolder;

/** Writes the files of the checks. Their names are none of a run's, so both may share a folder. */
public final class CheckFiles {
    private static final String SHEET = "checks.html";
    private static final String PLOT_PREFIX = "checks-";
    private static final List<String> PLOTS = Stream.of("interaction", "lateral-buckling", "warping")
            .flatMap(name -> Stream.of(".png", ".svg").map(type -> PLOT_PREFIX + name + type))
            .toList();

    private record Written(Path folder, Path report, List<String> warnings) implements Results.Saved {}

    private CheckFiles() {}

    /** A plot from earlier checks goes too, even if these have none to replace it. */
    public static Results.Saved save(String title, List<Given> inputs, Sheet sheet, Path folder) throws IOException {
        OutputFiles files = new OutputFiles();
        Map<String, String> plots = files.draw(() -> figures(sheet));
        files.put(SHEET, CalculationSheet.of(title, inputs, sheet, plots, files.warnings()));
        files.put("checks.json", CheckJson.of(title, inputs, sheet, true) + "\n");
        ResultFolder.add(folder, files.contents(), PLOTS);
        return new Written(folder, folder.resolve(SHEET), files.warnings());
    }

    private static Map<String, Figure> figures(Sheet sheet) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        for (Diagram diagram : sheet.diagrams()) {
            LinePlot plot = new LinePlot(diagram.labelX(), diagram.labelY());
            for (Diagram.Series series : diagram.series()) {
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
