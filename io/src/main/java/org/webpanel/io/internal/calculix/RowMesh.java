package org.webpanel.io.internal.calculix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.model.internal.member.PanelRow;
import org.webpanel.solver.Panel;
import org.webpanel.solver.TransverseStiffener;

/**
 * All the plates of a girder take their corner and midside nodes from one grid, so plates share nodes wherever they
 * meet. The indices i and j run along x and y. The index k runs along z, and is zero in the web.
 */
final class RowMesh {
    /** The grading is milder than a lone panel's. On a girder's coarser mesh, long middle shells are too stiff. */
    private static final double GRADING = 0.4;

    /** A neighbour's stresses are not read, so it has this share of the analysed panel's shells for each length. */
    private static final double NEIGHBOUR_DENSITY = 2.0 / 3;

    /** Free edges within this many web thicknesses of each other share a grid line, so that no shell is a sliver. */
    private static final double SAME_EDGE = 0.6;

    final double[] x;
    final double[] y;
    /** Each transverse stiffener stands at one of these values of i. */
    final int[] stations;

    final List<MemberPlate> plates;
    final Width transverse;
    private final double[] z;

    /** A plate reaches from the index k = from to k = to. Its free edge is {@code reach} mm from the web's middle. */
    record Width(int from, int to, double reach) {
        int count() {
            return to - from + 1;
        }
    }

    RowMesh(Panel panel, int alongX, int alongY) {
        PanelRow row = PanelRow.of(panel);
        int[] counts = shellsAlong(panel, alongX);
        x = IntStream.range(0, counts.length)
                .mapToObj(k -> ShellMesh.positions(
                        row.bays().get(k).start(), row.bays().get(k).end(), counts[k], GRADING))
                .reduce((left, right) -> DoubleStream.concat(
                                Arrays.stream(left, 0, left.length - 1), Arrays.stream(right))
                        .toArray())
                .orElseThrow();
        stations = IntStream.rangeClosed(0, counts.length)
                .map(k -> 2 * Arrays.stream(counts, 0, k).sum())
                .toArray();
        y = ShellMesh.overDepth(panel, alongY, GRADING);
        plates = MemberPlate.of(panel);
        TransverseStiffener bar = panel.transverse().orElseThrow();
        double reach = bar.width() + panel.thickness() / 2;
        z = outwards(
                DoubleStream.concat(DoubleStream.of(reach), plates.stream().mapToDouble(MemberPlate::to)),
                panel.depth() / alongY,
                SAME_EDGE * panel.thickness());
        transverse = width(reach, bar.sides() == 2);
    }

    /** Returns the number of shells along each panel of the row. */
    static int[] shellsAlong(Panel panel, int alongX) {
        PanelRow row = PanelRow.of(panel);
        double perLength = NEIGHBOUR_DENSITY * alongX / panel.length();
        return IntStream.range(0, row.bays().size())
                .map(k -> k == row.own()
                        ? alongX
                        : (int) Math.max(
                                (alongX + 1) / 2,
                                Math.round(perLength * row.bays().get(k).alone().length())))
                .toArray();
    }

    /** The grid along z has a corner at each plate's free edge, and shells of about the given size in between. */
    private static double[] outwards(DoubleStream reaches, double size, double gap) {
        List<Double> levels = new ArrayList<>(List.of(0.0));
        for (double reach : reaches.sorted().toArray()) {
            double last = levels.get(levels.size() - 1);
            if (reach - last > gap) {
                int shells = (int) Math.max(1, Math.min(8, Math.round((reach - last) / size)));
                Arrays.stream(Grid.evenly(last, reach, 2 * shells)).skip(1).forEach(levels::add);
            }
        }
        return levels.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private Width width(double reach, boolean bothSides) {
        int edge = 2;
        while (edge + 2 < z.length && z[edge + 2] <= reach * (1 + 1e-12)) {
            edge += 2;
        }
        return new Width(bothSides ? -edge : 0, edge, reach);
    }

    Width width(MemberPlate plate) {
        return width(plate.to(), plate.from() < 0);
    }

    /** Returns the distances from the web of the nodes across a plate, which keeps its true width. */
    double[] across(Width width) {
        return IntStream.rangeClosed(width.from, width.to)
                .mapToDouble(k -> Math.signum(k)
                        * switch (width.to - Math.abs(k)) {
                            case 0 -> width.reach;
                            case 1 -> (z[width.to - 2] + width.reach) / 2;
                            default -> z[Math.abs(k)];
                        })
                .toArray();
    }

    /** Returns the index j of a height at which a flange or a longitudinal stiffener joins the web. */
    int row(double height) {
        return Arrays.binarySearch(y, height);
    }
}
