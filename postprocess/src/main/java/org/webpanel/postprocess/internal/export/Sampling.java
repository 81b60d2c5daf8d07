package org.webpanel.postprocess.internal.export;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.postprocess.Peak;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Panel;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.InitialShape;

/** The evenly spaced points at which a result is tabulated and drawn. */
public final class Sampling {
    private static final int MOST_INTERVALS = 960;

    private Sampling() {}

    /** Points along x, with so many intervals to the short side, or more where the initial shape has short waves. */
    public static double[] alongX(Panel panel, int intervals) {
        return points(panel, panel.length(), Imperfection.Sine::m, intervals);
    }

    public static double[] alongY(Panel panel, int intervals) {
        return points(panel, panel.depth(), Imperfection.Sine::n, intervals);
    }

    /** Positions along a weld, among them that of its peak. */
    public static double[] alongWeld(Panel panel, WeldLine weld, Peak peak) {
        double[] even = weld.isAlongX() ? alongX(panel, 200) : alongY(panel, 200);
        double at = weld.isAlongX() ? peak.x() : peak.y();
        boolean known = Arrays.stream(even).anyMatch(position -> Math.abs(position - at) < 1e-4 * even[1]);
        return known
                ? even
                : DoubleStream.concat(Arrays.stream(even), DoubleStream.of(at))
                        .sorted()
                        .toArray();
    }

    private static double[] points(
            Panel panel, double side, ToIntFunction<Imperfection.Sine> halfWaves, int intervals) {
        double spans = side / Math.min(panel.length(), panel.depth());
        for (Imperfection.Sine sine : InitialShape.leadingSines(panel)) {
            spans = Math.max(spans, halfWaves.applyAsInt(sine) / 6.0);
        }
        return Grid.evenly(0, side, Math.min(MOST_INTERVALS, 2 * (int) Math.round(intervals * spans / 2)));
    }
}
