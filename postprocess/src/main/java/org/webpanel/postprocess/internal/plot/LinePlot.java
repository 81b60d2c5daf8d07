package org.webpanel.postprocess.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Curves and marks on two axes. Each curve has its own dash as well as its colour, for printing in grey. */
public final class LinePlot {
    private static final float[][] DASHES = {{}, {4, 2.5f}, {1, 2}, {5, 2, 1, 2}};

    private final XYSeriesCollection data = new XYSeriesCollection();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, false);
    private final XYPlot plot;
    private int curves;

    public LinePlot(String labelX, String labelY) {
        this(Style.axis(labelX), Style.axis(labelY));
    }

    /** With either axis logarithmic, on which the values must be positive. */
    public static LinePlot logarithmic(String labelX, boolean logX, String labelY, boolean logY) {
        return new LinePlot(
                logX ? new LogScale(labelX) : Style.axis(labelX), logY ? new LogScale(labelY) : Style.axis(labelY));
    }

    private LinePlot(NumberAxis axisX, NumberAxis axisY) {
        // A margin at zero too, or the path of a flat panel would hide behind the frame.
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

    /** Takes the number of a dash pattern; zero is solid. */
    static Stroke stroke(float width, int dash) {
        float[] pattern = DASHES[dash % DASHES.length].clone();
        for (int k = 0; k < pattern.length; k++) {
            pattern[k] *= Math.max(1, width);
        }
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern.length == 0 ? null : pattern, 0);
    }

    /** In the next colour. */
    public void curve(String name, double[] x, double[] y) {
        curve(name, Style.PALETTE.get(curves % Style.PALETTE.size()), x, y);
    }

    /** Values to compare the curves with. */
    public void points(String name, double[] x, double[] y) {
        marks(
                name,
                Color.WHITE,
                curves % 2 == 1 ? new Ellipse2D.Double(-3, -3, 6, 6) : new Rectangle2D.Double(-3, -3, 6, 6),
                x,
                y);
    }

    /** Points of two kinds. */
    public void dots(String name, boolean filled, double[] x, double[] y) {
        marks(name, filled ? Style.VERMILION : Color.WHITE, new Ellipse2D.Double(-4.5, -4.5, 9, 9), x, y);
    }

    void curve(String name, Color colour, double[] x, double[] y) {
        line(name, colour, stroke(1.8f, curves++), x, y);
    }

    /** A thin line to compare the curves with. */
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
        XYSeries series = new XYSeries(name, false);
        for (int k = 0; k < x.length; k++) {
            series.add(
                    plot.getDomainAxis() instanceof LogScale ? Math.log10(x[k]) : x[k],
                    plot.getRangeAxis() instanceof LogScale ? Math.log10(y[k]) : y[k],
                    false);
        }
        data.addSeries(series);
        renderer.setSeriesPaint(data.getSeriesCount() - 1, colour);
        return data.getSeriesCount() - 1;
    }

    void spanX(double end) {
        plot.getDomainAxis().setRange(0, end);
    }

    void spanY(double end) {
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
