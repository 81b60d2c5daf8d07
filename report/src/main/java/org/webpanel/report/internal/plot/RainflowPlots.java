package org.webpanel.report.internal.plot;

import java.awt.Color;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.data.xy.DefaultXYZDataset;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.model.internal.Numbers;
import org.webpanel.postprocess.internal.loading.Exceedances;
import org.webpanel.postprocess.internal.loading.RainflowCount;
import org.webpanel.postprocess.internal.loading.RainflowSummary;
import org.webpanel.postprocess.internal.loading.RangeMeanMatrix;

/** Draws a rainflow count. */
public final class RainflowPlots {
    /** These are from Brewer's YlOrRd scheme, without its palest colour, which would look like an empty cell. */
    private static final int[] RAMP = {0xFED976, 0xFD8D3C, 0xE31A1C, 0x800026};

    private static final int BANDS = 32;

    private RainflowPlots() {}

    /** Returns the figures by file name, and none if there is no cycle. The unit may be empty. */
    public static Map<String, Figure> of(RainflowSummary summary, String unit) {
        RainflowCount cycles = summary.cycles();
        if (cycles.total() == 0) {
            return Map.of();
        }
        String inUnit = unit.isEmpty() ? "" : " (" + unit + ")";
        String[] notes = {
            cycles.isRepeated() ? "One pass of a repeated history" : "",
            cycles.gate() > 0 ? "Ranges below " + Numbers.brief(cycles.gate()) + " are left out" : ""
        };
        return Map.of(
                "rainflow-spectrum", spectrum(cycles, inUnit, notes),
                "rainflow-matrix", matrix(summary.matrix(), inUnit, notes));
    }

    private static Figure spectrum(RainflowCount cycles, String inUnit, String[] notes) {
        Exceedances counts = new Exceedances(cycles.largestRange());
        cycles.forEach(counts);
        LinePlot plot = LinePlot.logarithmic("Cycles of this range or more", true, "Range" + inUnit, false);
        plot.curve(
                Numbers.exact(cycles.total()) + " cycles",
                counts.toArray(),
                Grid.evenly(0, cycles.largestRange(), Exceedances.STEPS));
        return plot.figure("Rainflow spectrum", notes);
    }

    /** The colours follow the logarithm of the count, since the few large cycles matter most. */
    private static Figure matrix(RangeMeanMatrix matrix, String inUnit, String[] notes) {
        double[] means = matrix.meanEdges();
        double[] ranges = matrix.rangeEdges();
        int classes = matrix.counts().length;
        int[] filled = IntStream.range(0, classes * classes)
                .filter(cell -> matrix.counts()[cell / classes][cell % classes] > 0)
                .toArray();
        double[] logarithms = Arrays.stream(filled)
                .mapToDouble(cell -> Math.log10(matrix.counts()[cell / classes][cell % classes]))
                .toArray();
        DefaultXYZDataset cells = new DefaultXYZDataset();
        cells.addSeries("cycles", new double[][] {
            Arrays.stream(filled).mapToDouble(cell -> means[cell % classes]).toArray(),
            Arrays.stream(filled).mapToDouble(cell -> ranges[cell / classes]).toArray(),
            logarithms
        });
        double lowest = Math.log10(0.5);
        double highest = Math.max(1, Arrays.stream(logarithms).max().orElseThrow());
        LookupPaintScale scale = new LookupPaintScale(lowest, highest, Color.WHITE);
        for (int band = 0; band < BANDS; band++) {
            scale.add(
                    lowest + (band - 0.01) * (highest - lowest) / BANDS, ContourPlot.along(RAMP, (band + 0.5) / BANDS));
        }
        XYBlockRenderer renderer = new XYBlockRenderer();
        renderer.setPaintScale(scale);
        renderer.setBlockWidth(means[1] - means[0]);
        renderer.setBlockHeight(ranges[1] - ranges[0]);
        renderer.setBlockAnchor(RectangleAnchor.BOTTOM_LEFT);
        XYPlot plot = new XYPlot(cells, Style.axis("Mean" + inUnit), Style.axis("Range" + inUnit), renderer);
        plot.getDomainAxis().setRange(means[0], means[classes]);
        plot.getRangeAxis().setRange(0, ranges[classes]);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        JFreeChart chart = Style.chart("Range-mean matrix", plot, false, notes);
        PaintScaleLegend legend = ContourPlot.legend(scale, "", BANDS, false);
        legend.setAxis(new LogScale("Cycles"));
        legend.getAxis().setRange(lowest, highest);
        chart.addSubtitle(legend);
        return new Figure(chart, 600, 460);
    }
}
