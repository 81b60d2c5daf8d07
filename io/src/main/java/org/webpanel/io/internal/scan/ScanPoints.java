package org.webpanel.io.internal.scan;

import java.util.DoubleSummaryStatistics;
import org.webpanel.io.internal.table.TableLimits;
import org.webpanel.io.internal.table.TableSource;
import org.webpanel.model.internal.survey.PointCloud;

/** Collects the points of a scan file, within the limits of their number and of memory. */
final class ScanPoints {
    /** No survey has a coordinate this large in any unit. Some programs write the largest float for "no return". */
    private static final double LARGEST = 1e15;

    final PointCloud cloud = new PointCloud();

    /** The file rounds each coordinate to a fixed step, where this is not zero. */
    final double[] steps = new double[3];

    /** The file stores these coordinates in single precision, whose step grows with the distance from the origin. */
    final boolean[] singlePrecision = new boolean[3];

    private final TableSource source;
    private int invalid;

    ScanPoints(TableSource source) {
        this.source = source;
    }

    void requireRoom(long count) {
        TableLimits.requireCount(
                source, count, source.limits().surveyPoints(), "points", "crop the scan to the panel, or thin it");
        TableLimits.requireMemory(source, PointCloud.BYTES_PER_POINT * count);
    }

    void add(double x, double y, double z) {
        if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) < LARGEST)) {
            addInvalid();
            return;
        }
        cloud.add(x, y, z);
        if (cloud.size() % 1000 == 1) {
            requireRoom(cloud.size());
        }
    }

    void addInvalid() {
        invalid++;
    }

    int invalid() {
        return invalid;
    }

    /** Returns the step to which a coordinate of this size is rounded. */
    double step(int axis, double size) {
        return singlePrecision[axis] ? Math.ulp((float) size) : steps[axis];
    }

    /** Tells whether single precision leaves a coordinate fewer than 100 steps across the whole cloud. */
    boolean isTooFarForSinglePrecision() {
        double extent = 0;
        double step = 0;
        for (int axis = 0; axis < 3; axis++) {
            DoubleSummaryStatistics values = new DoubleSummaryStatistics();
            for (int k = 0; k < cloud.size(); k++) {
                values.accept(cloud.get(k, axis));
            }
            extent = Math.max(extent, values.getMax() - values.getMin());
            step = Math.max(step, singlePrecision[axis] ? step(axis, values.getAverage()) : 0);
        }
        return extent < 100 * step;
    }
}
