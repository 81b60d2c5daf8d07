package org.webpanel.model.internal.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Places a cloud that is plainly one panel. The cloud's largest planes are found by random sample consensus (Fischler
 * and Bolles 1981), and exactly one of them must be upright and have the panel's sides.
 */
public final class PanelFinder {
    private static final int SAMPLE = 60_000;
    private static final int CONSENSUS_SAMPLE = 3000;
    private static final int TRIALS = 300;
    private static final int PLANES = 4;

    /** A point belongs to a plane within this share of the cloud's size, which allows for the web's bulges. */
    private static final double FLATNESS = 0.012;

    /** A direction counts as parallel or perpendicular to an axis if it is so within 10 degrees. */
    private static final double TILT = Math.toRadians(10);

    /** The web's points must span from this share of each side to {@link #LONGEST}. */
    private static final double SHORTEST = 0.95;

    private static final double LONGEST = 1.03;

    private record Plane(Vector3D point, Vector3D normal) {
        double height(Vector3D other) {
            return normal.dotProduct(other.subtract(point));
        }
    }

    /** An interval along a direction, without the few points that stray beyond the rest. */
    private record Extent(double from, double to) {
        static Extent of(List<Vector3D> points, ToDoubleFunction<Vector3D> coordinate) {
            double[] sorted = points.stream().mapToDouble(coordinate).sorted().toArray();
            int strays = sorted.length / 400;
            return new Extent(sorted[strays], sorted[sorted.length - 1 - strays]);
        }

        double span() {
            return to - from;
        }

        double middle() {
            return (from + to) / 2;
        }
    }

    private final List<Placement.Unit> units;
    private final double length;
    private final double depth;
    private final Random random = new Random(1);
    private final List<Vector3D> points;
    private final double tolerance;

    private PanelFinder(PointCloud cloud, List<Placement.Unit> units, double length, double depth) {
        this.units = units;
        this.length = length;
        this.depth = depth;
        List<Vector3D> sample = (cloud.size() <= SAMPLE
                        ? IntStream.range(0, cloud.size())
                        : random.ints(SAMPLE, 0, cloud.size()))
                .mapToObj(cloud::point)
                .distinct()
                .toList();
        Vector3D centre = new Vector3D(
                quantile(sample, Vector3D::getX, 0.5),
                quantile(sample, Vector3D::getY, 0.5),
                quantile(sample, Vector3D::getZ, 0.5));
        double size = 2 * quantile(sample, centre::distance, 0.9);
        tolerance = FLATNESS * size;
        // One point for each small cube makes a plane count by its area, however near it was to the scanner.
        points = new ArrayList<>(sample);
        Collections.shuffle(points, random);
        Set<Vector3D> cubes = new HashSet<>();
        points.removeIf(point -> {
            Vector3D at = point.subtract(centre).scalarMultiply(200 / size);
            return !cubes.add(new Vector3D(Math.floor(at.getX()), Math.floor(at.getY()), Math.floor(at.getZ())));
        });
    }

    /** Takes a cloud that is not empty, the units that it may have, and the panel's sides in mm. */
    public static Optional<Placement> find(PointCloud cloud, List<Placement.Unit> units, double length, double depth) {
        return new PanelFinder(cloud, units, length, depth).onlyPanel();
    }

    private static double quantile(List<Vector3D> points, ToDoubleFunction<Vector3D> value, double share) {
        return points.stream().mapToDouble(value).sorted().toArray()[(int) (share * points.size())];
    }

    private Optional<Placement> onlyPanel() {
        List<Placement> found = new ArrayList<>();
        List<Vector3D> rest = new ArrayList<>(points);
        for (int k = 0; k < PLANES && rest.size() >= Math.max(3, points.size() / 5); k++) {
            Optional<Plane> largest = largestPlane(rest);
            if (largest.isEmpty()) {
                break;
            }
            Plane plane = largest.get();
            if (near(rest, plane).size() >= points.size() / 5) {
                List<Vector3D> web = near(points, plane);
                inPanelAxes(plane, web).or(() -> upright(plane, web)).ifPresent(found::add);
            }
            rest.removeIf(point -> Math.abs(plane.height(point)) <= 2 * tolerance);
        }
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private List<Vector3D> near(List<Vector3D> candidates, Plane plane) {
        return candidates.stream()
                .filter(point -> Math.abs(plane.height(point)) <= tolerance)
                .toList();
    }

    private Optional<Plane> largestPlane(List<Vector3D> candidates) {
        List<Vector3D> sample = candidates.subList(0, Math.min(CONSENSUS_SAMPLE, candidates.size()));
        List<Vector3D> best = List.of();
        for (int trial = 0; trial < TRIALS; trial++) {
            Vector3D first = sample.get(random.nextInt(sample.size()));
            Vector3D normal = sample.get(random.nextInt(sample.size()))
                    .subtract(first)
                    .crossProduct(sample.get(random.nextInt(sample.size())).subtract(first));
            if (normal.getNorm() > tolerance * tolerance) {
                List<Vector3D> consensus = near(sample, new Plane(first, normal.normalize()));
                best = consensus.size() > best.size() ? consensus : best;
            }
        }
        if (best.size() < 3) {
            return Optional.empty();
        }
        Plane plane = leastSquaresPlane(best);
        List<Vector3D> inliers = near(candidates, plane);
        return inliers.size() < 3 ? Optional.empty() : Optional.of(leastSquaresPlane(inliers));
    }

    /** The normal is the direction in which the points vary least. */
    private Plane leastSquaresPlane(List<Vector3D> inliers) {
        Vector3D centroid =
                inliers.stream().reduce(Vector3D.ZERO, Vector3D::add).scalarMultiply(1.0 / inliers.size());
        double[][] moments = new double[3][3];
        for (Vector3D point : inliers) {
            double[] offset =
                    point.subtract(centroid).scalarMultiply(1 / tolerance).toArray();
            for (int k = 0; k < 9; k++) {
                moments[k / 3][k % 3] += offset[k / 3] * offset[k % 3];
            }
        }
        return new Plane(
                centroid,
                new Vector3D(new EigenDecomposition(MatrixUtils.createRealMatrix(moments))
                        .getEigenvector(2)
                        .toArray()));
    }

    /** Accepts a web that lies over the panel in the file's x and y. A part of the panel shows no unit but mm. */
    private Optional<Placement> inPanelAxes(Plane plane, List<Vector3D> web) {
        if (Math.abs(plane.normal.getZ()) < Math.cos(TILT)) {
            return Optional.empty();
        }
        Extent alongX = Extent.of(web, Vector3D::getX);
        Extent alongY = Extent.of(web, Vector3D::getY);
        return units.stream()
                .filter(unit -> liesOver(alongX, unit, length) && liesOver(alongY, unit, depth))
                .findFirst()
                .map(unit -> new Placement(
                        Placement.Method.PANEL_AXES,
                        unit,
                        Stream.of(
                                        Vector3D.ZERO,
                                        new Vector3D(length / unit.size(), 0, 0),
                                        new Vector3D(0, depth / unit.size(), 0))
                                .map(corner -> corner.add(-plane.height(corner) / plane.normal.getZ(), Vector3D.PLUS_K))
                                .toList(),
                        length,
                        depth));
    }

    private static boolean liesOver(Extent extent, Placement.Unit unit, double side) {
        double scale = unit.size() / side;
        return scale * extent.from >= 1 - LONGEST
                && scale * extent.to <= LONGEST
                && scale * extent.span() >= (unit.size() == 1 ? 0.5 : 0.75);
    }

    /** The file's z is up, as on a site. If the web is perpendicular to z, then y is up, as in most meshes. */
    private Optional<Placement> upright(Plane plane, List<Vector3D> web) {
        boolean facesZ = Math.abs(plane.normal.getZ()) >= Math.cos(TILT);
        if (!facesZ && Math.abs(plane.normal.getZ()) > Math.sin(TILT)) {
            return Optional.empty();
        }
        Vector3D level = (facesZ ? Vector3D.PLUS_J : Vector3D.PLUS_K)
                .crossProduct(plane.normal)
                .normalize();
        Vector3D along = alongFlanges(web, level, plane.normal.crossProduct(level));
        Vector3D up = plane.normal.crossProduct(along);
        Extent alongX = Extent.of(middleBand(web, up), along::dotProduct);
        Extent alongY = Extent.of(middleBand(web, along), up::dotProduct);
        Vector3D centre = new Vector3D(
                alongX.middle(), along, alongY.middle(), up, plane.normal.dotProduct(plane.point), plane.normal);
        int scannedSide = facesZ ? 0 : scannedSide(plane, alongY.span());
        double forward = Math.abs(along.getX()) >= Math.abs(along.getY()) ? along.getX() : along.getY();
        Vector3D right = along.scalarMultiply(scannedSide != 0 ? scannedSide : Math.signum(forward));
        return units.stream()
                .filter(unit -> spans(alongX, unit, length) && spans(alongY, unit, depth))
                .findFirst()
                .map(unit -> {
                    double a = length / unit.size();
                    double b = depth / unit.size();
                    Vector3D origin = centre.add(-a / 2, right).add(-b / 2, up);
                    return new Placement(
                            Placement.Method.UPRIGHT,
                            unit,
                            List.of(origin, origin.add(a, right), origin.add(b, up)),
                            length,
                            depth);
                });
    }

    private static boolean spans(Extent extent, Placement.Unit unit, double side) {
        double share = unit.size() * extent.span() / side;
        return share >= SHORTEST && share <= LONGEST;
    }

    /** Flanges and stiffeners may run on past the web, so a dense cloud is measured only through its middle. */
    private static List<Vector3D> middleBand(List<Vector3D> web, Vector3D across) {
        Extent extent = Extent.of(web, across::dotProduct);
        List<Vector3D> band = web.stream()
                .filter(point -> Math.abs(across.dotProduct(point) - extent.middle()) <= 0.4 * extent.span())
                .toList();
        return band.size() >= 500 ? band : web;
    }

    /** Finds the girder's gradient, up to 8%, as the direction across which the web is narrowest. */
    private static Vector3D alongFlanges(List<Vector3D> web, Vector3D level, Vector3D up) {
        List<Vector3D> band = middleBand(web, level);
        List<Vector3D> sample = band.subList(0, Math.min(2 * CONSENSUS_SAMPLE, band.size()));
        Vector3D best = level;
        // A gradient must be clearly better than none, since scattered points leave the outline uncertain.
        double narrowest = (1 - 0.002 - 4.0 / sample.size())
                * Extent.of(sample, up::dotProduct).span();
        for (int step = -32; step <= 32; step++) {
            Vector3D across = up.add(-0.0025 * step, level).normalize();
            double span = Extent.of(sample, across::dotProduct).span();
            if (span < narrowest) {
                narrowest = span;
                best = level.add(0.0025 * step, up).normalize();
            }
        }
        return best;
    }

    /** Flanges and stiffeners stand out towards the scanner. Returns that side's sign, or 0 if it is not clear. */
    private int scannedSide(Plane plane, double webDepth) {
        int[] counts = new int[2];
        for (Vector3D point : points) {
            double height = plane.height(point);
            if (Math.abs(height) > tolerance && Math.abs(height) < 0.3 * webDepth) {
                counts[height > 0 ? 0 : 1]++;
            }
        }
        int most = Math.max(counts[0], counts[1]);
        boolean clear = most > points.size() / 100 && most > 3 * Math.min(counts[0], counts[1]);
        return clear ? Integer.signum(counts[0] - counts[1]) : 0;
    }
}
