package org.webpanel.report.internal.plot;

import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.shape.SineSurface;
import org.webpanel.model.internal.survey.Readings;
import org.webpanel.model.internal.survey.Survey;
import org.webpanel.model.internal.survey.SurveyFit;
import org.webpanel.postprocess.Field;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Panel;

/** Draws a survey's readings beside their fit. */
final class SurveyPlots {
    private static final int MOST_POINTS = 600;

    private final Panel panel;
    private final Survey survey;

    /** The readings that are drawn are a fixed random choice, since a stride could follow the scanner's rows. */
    private final int[] shown;

    private SurveyPlots(Panel panel, Survey survey) {
        this.panel = panel;
        this.survey = survey;
        int size = survey.readings().size();
        shown = size <= MOST_POINTS
                ? IntStream.range(0, size).toArray()
                : new SplittableRandom(1)
                        .ints(0, size)
                        .distinct()
                        .limit(MOST_POINTS)
                        .toArray();
    }

    /** Returns the figures by file name. */
    static Map<String, Figure> of(Result result, Survey survey) {
        SurveyPlots plots = new SurveyPlots(result.panel(), survey);
        Map<String, Figure> figures = new LinkedHashMap<>();
        survey.scan().map(ScanPlots::new).ifPresent(scan -> {
            figures.put("survey-kept", scan.elevation());
            figures.put("survey-section", scan.section());
        });
        figures.put("survey-points", plots.positions(result.last().field(Quantity.INITIAL_DEFLECTION)));
        figures.put("survey-fit", plots.agreement());
        return figures;
    }

    private double[] values(IntToDoubleFunction ofReading) {
        return Arrays.stream(shown).mapToDouble(ofReading).toArray();
    }

    private String count() {
        int size = survey.points();
        return (shown.length < size ? shown.length + " of " : "") + size + " readings";
    }

    private Figure positions(Field shape) {
        Readings readings = survey.readings();
        double dot = shown.length > 200 ? 1.3 : 2.2;
        return ContourPlot.of(
                panel,
                shape,
                new ContourPlot.Marks(
                        values(k -> readings.x()[k]),
                        values(k -> readings.y()[k]),
                        new Ellipse2D.Double(-dot, -dot, 2 * dot, 2 * dot),
                        Style.INK),
                "The survey's points on the initial shape",
                "w₀ (mm)",
                count());
    }

    private Figure agreement() {
        SurveyFit fit = survey.fit();
        double[] measured = values(k -> fit.fitted(k) + fit.residual(k));
        LinePlot plot;
        if (fit.layout() == SurveyFit.Layout.AREA) {
            plot = new LinePlot("Fitted height (mm)", "Reading, less its datum (mm)");
            DoubleSummaryStatistics heights = Arrays.stream(measured).summaryStatistics();
            double[] ends = {heights.getMin(), heights.getMax()};
            plot.guide("Perfect fit", ends, ends);
            plot.points("Readings", values(fit::fitted), measured);
        } else {
            boolean alongX = fit.layout() == SurveyFit.Layout.LINE_ALONG_X;
            double[] along = alongX ? survey.readings().x() : survey.readings().y();
            double[] across = {
                Arrays.stream(alongX ? survey.readings().y() : survey.readings().x())
                                .average()
                                .orElseThrow()
                        / panel.depth()
            };
            double[] line = Grid.evenly(0, alongX ? panel.length() : panel.depth(), 200);
            double[] scaled = Vectors.times(1 / panel.depth(), line);
            plot = new LinePlot(alongX ? "x (mm)" : "y (mm)", "Height above the datum (mm)");
            plot.curve(
                    "Fit",
                    line,
                    SineSurface.of(panel, fit.shape().modes())
                            .times(panel.thickness())
                            .on(alongX ? new Grid(scaled, across) : new Grid(across, scaled)));
            plot.points("Readings", values(k -> along[k]), measured);
        }
        return plot.figure(
                "Readings against their fit",
                count() + "; residual " + Numbers.rounded(fit.rootMeanSquare(), 2) + " mm rms");
    }
}
