package org.webpanel.verification.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.webpanel.report.internal.plot.Figure;
import org.webpanel.report.internal.plot.LinePlot;

/** The curves are gathered while a suite runs, and are drawn later only if files are wanted. */
record DeferredPlot(String title, String note, String labelX, String labelY, List<Consumer<LinePlot>> parts)
        implements Supplier<Figure> {
    static final String LOAD = "Load σ / σe";
    static final String DEFLECTION = "Largest added deflection w / t";
    static final String WELD = "Weld stress σb / σe";

    void curve(String name, double[] x, double[] y) {
        parts.add(plot -> plot.curve(name, x, y));
    }

    void guide(String name, double[] x, double[] y) {
        parts.add(plot -> plot.guide(name, x, y));
    }

    void points(String name, double[] x, double[] y) {
        parts.add(plot -> plot.points(name, x, y));
    }

    void marks(String name, boolean filled, double[] x, double[] y) {
        parts.add(plot -> plot.dots(name, filled, x, y));
    }

    @Override
    public Figure get() {
        LinePlot plot = new LinePlot(labelX, labelY);
        parts.forEach(part -> part.accept(plot));
        return plot.figure(title, note);
    }
}
