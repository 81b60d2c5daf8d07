package org.webpanel.report.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.member.PanelRow;
import org.webpanel.postprocess.Field;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.internal.stress.Sampling;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Stiffener;

/** The plot shows filled contours of a shape over one panel or several. Zero is white. */
public final class ContourPlot {
    /** Brewer's RdBu scheme is safe under colour blindness. Each ramp runs from the middle outwards. */
    private static final int[] REDS = {0xFFFFFF, 0xFDDBC7, 0xF4A582, 0xD6604D, 0xB2182B};

    private static final int[] BLUES = {0xFFFFFF, 0xD1E5F0, 0x92C5DE, 0x4393C3, 0x2166AC};
    private static final int MOST_BANDS = 9;
    private static final int INTERVALS = 90;
    private static final int LEAST_WIDTH = 520;

    /** A row that is more depths long than this is drawn shorter than it is. */
    private static final double WIDEST = 7;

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

    /** Draws some panels of a girder, with the transverse stiffeners and a frame round the analysed panel. */
    static Figure ofRow(
            Panel panel, List<PanelRow.Bay> bays, Field shape, String title, String scaleLabel, String... notes) {
        double[] x = Sampling.alongRow(bays, INTERVALS / 2);
        boolean shortened = x[x.length - 1] - x[0] > WIDEST * panel.depth();
        String key = "Black lines are stiffeners, and the analysed panel is framed in green"
                + (shortened ? "; x is not to scale" : "");
        Marks none = new Marks(new double[0], new double[0], new Rectangle2D.Double(), Color.WHITE);
        String[] lines = Stream.concat(Stream.of(notes), Stream.of(key)).toArray(String[]::new);
        return draw(panel, x, shape, none, title, scaleLabel, lines);
    }

    static Figure of(Panel panel, Field shape, Marks marks, String title, String scaleLabel, String... notes) {
        return draw(panel, Sampling.alongX(panel, INTERVALS), shape, marks, title, scaleLabel, notes);
    }

    private static Figure draw(
            Panel panel, double[] x, Field shape, Marks marks, String title, String scaleLabel, String... notes) {
        double[] y = Sampling.alongY(panel, INTERVALS);
        double[][] values = shape.on(x, y);
        double start = x[0];
        double end = x[x.length - 1];
        boolean isRow = end - start > (1 + 1e-9) * panel.length();
        double largest = Arrays.stream(values)
                .mapToDouble(Vectors::largest)
                .reduce(shape.peak().magnitude(), Math::max);
        double height = largest == 0 ? 1 : largest;

        // A transverse stiffener deflects. A column of zeros on the same spot closes the contours that reach it.
        double[] closedX = MapPlot.doubledEnds(x);
        double[][] closed = new double[y.length][closedX.length];
        for (int j = 0; j < y.length; j++) {
            System.arraycopy(values[j], 0, closed[j], 1, x.length);
        }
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
                Path2D region = Isolines.beyond(closedX, y, closed, sign * (band - 0.5) * step);
                renderer.addAnnotation(
                        new XYShapeAnnotation(
                                region, LinePlot.stroke(0.4f, sign < 0 ? 1 : 0), Style.INK, colour(sign * band, bands)),
                        Layer.BACKGROUND);
            }
        }
        addMembers(renderer, panel, start, end, isRow);
        XYSeries points = new XYSeries("marks", false);
        IntStream.range(0, marks.x.length).forEach(k -> points.add(marks.x[k], marks.y[k], false));
        renderer.setSeriesShape(0, marks.shape);
        renderer.setSeriesPaint(0, marks.fill);
        renderer.setUseOutlinePaint(!marks.fill.equals(Color.WHITE));
        renderer.setSeriesOutlinePaint(0, Style.INK);
        XYPlot plot = new XYPlot(new XYSeriesCollection(points), Style.axis("x (mm)"), Style.axis("y (mm)"), renderer);
        // A mark on an edge would be cut in half by the frame.
        double margin =
                marks.fill.equals(Color.WHITE) && !isRow ? 0 : 0.025 * Math.max(panel.depth(), panel.length() / 2);
        if (margin > 0) {
            renderer.addAnnotation(
                    new XYShapeAnnotation(
                            new Rectangle2D.Double(start, 0, end - start, panel.depth()),
                            new BasicStroke(1.5f),
                            Style.INK),
                    Layer.BACKGROUND);
        }
        plot.getDomainAxis().setRange(start - margin, end + margin);
        plot.getRangeAxis().setRange(-margin, panel.depth() + margin);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        JFreeChart chart = Style.chart(title, plot, false, notes);
        plot.setOutlineVisible(margin == 0);
        double trueAspect = (end - start + 2 * margin) / (panel.depth() + 2 * margin);
        double aspect = isRow ? Math.min(WIDEST, trueAspect) : trueAspect;
        chart.addSubtitle(legend(scale, scaleLabel, 2 * bands + 1, aspect > 1.6));
        return atTrueAspect(chart, aspect);
    }

    private static void addMembers(
            XYLineAndShapeRenderer renderer, Panel panel, double start, double end, boolean isRow) {
        BasicStroke bar = new BasicStroke(2.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER);
        for (Stiffener stiffener : panel.stiffeners()) {
            renderer.addAnnotation(
                    new XYLineAnnotation(start, stiffener.y(), end, stiffener.y(), bar, Style.INK), Layer.BACKGROUND);
        }
        if (isRow) {
            renderer.addAnnotation(
                    new XYShapeAnnotation(
                            new Rectangle2D.Double(0, 0, panel.length(), panel.depth()),
                            new BasicStroke(7),
                            Style.GREEN),
                    Layer.BACKGROUND);
            Arrays.stream(PanelRow.of(panel).stations())
                    .filter(x -> x >= start && x <= end)
                    .forEach(x -> renderer.addAnnotation(
                            new XYLineAnnotation(x, 0, x, panel.depth(), bar, Style.INK), Layer.BACKGROUND));
        }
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
