package org.webpanel.report.internal.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.webpanel.model.internal.Numbers;

/** The axis holds the common logarithms of values, and is labelled with the values themselves. */
final class LogScale extends NumberAxis {
    private static final long serialVersionUID = 1;
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    LogScale(String label) {
        super(label);
        Style.applyTo(this);
        setAutoRangeIncludesZero(false);
        setAutoRangeMinimumSize(0.5);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
        double decades = getRange().getLength();
        int[] leads =
                decades > 3.2 ? new int[] {1} : decades > 1.2 ? new int[] {1, 2, 5} : new int[] {1, 2, 3, 4, 6, 8};
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge)
                ? TextAnchor.TOP_CENTER
                : edge.equals(RectangleEdge.RIGHT) ? TextAnchor.CENTER_LEFT : TextAnchor.CENTER_RIGHT;
        List<NumberTick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(getLowerBound());
                power <= getUpperBound();
                power += 1 + (int) (decades / 12)) {
            for (int lead : leads) {
                double at = power + Math.log10(lead);
                if (getRange().contains(at)) {
                    ticks.add(new NumberTick(at, label(lead, power), anchor, anchor, 0));
                }
            }
        }
        return ticks;
    }

    private String label(int lead, int power) {
        if (power < 0 || getUpperBound() < 4) {
            return Numbers.brief(lead * Math.pow(10, power));
        }
        StringBuilder text = new StringBuilder(lead == 1 ? "10" : lead + "·10");
        Integer.toString(power).chars().forEach(digit -> text.append(RAISED.charAt(digit - '0')));
        return text.toString();
    }
}
