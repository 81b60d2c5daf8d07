package org.webpanel.report.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.webpanel.postprocess.Field;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.internal.stress.Sampling;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Stiffener;

/** The plot shows filled contours of a shape that is zero on the edges. Its aspect is true, and zero is white. */
public final class ContourPlot {
    /** Brewer's RdBu scheme is safe under colour blindness. Each ramp runs from the middle outwards. */
    private static final int[] REDS = {0xFFFFFF, 0xFDDBC7, 0xF4A582, 0xD6604D, 0xB2182B};

    private static final int[] BLUES = {0xFFFFFF, 0xD1E5F0, 0x92C5DE, 0x4393C3, 0x2166AC};
    private static final int MOST_BANDS = 9;
    private static final int INTERVALS = 90;
    private static final int LEAST_WIDTH = 520;

    /** These points are drawn over the contours. */
    record Marks(double[] x, double[] y, Shape shape, Color fill) {}

    private ContourPlot() {}

    public static Figure of(
            Panel panel, Field shape, boolean markPeak, String title, String scaleLabel, String... notes) {
        Peak peak = shape.peak();
        boolean marked = markPeak && peak.value() != 0;
        return of(
                panel,
                shape,
                new Marks(
                        marked ? new double[] {peak.x()} : new double[0],
                        new double[] {peak.y()},
                        ShapeUtils.createRegularCross(4, 0.7f),
                        Color.WHITE),
                title,
                scaleLabel,
                notes);
    }

    static Figure of(Panel panel, Field shape, Marks marks, String title, String scaleLabel, String... notes) {
        double[] x = Sampling.alongX(panel, INTERVALS);
        double[] y = Sampling.alongY(panel, INTERVALS);
        double[][] values = shape.on(x, y);
        Peak peak = shape.peak();
        double height = peak.value() == 0 ? 1 : peak.magnitude();
        double step = roundStep(height / (MOST_BANDS + 0.5));
        int bands = (int) Math.ceil(height / step - 0.5);

        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        LookupPaintScale scale = new LookupPaintScale(-(bands + 0.5) * step, (bands + 0.5) * step, Color.WHITE);
        for (int band = -bands; band <= bands; band++) {
            // The legend asks for each band's colour at its lower bound; the margin keeps rounding out of that.
            scale.add((band - 0.51) * step, colour(band, bands));
        }
        for (int band = 1; band <= bands; band++) {
            for (int sign : new int[] {1, -1}) {
                Path2D region = Isolines.beyond(x, y, values, sign * (band - 0.5) * step);
                renderer.addAnnotation(
                        new XYShapeAnnotation(
                                region, LinePlot.stroke(0.4f, sign < 0 ? 1 : 0), Style.INK, colour(sign * band, bands)),
                        Layer.BACKGROUND);
            }
        }
        for (Stiffener stiffener : panel.stiffeners()) {
            renderer.addAnnotation(
                    new XYLineAnnotation(
                            0, stiffener.y(), panel.length(), stiffener.y(), new BasicStroke(2.5f), Style.INK),
                    Layer.BACKGROUND);
        }
        XYSeries points = new XYSeries("marks", false);
        IntStream.range(0, marks.x.length).forEach(k -> points.add(marks.x[k], marks.y[k], false));
        renderer.setSeriesShape(0, marks.shape);
        renderer.setSeriesPaint(0, marks.fill);
        renderer.setUseOutlinePaint(!marks.fill.equals(Color.WHITE));
        renderer.setSeriesOutlinePaint(0, Style.INK);
        XYPlot plot = new XYPlot(new XYSeriesCollection(points), Style.axis("x (mm)"), Style.axis("y (mm)"), renderer);
        // A mark on an edge would be cut in half by the frame.
        double margin = marks.fill.equals(Color.WHITE) ? 0 : 0.025 * Math.max(panel.depth(), panel.length() / 2);
        if (margin > 0) {
            renderer.addAnnotation(
                    new XYShapeAnnotation(
                            new Rectangle2D.Double(0, 0, panel.length(), panel.depth()),
                            new BasicStroke(1.5f),
                            Style.INK),
                    Layer.BACKGROUND);
        }
        plot.getDomainAxis().setRange(-margin, panel.length() + margin);
        plot.getRangeAxis().setRange(-margin, panel.depth() + margin);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        JFreeChart chart = Style.chart(title, plot, false, notes);
        plot.setOutlineVisible(margin == 0);
        double aspect = (panel.length() + 2 * margin) / (panel.depth() + 2 * margin);
        chart.addSubtitle(legend(scale, scaleLabel, 2 * bands + 1, aspect > 1.6));
        return atTrueAspect(chart, aspect);
    }

    /** The step is rounded up to 1, 2, 2.5 or 5 times a power of ten. */
    static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 2.5, 5)
                .map(lead -> lead * power)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * power);
    }

    private static Color colour(int band, int bands) {
        return along(band < 0 ? BLUES : REDS, (double) Math.abs(band) / bands);
    }

    /** The colour is interpolated at a fraction of the way along the ramp. */
    static Color along(int[] ramp, double fraction) {
        double position = (ramp.length - 1.0) * fraction;
        int below = Math.min(ramp.length - 2, (int) position);
        float[] from = new Color(ramp[below]).getRGBColorComponents(null);
        float[] to = new Color(ramp[below + 1]).getRGBColorComponents(null);
        IntUnaryOperator channel = c -> (int) Math.round(255 * (from[c] + (position - below) * (to[c] - from[c])));
        return new Color(channel.applyAsInt(0), channel.applyAsInt(1), channel.applyAsInt(2));
    }

    static PaintScaleLegend legend(LookupPaintScale scale, String label, int bands, boolean below) {
        PaintScaleLegend legend = new PaintScaleLegend(scale, Style.axis(label));
        legend.setSubdivisionCount(bands);
        legend.setStripWidth(14);
        legend.setStripOutlineVisible(true);
        legend.setStripOutlinePaint(Style.INK);
        legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        legend.setPosition(below ? RectangleEdge.BOTTOM : RectangleEdge.RIGHT);
        legend.setMargin(below ? new RectangleInsets(2, 140, 2, 100) : new RectangleInsets(6, 0, 52, 4));
        return legend;
    }

    /** JFreeChart cannot fix an aspect, so the canvas is sized around the measured axes and titles. */
    private static Figure atTrueAspect(JFreeChart chart, double aspect) {
        double height = Math.min(aspect < 0.7 ? 460 : 360, 680 / aspect);
        Figure figure = new Figure(chart, 800, 600);
        for (int pass = 0; pass < 3; pass++) {
            Rectangle2D area = figure.dataArea();
            double width = figure.width() + aspect * height - area.getWidth();
            // A narrow panel is padded, so that the titles keep their room.
            RectangleInsets insets = chart.getPlot().getInsets();
            double padding = Math.max(0, LEAST_WIDTH - width);
            chart.getPlot()
                    .setInsets(new RectangleInsets(
                            insets.getTop(), insets.getLeft() + padding, insets.getBottom(), insets.getRight()));
            figure = new Figure(chart, (int) Math.round(width + padding), (int)
                    Math.round(figure.height() + height - area.getHeight()));
        }
        return figure;
    }
}
