package org.webpanel.model.internal.survey;

import java.util.HashMap;
import java.util.Map;
import org.webpanel.mesh.internal.Grid;

/**
 * The point of a panel that is furthest from any reading, in mm.
 *
 * @param isWide whether a bulge could hide there
 */
public record Gap(double x, double y, double radius, boolean isWide) {
    /** The shape is small this near an edge. This and the radii are shares of the short side. */
    private static final double MARGIN = 0.08;

    /** A buckle's half-wave is about half the short side, and fits unseen into a gap of this radius. */
    private static final double WIDE = 0.18;

    /** In a close survey, a hole of this radius loses detail that the fit shows elsewhere. */
    private static final double HOLE = 0.09;

    private static final int CELLS = 100;

    /** For a line of readings, only the distance along it counts. */
    public static Gap widest(Readings readings, SurveyFit.Layout layout, double length, double depth) {
        double side = Math.min(length, depth);
        double margin = MARGIN * side;
        // One reading stands for all in its cell.
        Map<Integer, Integer> sparse = new HashMap<>();
        int cells = (int) (CELLS * Math.sqrt(length / depth)) + 1;
        int rows = CELLS * CELLS / cells + 1;
        for (int k = 0; k < readings.size(); k++) {
            int row = (int) (rows * readings.y()[k] / depth);
            sparse.putIfAbsent(row * (cells + 1) + (int) (cells * readings.x()[k] / length), k);
        }
        int[] kept = sparse.values().stream().mapToInt(Integer::intValue).toArray();
        Gap widest = new Gap(0, 0, 0, false);
        for (double x : layout == SurveyFit.Layout.LINE_ALONG_Y
                ? new double[] {readings.x()[0]}
                : Grid.evenly(margin, length - margin, cells / 2)) {
            for (double y : layout == SurveyFit.Layout.LINE_ALONG_X
                    ? new double[] {readings.y()[0]}
                    : Grid.evenly(margin, depth - margin, rows / 2)) {
                double nearest = Double.POSITIVE_INFINITY;
                for (int k : kept) {
                    double dx = readings.x()[k] - x;
                    double dy = readings.y()[k] - y;
                    nearest = Math.min(nearest, dx * dx + dy * dy);
                }
                widest = Math.sqrt(nearest) > widest.radius ? new Gap(x, y, Math.sqrt(nearest), false) : widest;
            }
        }
        double spacing = layout == SurveyFit.Layout.AREA
                ? Math.sqrt(length * depth / kept.length)
                : Math.max(length, depth) / kept.length;
        return new Gap(
                widest.x,
                widest.y,
                widest.radius,
                widest.radius > Math.min(WIDE * side, Math.max(HOLE * side, 2.5 * spacing)));
    }
}
