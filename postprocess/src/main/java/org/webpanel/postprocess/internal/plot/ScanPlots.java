package org.webpanel.postprocess.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Function;
import org.webpanel.solver.internal.Numbers;
import org.webpanel.solver.internal.shape.Readings;
import org.webpanel.solver.internal.shape.Scan;
import org.webpanel.solver.internal.shape.Scan.Kind;

/** Draws which points of a scan were kept, and which were dropped. */
record ScanPlots(Scan scan) {
    private static final Shape DOT = new Ellipse2D.Double(-1.2, -1.2, 2.4, 2.4);

    /** Dropped points are squares, so that they differ in grey print too. */
    private static final Shape SQUARE = new Rectangle2D.Double(-1.3, -1.3, 2.6, 2.6);

    Figure elevation() {
        double a = scan.placement().length();
        double b = scan.placement().depth();
        LinePlot plot = points("x (mm)", Readings::x);
        plot.reference("Panel", new double[] {0, a, a, 0, 0}, new double[] {0, 0, b, b, 0});
        return plot.figure("The scan's points, seen from the +z face", note());
    }

    Figure section() {
        return points("z (mm)", Readings::z).figure("The scan's points, seen along the girder", note());
    }

    private String note() {
        return scan.count(Kind.KEPT) + " of " + scan.total() + " kept, within " + Numbers.rounded(scan.tolerance(), 2)
                + " mm of the web; a sample of each kind is drawn";
    }

    private LinePlot points(String label, Function<Readings, double[]> across) {
        LinePlot plot = new LinePlot(label, "y (mm)");
        add(plot, across, Kind.OUTSIDE, "Outside", new Color(0xBBBBBB));
        add(plot, across, Kind.EDGE, "Along the edges", Style.ORANGE);
        add(plot, across, Kind.OTHER_FACE, "Other face", Style.GREEN);
        add(plot, across, Kind.KEPT, "Kept", Style.BLUE);
        add(plot, across, Kind.OFF_WEB, "Off the web", Style.VERMILION);
        return plot;
    }

    private void add(LinePlot plot, Function<Readings, double[]> across, Kind kind, String name, Color colour) {
        Readings sample = scan.sample(kind);
        if (sample.size() > 0) {
            plot.cloud(name, colour, kind == Kind.KEPT ? DOT : SQUARE, across.apply(sample), sample.y());
        }
    }
}
