package org.webpanel.report.internal.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** This class draws histograms and rankings. */
public final class BarPlot {
    private BarPlot() {}

    private static XYPlot plot(XYIntervalSeries bars, NumberAxis along, NumberAxis height) {
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        data.addSeries(bars);
        XYBarRenderer renderer = new XYBarRenderer(0.06);
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setSeriesPaint(0, Style.BLUE);
        XYPlot plot = new XYPlot(data, along, height, renderer);
        plot.setDomainGridlinesVisible(false);
        return plot;
    }

    /** There must be at least one value. */
    public static Figure histogram(double[] values, String label, String title, String... notes) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        double spread = Math.max(all.getMax() - all.getMin(), 1e-3 * Math.abs(all.getMax()) + 1e-12);
        // Rice's rule gives the number of bins.
        double width = ContourPlot.roundStep(spread / Math.min(60, 2 * Math.cbrt(values.length)));
        XYIntervalSeries bars = new XYIntervalSeries("runs");
        Arrays.stream(values)
                .mapToObj(value -> Math.floor(value / width))
                .collect(Collectors.groupingBy(bin -> bin, TreeMap::new, Collectors.counting()))
                .forEach((bin, count) -> bars.add(
                        (bin + 0.5) * width,
                        bin * width,
                        (bin + 1) * width,
                        count.doubleValue(),
                        0,
                        count.doubleValue()));
        NumberAxis axis = Style.axis(label);
        axis.setAutoRangeIncludesZero(false);
        NumberAxis counts = Style.axis("Runs");
        counts.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        return new Figure(Style.chart(title, plot(bars, axis, counts), false, notes), 600, 440);
    }

    /** The bars run from top to bottom in the map's order. */
    public static Figure ranking(Map<String, Double> shares, String label, String title, String... notes) {
        XYIntervalSeries bars = new XYIntervalSeries("shares");
        shares.values()
                .forEach(share -> bars.add(
                        bars.getItemCount(), bars.getItemCount() - 0.35, bars.getItemCount() + 0.35, share, 0, share));
        SymbolAxis names = new SymbolAxis(null, shares.keySet().toArray(String[]::new));
        names.setTickLabelFont(Style.TEXT);
        names.setGridBandsVisible(false);
        names.setInverted(true);
        XYPlot plot = plot(bars, names, Style.axis(label));
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.getRangeAxis().setRange(0, 100);
        return new Figure(Style.chart(title, plot, false, notes), 600, 170 + 34 * shares.size());
    }
}
