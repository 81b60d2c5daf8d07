package org.webpanel.report.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The plot has curves and marks on two axes. Each curve has its own dash and colour, for printing in grey. */
public final class LinePlot {
    private static final float[][] DASHES = {{}, {4, 2.5f}, {1, 2}, {5, 2, 1, 2}};

    private final XYSeriesCollection data = new XYSeriesCollection();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, false);
    private final XYPlot plot;
    private int curves;
    private int limits;

    public LinePlot(String labelX, String labelY) {
        this(Style.axis(labelX), Style.axis(labelY));
    }

    /** The values on a logarithmic axis must be positive. */
    public static LinePlot logarithmic(String labelX, boolean logX, String labelY, boolean logY) {
        return new LinePlot(
                logX ? new LogScale(labelX) : Style.axis(labelX), logY ? new LogScale(labelY) : Style.axis(labelY));
    }

    /** The x axis need not reach zero. */
    public static LinePlot fitted(String labelX, String labelY) {
        NumberAxis axisX = Style.axis(labelX);
        axisX.setAutoRangeIncludesZero(false);
        return new LinePlot(axisX, Style.axis(labelY));
    }

    /** The names stand at x = 0, 1 and so on. */
    public static LinePlot overNames(String labelX, List<String> names, String labelY) {
        SymbolAxis axisX = new SymbolAxis(labelX, names.toArray(String[]::new));
        axisX.setLabelFont(Style.TEXT.deriveFont(13f));
        axisX.setTickLabelFont(Style.TEXT);
        axisX.setGridBandsVisible(false);
        return new LinePlot(axisX, Style.axis(labelY));
    }

    private LinePlot(NumberAxis axisX, NumberAxis axisY) {
        // The axis has a margin at zero too, or the path of a flat panel would hide behind the frame.
        axisX.setAutoRangeStickyZero(false);
        axisX.setLowerMargin(0.03);
        plot = new XYPlot(data, axisX, axisY, renderer);
        plot.setDomainGridlinePaint(new Color(0xE4E4E4));
        plot.setRangeGridlinePaint(new Color(0xE4E4E4));
        plot.setDomainGridlineStroke(new BasicStroke(0.6f));
        plot.setRangeGridlineStroke(new BasicStroke(0.6f));
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setUseOutlinePaint(true);
        renderer.setLegendLine(new Line2D.Double(-13, 0, 13, 0));
    }

    /** The dash is the number of a pattern, and zero is solid. */
    static Stroke stroke(float width, int dash) {
        float[] pattern = DASHES[dash % DASHES.length].clone();
        for (int k = 0; k < pattern.length; k++) {
            pattern[k] *= Math.max(1, width);
        }
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern.length == 0 ? null : pattern, 0);
    }

    /** The curve takes the next colour of the palette. */
    public void curve(String name, double[] x, double[] y) {
        curve(name, Style.PALETTE.get(curves % Style.PALETTE.size()), x, y);
    }

    /** The computed points are marked if they are few. A NaN leaves a gap. */
    public void dottedCurve(String name, double[] x, double[] y) {
        curve(name, x, y);
        int series = data.getSeriesCount() - 1;
        renderer.setSeriesShapesVisible(series, x.length <= 60);
        renderer.setSeriesShape(series, new Ellipse2D.Double(-2, -2, 4, 4));
        renderer.setSeriesOutlinePaint(series, renderer.getSeriesPaint(series));
    }

    /** The area between the bounds is shaded in the last curve's colour. */
    public void band(double[] x, double[] lower, double[] upper) {
        int[] known = IntStream.range(0, x.length)
                .filter(k -> Double.isFinite(lower[k] + upper[k]))
                .toArray();
        Color colour = (Color) renderer.getSeriesPaint(data.getSeriesCount() - 1);
        double[] corners = IntStream.range(0, 2 * known.length)
                .mapToObj(k -> {
                    int point = known[k < known.length ? k : 2 * known.length - 1 - k];
                    return DoubleStream.of(
                            placed(plot.getDomainAxis(), x[point]), (k < known.length ? lower : upper)[point]);
                })
                .flatMapToDouble(corner -> corner)
                .toArray();
        if (known.length > 1) {
            renderer.addAnnotation(
                    new XYPolygonAnnotation(
                            corners, null, null, new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 36)),
                    Layer.BACKGROUND);
            // This unseen series makes the axis include the band.
            renderer.setSeriesVisibleInLegend(add("band " + data.getSeriesCount(), colour, x, upper), false);
        }
    }

    /** The points are small, so that there may be many. */
    public void cloud(String name, double[] x, double[] y) {
        marks(name, Style.BLUE, new Ellipse2D.Double(-1.4, -1.4, 2.8, 2.8), x, y);
        renderer.setSeriesOutlinePaint(data.getSeriesCount() - 1, Style.BLUE);
    }

    /** A solid black line shows a rule with which the curves are compared. */
    public void reference(String name, double[] x, double[] y) {
        line(name, Style.INK, stroke(1.4f, 0), x, y);
    }

    /** A limit is a named vertical line. Each name stands higher than the last, so that close ones can be read. */
    public void limit(String name, double x) {
        ValueMarker marker = new ValueMarker(x, Style.GREY, stroke(1, 3));
        marker.setLabel(name);
        marker.setLabelFont(Style.TEXT.deriveFont(11f));
        marker.setLabelBackgroundColor(Color.WHITE);
        marker.setLabelAnchor(RectangleAnchor.BOTTOM_RIGHT);
        marker.setLabelTextAnchor(TextAnchor.BOTTOM_LEFT);
        marker.setLabelOffset(new RectangleInsets(0, 0, 3 + 15 * limits++, 2));
        plot.addDomainMarker(marker);
    }

    private static double placed(ValueAxis axis, double value) {
        return axis instanceof LogScale ? Math.log10(value) : value;
    }

    /** Open marks show values with which the curves are compared. */
    public void points(String name, double[] x, double[] y) {
        marks(
                name,
                Color.WHITE,
                curves % 2 == 1 ? new Ellipse2D.Double(-3, -3, 6, 6) : new Rectangle2D.Double(-3, -3, 6, 6),
                x,
                y);
    }

    /** Filled and open dots tell two kinds of point apart. */
    public void dots(String name, boolean filled, double[] x, double[] y) {
        marks(name, filled ? Style.VERMILION : Color.WHITE, new Ellipse2D.Double(-4.5, -4.5, 9, 9), x, y);
    }

    void curve(String name, Color colour, double[] x, double[] y) {
        line(name, colour, stroke(1.8f, curves++), x, y);
    }

    /** Draws a record with a thin line, since its many points lie close together. */
    void trace(String name, double[] x, double[] y) {
        line(name, Style.BLUE, stroke(0.9f, 0), x, y);
    }

    /** A guide is a thin grey line with which the curves are compared. */
    public void guide(String name, double[] x, double[] y) {
        line(name, Style.GREY, stroke(1, 3), x, y);
    }

    private void line(String name, Color colour, Stroke stroke, double[] x, double[] y) {
        int series = add(name, colour, x, y);
        renderer.setSeriesLinesVisible(series, true);
        renderer.setSeriesStroke(series, stroke);
    }

    void marks(String name, Color fill, Shape shape, double[] x, double[] y) {
        int series = add(name, fill, x, y);
        renderer.setSeriesShapesVisible(series, true);
        renderer.setSeriesShape(series, shape);
        renderer.setSeriesOutlinePaint(series, Style.INK);
    }

    private int add(String name, Color colour, double[] x, double[] y) {
        XYSeries series =
                new XYSeries(data.getSeriesIndex(name) < 0 ? name : name + " (" + data.getSeriesCount() + ")", false);
        for (int k = 0; k < x.length; k++) {
            series.add(placed(plot.getDomainAxis(), x[k]), placed(plot.getRangeAxis(), y[k]), false);
        }
        data.addSeries(series);
        renderer.setSeriesPaint(data.getSeriesCount() - 1, colour);
        return data.getSeriesCount() - 1;
    }

    /** Leaves a margin below zero too, so that a line at zero does not hide behind the frame. */
    void padBelowZero() {
        ((NumberAxis) plot.getRangeAxis()).setAutoRangeStickyZero(false);
    }

    void spanX(double end) {
        plot.getDomainAxis().setRange(0, end);
    }

    public void spanY(double end) {
        plot.getRangeAxis().setRange(0, end);
    }

    public Figure figure(String title, String... notes) {
        // An axis whose values are all zero has no scale of its own.
        if (data.getDomainLowerBound(false) == 0 && data.getDomainUpperBound(false) == 0) {
            plot.getDomainAxis().setRange(-1, 1);
        }
        if (data.getRangeLowerBound(false) == 0 && data.getRangeUpperBound(false) == 0) {
            plot.getRangeAxis().setRange(-1, 1);
        }
        return new Figure(Style.chart(title, plot, true, notes), 600, 440);
    }
}
