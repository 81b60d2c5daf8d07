package org.webpanel.report.internal.plot;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The plot shows filled contours of a result over two inputs, darker where it is greater. */
public final class MapPlot {
    /** The colours are Brewer's YlOrRd scheme. */
    private static final int[] RAMP = {0xFFFFCC, 0xFED976, 0xFD8D3C, 0xE31A1C, 0x800026};

    private static final int MOST_BANDS = 11;

    private MapPlot() {}

    /** The axes must ascend, and values[j][i] may be NaN. The labels are those of x, y and the values. */
    public static Figure of(
            double[] x, double[] y, double[][] values, List<String> labels, String title, String... notes) {
        DoubleSummaryStatistics known = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double step = ContourPlot.roundStep(
                Math.max(known.getMax() - known.getMin(), 1e-3 * Math.abs(known.getMax()) + 1e-12) / MOST_BANDS);
        double lowest = step * Math.floor(known.getMin() / step);
        int bands = Math.max(1, (int) Math.ceil((known.getMax() - lowest) / step));
        // The values are counted in bands, from 2. A border of zeros on the same spot closes every contour.
        double[][] padded = new double[y.length + 2][x.length + 2];
        for (int j = 0; j < y.length; j++) {
            for (int i = 0; i < x.length; i++) {
                padded[j + 1][i + 1] = Double.isFinite(values[j][i]) ? 2 + (values[j][i] - lowest) / step : 0;
            }
        }
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        LookupPaintScale scale = new LookupPaintScale(lowest, lowest + bands * step, Color.WHITE);
        for (int band = 0; band < bands; band++) {
            Color colour = ContourPlot.along(RAMP, (band + 0.5) / bands);
            scale.add(lowest + (band - 0.01) * step, colour);
            renderer.addAnnotation(
                    new XYShapeAnnotation(
                            Isolines.beyond(doubledEnds(x), doubledEnds(y), padded, band == 0 ? 1 : 2 + band),
                            LinePlot.stroke(0.4f, 0),
                            Style.INK,
                            colour),
                    Layer.BACKGROUND);
        }
        XYSeries runs = new XYSeries("runs", false);
        for (int j = 0; j < y.length; j++) {
            for (int i = 0; i < x.length; i++) {
                if (!Double.isFinite(values[j][i])) {
                    // No contour may be read from a cell with a missing corner.
                    double[] across = {x[Math.max(0, i - 1)], x[Math.min(x.length - 1, i + 1)]};
                    double[] up = {y[Math.max(0, j - 1)], y[Math.min(y.length - 1, j + 1)]};
                    renderer.addAnnotation(
                            new XYShapeAnnotation(
                                    new Rectangle2D.Double(across[0], up[0], across[1] - across[0], up[1] - up[0]),
                                    null,
                                    null,
                                    Color.LIGHT_GRAY),
                            Layer.BACKGROUND);
                } else if (x.length * y.length <= 900) {
                    runs.add(x[i], y[j], false);
                }
            }
        }
        renderer.setSeriesShape(0, new Ellipse2D.Double(-1, -1, 2, 2));
        renderer.setSeriesPaint(0, Style.INK);
        XYPlot plot = new XYPlot(
                new XYSeriesCollection(runs), Style.axis(labels.get(0)), Style.axis(labels.get(1)), renderer);
        plot.getDomainAxis().setRange(x[0], x[x.length - 1]);
        plot.getRangeAxis().setRange(y[0], y[y.length - 1]);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        String grey = known.getCount() < (long) x.length * y.length ? "Grey: no converged run" : "";
        JFreeChart chart = Style.chart(
                title,
                plot,
                false,
                Stream.concat(Arrays.stream(notes), Stream.of(grey)).toArray(String[]::new));
        chart.addSubtitle(ContourPlot.legend(scale, labels.get(2), bands, false));
        return new Figure(chart, 600, 460);
    }

    static double[] doubledEnds(double[] axis) {
        return IntStream.rangeClosed(-1, axis.length)
                .mapToDouble(k -> axis[Math.max(0, Math.min(axis.length - 1, k))])
                .toArray();
    }
}
