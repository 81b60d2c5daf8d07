package org.webpanel.report.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Function;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.survey.Readings;
import org.webpanel.model.internal.survey.Scan;
import org.webpanel.model.internal.survey.Scan.Kind;

/** Draws which points of a scan were kept, and which were dropped. */
record ScanPlots(Scan scan) {
    /** The sizes of the marks differ, so that the kinds stay apart in grey print. */
    private record Layer(Kind kind, String name, Color colour, double size) {}

    private static final List<Layer> LAYERS = List.of(
            new Layer(Kind.OUTSIDE, "Outside the panel", new Color(0xBBBBBB), 2.6),
            new Layer(Kind.EDGE, "Along the edges", Style.ORANGE, 3.4),
            new Layer(Kind.OTHER_FACE, "Other face", Style.GREEN, 3.4),
            new Layer(Kind.KEPT, "Kept", Style.BLUE, 2.6),
            new Layer(Kind.OFF_WEB, "Off the web", Style.VERMILION, 4.2));

    Figure elevation() {
        XYPlot plot = plot("x (mm)", Readings::x);
        double length = scan.placement().length();
        plot.addAnnotation(new XYBoxAnnotation(0, 0, length, scan.placement().depth(), new BasicStroke(1), Style.INK));
        plot.getDomainAxis()
                .setRange(Range.combine(plot.getDomainAxis().getRange(), new Range(-0.04 * length, 1.04 * length)));
        return figure("The scan's points, seen from the +z face", plot);
    }

    Figure section() {
        return figure("The scan's points, seen along the girder", plot("z (mm)", Readings::z));
    }

    private Figure figure(String title, XYPlot plot) {
        String note = scan.count(Kind.KEPT) + " of " + scan.total() + " kept, within "
                + Numbers.rounded(scan.tolerance(), 2) + " mm of the web; a sample of each kind is drawn";
        return new Figure(Style.chart(title, plot, true, note), 600, 480);
    }

    private XYPlot plot(String label, Function<Readings, double[]> across) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        // Squares with no outline take a third of the bytes of outlined circles in the report.
        renderer.setDrawOutlines(false);
        for (Layer layer : LAYERS) {
            Readings sample = scan.sample(layer.kind);
            if (sample.size() > 0) {
                renderer.setSeriesPaint(data.getSeriesCount(), layer.colour);
                renderer.setSeriesShape(
                        data.getSeriesCount(),
                        new Rectangle2D.Double(-layer.size / 2, -layer.size / 2, layer.size, layer.size));
                data.addSeries(layer.name, new double[][] {across.apply(sample), sample.y()});
            }
        }
        NumberAxis axisX = Style.axis(label);
        axisX.setAutoRangeStickyZero(false);
        XYPlot plot = new XYPlot(data, axisX, Style.axis("y (mm)"), renderer);
        double depth = scan.placement().depth();
        plot.getRangeAxis()
                .setRange(Range.combine(plot.getRangeAxis().getRange(), new Range(-0.04 * depth, 1.04 * depth)));
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        return plot;
    }
}
