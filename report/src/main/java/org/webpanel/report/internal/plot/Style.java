package org.webpanel.report.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.RenderingHints;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.webpanel.model.internal.Numbers;

/** All plots share these fonts, colours and margins. */
final class Style {
    static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    static final Color INK = new Color(0x222222);

    // Okabe and Ito's colours stay distinct under colour blindness.
    static final Color BLUE = new Color(0x0072B2);
    static final Color VERMILION = new Color(0xD55E00);
    static final Color GREEN = new Color(0x009E73);
    static final Color PURPLE = new Color(0xCC79A7);
    static final Color ORANGE = new Color(0xE69F00);
    static final Color SKY = new Color(0x56B4E9);
    static final Color GREY = new Color(0x777777);

    static final List<Color> PALETTE = List.of(VERMILION, BLUE, GREEN, PURPLE, ORANGE, SKY, INK);

    private Style() {}

    static NumberAxis axis(String label) {
        NumberAxis axis = new NumberAxis(label);
        applyTo(axis);
        return axis;
    }

    static void applyTo(NumberAxis axis) {
        axis.setLabelFont(TEXT.deriveFont(13f));
        axis.setTickLabelFont(TEXT);
        axis.setLabelPaint(INK);
        axis.setTickLabelPaint(INK);
        axis.setTickMarkPaint(INK);
        axis.setAxisLineVisible(false);
        axis.setTickLabelInsets(new RectangleInsets(5, 6, 5, 6));
        axis.setAutoRangeMinimumSize(Double.MIN_NORMAL);
        axis.setNumberFormatOverride(new TickFormat());
        TickUnits units = new TickUnits();
        for (int exponent = -45; exponent <= 30; exponent++) {
            for (int lead : new int[] {1, 2, 5}) {
                units.add(new NumberTickUnit(lead * Math.pow(10, exponent), new TickFormat()));
            }
        }
        axis.setStandardTickUnits(units);
    }

    /** The notes are lines of text under the title, and empty ones are left out. */
    static JFreeChart chart(String title, XYPlot plot, boolean legend, String... notes) {
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlinePaint(INK);
        plot.setOutlineStroke(new BasicStroke(1));
        plot.setInsets(new RectangleInsets(6, 4, 4, 22));
        JFreeChart chart = new JFreeChart(title, TEXT.deriveFont(Font.BOLD, 14f), plot, legend);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(6, 4, 4, 4));
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.getRenderingHints().put(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        if (legend) {
            chart.getLegend().setItemFont(TEXT);
            chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
        }
        for (String note : notes) {
            if (!note.isEmpty()) {
                chart.addSubtitle(new TextTitle(note, TEXT));
            }
        }
        return chart;
    }

    /** JFreeChart's own formats follow the locale, and this one does not. */
    private static final class TickFormat extends NumberFormat {
        private static final long serialVersionUID = 1;

        @Override
        public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
            return text.append(Numbers.rounded(number, 6).replace('-', '\u2212'));
        }

        @Override
        public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
            return format((double) number, text, position);
        }

        @Override
        public Number parse(String source, ParsePosition position) {
            throw new UnsupportedOperationException("tick labels are only written");
        }
    }
}
