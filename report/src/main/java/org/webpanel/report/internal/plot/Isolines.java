package org.webpanel.report.internal.plot;

import java.awt.geom.Path2D;
import java.util.TreeMap;

/** Marching squares traces the contours. The function must be below the level on its border, so that all close. */
final class Isolines {
    private final double[] x;
    private final double[] y;
    private final double[][] values;
    private final double level;
    /** The map leads from the {@link #segment} where a contour enters a cell to the one where it leaves. */
    private final TreeMap<Integer, Integer> next = new TreeMap<>();

    private Isolines(double[] x, double[] y, double[][] values, double level) {
        this.x = x;
        this.y = y;
        this.values = values;
        this.level = level;
    }

    /** The path encloses the region where values[j][i] / level exceeds one, so a negative level gives the troughs. */
    static Path2D beyond(double[] x, double[] y, double[][] values, double level) {
        Isolines lines = new Isolines(x, y, values, level);
        for (int j = 0; j + 1 < y.length; j++) {
            for (int i = 0; i + 1 < x.length; i++) {
                lines.link(i, j);
            }
        }
        return lines.loops();
    }

    private boolean isInside(int i, int j) {
        return values[j][i] / level > 1;
    }

    /** Each grid point owns two segments: one to the right and one upwards. */
    private int segment(int i, int j, boolean upwards) {
        return 2 * (j * x.length + i) + (upwards ? 1 : 0);
    }

    /** Going anticlockwise round a cell, each side that enters the region is joined to the next that leaves it. */
    private void link(int i, int j) {
        boolean[] inside = {isInside(i, j), isInside(i + 1, j), isInside(i + 1, j + 1), isInside(i, j + 1)};
        for (int side = 0; side < 4; side++) {
            if (!inside[side] && inside[(side + 1) % 4]) {
                int exit = (side + 1) % 4;
                while (inside[(exit + 1) % 4]) {
                    exit = (exit + 1) % 4;
                }
                int[] sides = {
                    segment(i, j, false), segment(i + 1, j, true), segment(i, j + 1, false), segment(i, j, true)
                };
                next.put(sides[side], sides[exit]);
            }
        }
    }

    private Path2D loops() {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        while (!next.isEmpty()) {
            boolean first = true;
            for (Integer at = next.firstKey(); at != null; at = next.remove(at)) {
                int i = at / 2 % x.length;
                int j = at / 2 / x.length;
                int toI = i + 1 - at % 2;
                int toJ = j + at % 2;
                double part = (level - values[j][i]) / (values[toJ][toI] - values[j][i]);
                double px = x[i] + part * (x[toI] - x[i]);
                double py = y[j] + part * (y[toJ] - y[j]);
                if (first) {
                    path.moveTo(px, py);
                } else {
                    path.lineTo(px, py);
                }
                first = false;
            }
            path.closePath();
        }
        return path;
    }
}
