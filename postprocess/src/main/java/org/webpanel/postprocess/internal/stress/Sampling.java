package org.webpanel.postprocess.internal.stress;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.model.internal.member.PanelRow;
import org.webpanel.model.internal.shape.InitialShape;
import org.webpanel.postprocess.Peak;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Panel;
import org.webpanel.solver.WeldLine;

/** A result is tabulated and drawn at these evenly spaced points. */
public final class Sampling {
    private static final int MOST_INTERVALS = 960;
    private static final int LEAST_INTERVALS = 6;
    private static final int PANELS_IN_FULL = 7;

    private Sampling() {}

    /** The short side gets the given number of intervals, or more where the initial shape has short waves. */
    public static double[] alongX(Panel panel, int intervals) {
        return points(panel, panel.length(), Imperfection.Sine::m, intervals);
    }

    public static double[] alongY(Panel panel, int intervals) {
        return points(panel, panel.depth(), Imperfection.Sine::n, intervals);
    }

    /**
     * Returns points along some of a row's panels, with one on each stiffener. The neighbours in a long row get fewer,
     * which keeps its tables to a useful size.
     */
    public static double[] alongRow(List<PanelRow.Bay> bays, int intervals) {
        int inNeighbour = Math.max(LEAST_INTERVALS, Math.min(intervals, PANELS_IN_FULL * intervals / bays.size()));
        return DoubleStream.concat(
                        bays.stream().flatMapToDouble(bay -> {
                            double[] x = alongX(bay.alone(), bay.start() == 0 ? intervals : inNeighbour);
                            return Arrays.stream(x, 0, x.length - 1).map(along -> bay.start() + along);
                        }),
                        DoubleStream.of(bays.get(bays.size() - 1).end()))
                .toArray();
    }

    /** The positions include that of the weld's peak. */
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
