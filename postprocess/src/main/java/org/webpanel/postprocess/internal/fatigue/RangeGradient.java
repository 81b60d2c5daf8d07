package org.webpanel.postprocess.internal.fatigue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.postprocess.internal.response.StressCurve;
import org.webpanel.postprocess.internal.response.WeldPoints;
import org.webpanel.postprocess.internal.response.WeldResponse;
import org.webpanel.postprocess.internal.stress.PanelMode;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Panel;

/**
 * Finds how the stress range at one point grows with each mode of the initial shape. It follows the bending stress
 * between the loads of the greatest and the least stress, and leaves out the small membrane part.
 */
final class RangeGradient {
    private static final int INTERVALS = 20;

    private record Sample(double stress, int branch, double load) {}

    private RangeGradient() {}

    /** Returns the growth for the whole of each mode, in MPa. The response's unit of stress is so many MPa. */
    static double[] of(Panel panel, WeldResponse response, double unit, int point, List<Imperfection.Sine> modes) {
        WeldPoints.Point at = response.points().all().get(point);
        List<StressCurve> curves = response.curves(point);
        List<Sample> samples = IntStream.range(0, curves.size())
                .boxed()
                .flatMap(branch -> Arrays.stream(Grid.evenly(
                                curves.get(branch).lowestLoad(),
                                curves.get(branch).highestLoad(),
                                INTERVALS))
                        .mapToObj(load -> new Sample(curves.get(branch).at(load), branch, load)))
                .sorted(Comparator.comparingDouble(Sample::stress))
                .toList();
        double[] gradient = new double[modes.size()];
        for (int sign : new int[] {1, -1}) {
            Sample extreme = samples.get(sign > 0 ? samples.size() - 1 : 0);
            response.stateAt(extreme.branch, extreme.load)
                    .momentGradient(at.weld(), at.position())
                    .ifPresent(rate -> Vectors.addTo(
                            gradient,
                            6 * unit * sign * at.face(),
                            modes.stream()
                                    .mapToDouble(mode -> rate.along(PanelMode.of(panel, mode)))
                                    .toArray()));
        }
        return gradient;
    }
}
