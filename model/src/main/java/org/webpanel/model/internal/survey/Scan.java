package org.webpanel.model.internal.survey;

import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * What became of the points of a scan. Lengths are in mm, in the panel's axes.
 *
 * @param counts the number of points of each kind
 * @param samples a random sample of each kind, for drawing; of the points outside, only those near the panel
 * @param tolerance the largest distance of a kept point from the web's surface
 * @param otherFace the height of the web's other face above the kept one, if the scan shows it
 */
public record Scan(
        Placement placement,
        Map<Kind, Integer> counts,
        Map<Kind, Readings> samples,
        double tolerance,
        OptionalDouble otherFace,
        Coverage coverage) {
    /** What a point was taken for. */
    public enum Kind {
        KEPT,
        /** The file marks the point as having no position, or as withheld. */
        INVALID,
        OUTSIDE,
        /** The point is in the strip along the panel's edges, where the flanges, stiffeners and welds are. */
        EDGE,
        OTHER_FACE,
        /** The point is on something that stands off the web, or at its foot. */
        OFF_WEB
    }

    /**
     * Shares of the panel's area.
     *
     * @param kept the share that has kept points, or lies in a narrow gap between them
     * @param dropped the share beyond that which has points, all of them dropped
     * @param doubtful the share whose points were all dropped, though they are near enough to be a sharp dent
     * @param x with y, a place in the doubtful part
     */
    public record Coverage(double kept, double dropped, double doubtful, double x, double y) {}

    public int count(Kind kind) {
        return counts.getOrDefault(kind, 0);
    }

    public Readings sample(Kind kind) {
        return Objects.requireNonNull(samples.get(kind));
    }

    public int total() {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }
}
