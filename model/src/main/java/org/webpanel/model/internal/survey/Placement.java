package org.webpanel.model.internal.survey;

import static org.webpanel.model.internal.Numbers.rounded;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.webpanel.solver.InvalidInputException;

/**
 * The map from a scan's own axes to the panel's, in mm. It is affine in the panel's plane, so that it also fits a
 * panel whose stiffeners are vertical on a slope. Heights keep their true size, and z completes a right-handed system.
 */
public final class Placement {
    /** Where the corners came from. */
    public enum Method {
        CORNERS,
        PANEL_AXES,
        UPRIGHT
    }

    /** A unit of length, with its size in mm. */
    public record Unit(String name, double size) {}

    /** Corners may miss a side's length by this share of it, as between the centres and the faces of stiffeners. */
    private static final double SIDE_TOLERANCE = 0.04;

    /** Two corners that are picked by hand may be out by this much between them, in mm. */
    private static final double PICKING_ERROR = 18;

    /** A gradient of 8% turns the flanges by 4.6 degrees. */
    private static final double MOST_SKEW_DEGREES = 5;

    private final Method method;
    private final Unit unit;
    private final double length;
    private final double depth;
    private final Vector3D origin;
    private final Vector3D bottom;
    private final Vector3D left;

    /** These are the gradients of the panel's x, y and z by the file's coordinates. */
    private final Vector3D[] gradients;

    Placement(Method method, Unit unit, List<Vector3D> corners, double length, double depth) {
        this.method = method;
        this.unit = unit;
        this.length = length;
        this.depth = depth;
        origin = corners.get(0);
        bottom = corners.get(1).subtract(origin);
        left = corners.get(2).subtract(origin);
        double area = bottom.crossProduct(left).getNorm();
        Vector3D normal = bottom.crossProduct(left).scalarMultiply(1 / area);
        gradients = new Vector3D[] {
            left.crossProduct(normal).scalarMultiply(length / area),
            normal.crossProduct(bottom).scalarMultiply(depth / area),
            normal.scalarMultiply(unit.size)
        };
    }

    /**
     * Places a scan by the panel's bottom left, bottom right and top left corners.
     *
     * @param units those that the file may have; the one in which the corners fit the panel is chosen
     */
    public static Placement byCorners(List<double[]> corners, List<Unit> units, double length, double depth) {
        List<Vector3D> points = corners.stream().map(Vector3D::new).toList();
        double bottom = points.get(0).distance(points.get(1));
        double left = points.get(0).distance(points.get(2));
        Unit unit = units.stream()
                .min(Comparator.comparingDouble(
                        each -> Math.abs(Math.log(each.size * each.size * bottom * left / (length * depth)))))
                .orElseThrow();
        if (!fits(unit.size * bottom, length) || !fits(unit.size * left, depth)) {
            throw new InvalidInputException(
                    "",
                    "the corners are " + rounded(bottom, 5) + " apart along the bottom and " + rounded(left, 5)
                            + " up the left end, which does not fit a panel of " + rounded(length, 6) + " by "
                            + rounded(depth, 6) + " mm in "
                            + (units.size() > 1 ? "any of " : "")
                            + units.stream().map(Unit::name).collect(Collectors.joining(", "))
                            + "; give corners as the bottom left, the bottom right and the top left, in the file's"
                            + " own axes and unit, or correct the panel's sides");
        }
        Placement placement = new Placement(Method.CORNERS, unit, points, length, depth);
        if (Math.abs(placement.angle() - 90) > MOST_SKEW_DEGREES) {
            throw new InvalidInputException(
                    "",
                    "the corners make an angle of " + rounded(placement.angle(), 3) + " degrees at the first of them,"
                            + " not a right angle; give corners as the bottom left, the bottom right and the top left");
        }
        return placement.isNearlyRectangular() ? placement.squared() : placement;
    }

    private boolean isNearlyRectangular() {
        double side = Math.min(length, depth);
        double error = Math.min(PICKING_ERROR, 0.02 * side);
        return Math.abs(measuredLength() - length) <= error
                && Math.abs(measuredDepth() - depth) <= error
                && Math.abs(Math.toRadians(angle() - 90)) * side <= error;
    }

    /**
     * Returns the panel's true rectangle with the same centre, since its sides are known better than corners can be
     * picked. Its direction is the mean of those of the two sides, weighted by their squared lengths.
     */
    private Placement squared() {
        Vector3D normal = gradients[2].normalize();
        Vector3D along = new Vector3D(length, bottom, depth, left.crossProduct(normal)).normalize();
        Vector3D newBottom = along.scalarMultiply(length / unit.size);
        Vector3D newLeft = normal.crossProduct(along).scalarMultiply(depth / unit.size);
        Vector3D corner = origin.add(0.5, bottom.add(left).subtract(newBottom).subtract(newLeft));
        return new Placement(method, unit, List.of(corner, corner.add(newBottom), corner.add(newLeft)), length, depth);
    }

    /**
     * Returns the placement for a file whose axes are left-handed, as northing, easting and elevation are. Given
     * corners stay, and z changes its sign. A panel that was found keeps its +z face, and its ends change places.
     */
    public Placement inLeftHandedAxes() {
        Vector3D right = origin.add(bottom);
        Placement mirrored = method == Method.UPRIGHT
                ? new Placement(method, unit, List.of(right, origin, right.add(left)), length, depth)
                : new Placement(method, unit, List.of(origin, right, origin.add(left)), length, depth);
        mirrored.gradients[2] = mirrored.gradients[2].negate();
        return mirrored;
    }

    private static boolean fits(double measured, double side) {
        return Math.abs(measured - side) <= SIDE_TOLERANCE * side;
    }

    /** Writes a point's x, y and z in the panel's axes. */
    void transform(PointCloud cloud, int point, double[] result) {
        double dx = cloud.get(point, 0) - origin.getX();
        double dy = cloud.get(point, 1) - origin.getY();
        double dz = cloud.get(point, 2) - origin.getZ();
        for (int axis = 0; axis < 3; axis++) {
            Vector3D gradient = gradients[axis];
            result[axis] = gradient.getX() * dx + gradient.getY() * dy + gradient.getZ() * dz;
        }
    }

    public Method method() {
        return method;
    }

    public Unit unit() {
        return unit;
    }

    public double length() {
        return length;
    }

    public double depth() {
        return depth;
    }

    /** Returns the bottom left, bottom right and top left corners, in the file's axes and unit. */
    public List<double[]> corners() {
        return List.of(
                origin.toArray(), origin.add(bottom).toArray(), origin.add(left).toArray());
    }

    /** Returns the unit vector of the panel's +z in the file's axes. */
    public double[] normal() {
        return gradients[2].normalize().toArray();
    }

    /**
     * Tells whether the panel's left end points up the file's z, as on a site, or up its y, as in most meshes. A panel
     * whose bottom also runs along z could as well be lying on its side.
     */
    public boolean isUpright() {
        double cosine = Math.cos(Math.toRadians(20));
        Vector3D up = left.normalize();
        return up.getZ() > cosine
                || (up.getY() > cosine && Math.abs(bottom.normalize().getZ()) < cosine);
    }

    /** Returns the distance between the bottom corners, in mm. */
    public double measuredLength() {
        return unit.size * bottom.getNorm();
    }

    /** Returns the distance between the left corners, in mm. */
    public double measuredDepth() {
        return unit.size * left.getNorm();
    }

    /** Returns the angle at the bottom left corner, in degrees. */
    public double angle() {
        return Math.toDegrees(Vector3D.angle(bottom, left));
    }

    /** Converts the rounding steps of the file's three coordinates to that of one of the panel's, in mm. */
    public double roundingStep(double[] steps, int axis) {
        Vector3D gradient = gradients[axis];
        return new Vector3D(gradient.getX() * steps[0], gradient.getY() * steps[1], gradient.getZ() * steps[2])
                .getNorm();
    }
}
