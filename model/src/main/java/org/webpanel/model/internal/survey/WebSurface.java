package org.webpanel.model.internal.survey;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One face of the web among a scan's points, found by region growing. A smoothing spline starts on one flat patch and
 * takes in, ring by ring, the points that continue it. It thus follows a bulge of any height, which is smooth, but it
 * does not climb the step to a stiffener, a loose object or the web's other face.
 */
final class WebSurface {
    /** The corners must be within this distance of the web, in mm. Anything nearer could be mistaken for the web. */
    static final double NEAR = 25;

    /** A point is on the web within this many standard deviations of the noise. */
    private static final double DEVIATIONS = 3.5;

    /** Paint and mill scale are this rough, in mm. */
    static final double ROUGHNESS = 0.4;

    /** This curvature, in 1/mm, is that of a 5 mm bulge 300 mm wide. It limits the step between neighbouring points. */
    private static final double CURVATURE = 5e-4;

    /** The spline's λ is (noise / this)², as for a surface whose slope changes by about this much within a bulge. */
    private static final double SLOPE_CHANGE = 0.01;

    private static final double STEEPEST_START = 0.1;
    private static final int MOST_STARTS = 4;

    /** The region may cross an occluded area as wide as this share of the short side. */
    private static final double WIDEST_JUMP = 0.3;

    /** A cell with other points near the web counts this many times in a jump, since it may hold another surface. */
    private static final int OBSTACLE = 3;

    private final Readings points;
    private final CellGrid grid;
    private final int[] cells;
    private final SmoothingSpline spline;
    private final double tolerance;
    private final BitSet members = new BitSet();
    private final BitSet region = new BitSet();

    /** Each cell has its distance from the region, in cells. */
    private final int[] distances;

    private WebSurface(Readings points, double length, double depth, double noise, double rounding, Patch start) {
        this.points = points;
        double size = Math.sqrt(length * depth);
        double spacing = size / Math.sqrt(points.size());
        grid = CellGrid.of(length, depth, Math.max(size / 30, 1.2 * spacing));
        cells = IntStream.range(0, points.size())
                .map(k -> grid.cell(points.x()[k], points.y()[k]))
                .toArray();
        distances = new int[grid.size()];
        tolerance = Math.min(NEAR, Math.max(DEVIATIONS * noise, ROUGHNESS + rounding) + CURVATURE * spacing * spacing);
        double scatter = Math.max(noise, (ROUGHNESS + rounding) / DEVIATIONS);
        spline = new SmoothingSpline(
                CellGrid.of(length, depth, Math.max(size / 26, spacing)), Math.pow(scatter / SLOPE_CHANGE, 2));
        for (int k : start.inliers()) {
            setMember(k, true);
        }
        grow(Math.max(2, (int) Math.round(WIDEST_JUMP * Math.min(grid.columns(), grid.rows()))));
    }

    /**
     * Grows a surface from several patches, and returns the largest. It is empty if no patch is near the plane z = 0.
     *
     * @param points an even sample of the scan, in the panel's axes
     * @param rounding the step to which the file rounds the heights, in mm
     */
    static Optional<WebSurface> find(Readings points, double length, double depth, double rounding) {
        CellGrid places = CellGrid.of(length, depth, Math.sqrt(length * depth) / 7);
        int count = Math.min(points.size(), Math.max(12, Math.min(150, points.size() / 60)));
        List<Patch> patches = new ArrayList<>();
        IntStream.range(0, places.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        cell -> Math.hypot(places.centreX(cell) - length / 2, places.centreY(cell) - depth / 2)))
                .forEach(cell -> Patch.at(points, places.centreX(cell), places.centreY(cell), count)
                        .filter(patch -> Math.abs(patch.height()) <= NEAR && patch.slope() <= STEEPEST_START)
                        .ifPresent(patches::add));
        if (patches.isEmpty()) {
            return Optional.empty();
        }
        double noise = patches.stream().mapToDouble(Patch::noise).sorted().toArray()[patches.size() / 2];
        List<WebSurface> surfaces = new ArrayList<>();
        for (Patch patch : patches) {
            if (patch.noise() <= 1.3 * noise + 0.1 && surfaces.stream().noneMatch(surface -> surface.holds(patch))) {
                WebSurface surface = new WebSurface(points, length, depth, noise, rounding, patch);
                surfaces.add(surface);
                if (surfaces.size() == MOST_STARTS || surface.reachesNearlyAllPoints()) {
                    break;
                }
            }
        }
        return surfaces.stream().max(Comparator.comparingInt(surface -> surface.region.cardinality()));
    }

    private boolean holds(Patch patch) {
        return 2 * Arrays.stream(patch.inliers()).filter(members::get).count() > patch.inliers().length;
    }

    private boolean reachesNearlyAllPoints() {
        return region.cardinality() >= 0.9 * Arrays.stream(cells).distinct().count();
    }

    private void setMember(int point, boolean member) {
        if (member != members.get(point)) {
            members.set(point, member);
            spline.add(points.x()[point], points.y()[point], points.z()[point], member ? 1 : -1);
        }
        if (member) {
            region.set(cells[point]);
        }
    }

    /** Each round admits the nearest ring of cells whose points are on the surface, and judges all members again. */
    private void grow(int widestJump) {
        double[] misfits = new double[points.size()];
        for (int settled = 0; settled < 3; ) {
            spline.solve();
            Arrays.setAll(misfits, k -> Math.abs(residual(points.x()[k], points.y()[k], points.z()[k])));
            measureDistances(misfits);
            int[] votes = votes(misfits);
            int reach = IntStream.range(0, votes.length)
                    .filter(cell -> votes[cell] > 0)
                    .map(cell -> distances[cell])
                    .filter(distance -> distance > 0 && distance <= widestJump)
                    .min()
                    .orElse(0);
            for (int k = 0; k < misfits.length; k++) {
                setMember(k, misfits[k] <= tolerance && votes[cells[k]] > 0 && distances[cells[k]] <= reach);
            }
            settled = reach == 0 ? settled + 1 : 0;
        }
        spline.solve();
    }

    /**
     * In each cell, a point on the surface counts for it and a point just off it counts against it. Without this, the
     * tail of the noise on a thin plate would draw the spline up onto the plate.
     */
    private int[] votes(double[] misfits) {
        int[] votes = new int[grid.size()];
        for (int k = 0; k < misfits.length; k++) {
            votes[cells[k]] += misfits[k] <= tolerance ? 1 : misfits[k] <= 1.5 * tolerance ? -2 : 0;
        }
        return votes;
    }

    private void measureDistances(double[] misfits) {
        BitSet obstacles = new BitSet();
        for (int k = 0; k < misfits.length; k++) {
            if (misfits[k] <= NEAR && !region.get(cells[k])) {
                obstacles.set(cells[k]);
            }
        }
        Arrays.setAll(distances, cell -> region.get(cell) ? 0 : Integer.MAX_VALUE);
        Deque<Integer> changed = new ArrayDeque<>(region.stream().boxed().toList());
        while (!changed.isEmpty()) {
            int cell = changed.remove();
            int onward = distances[cell] + (obstacles.get(cell) ? OBSTACLE : 1);
            grid.around(cell, next -> {
                if (onward < distances[next]) {
                    distances[next] = onward;
                    changed.add(next);
                }
            });
        }
    }

    /** Returns a point's height above the surface. */
    double residual(double x, double y, double z) {
        return z - spline.height(x, y);
    }

    /** Tells whether the surface is known at a place, and not merely extended there. */
    boolean reaches(double x, double y) {
        return distances[grid.cell(x, y)] <= 1;
    }

    /** Tells whether the scan has points on the surface close to a place. */
    boolean isSeen(double x, double y) {
        return region.get(grid.cell(x, y));
    }

    /** Returns the largest residual of a point on the web, in mm. */
    double tolerance() {
        return tolerance;
    }
}
