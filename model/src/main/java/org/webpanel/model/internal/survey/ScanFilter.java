package org.webpanel.model.internal.survey;

import static org.webpanel.model.internal.Numbers.rounded;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.webpanel.model.internal.survey.Scan.Kind;
import org.webpanel.solver.InvalidInputException;

/** Crops a scan to the panel, and sorts its points into those on one face of the web and the rest. */
public final class ScanFilter {
    private static final int LEAST_POINTS = 9;

    /** Rounding and roughly picked corners put a reading on an edge outside it, by up to this share of the side. */
    private static final double OVERHANG = 0.005;

    /** The strip along the edges is this wide, in mm: half a stiffener, its fillet weld and the corners' error. */
    private static final double EDGE_STRIP = 20;

    /** With fewer points than this, those in the strip help to fix the datum, and are kept if they fit the others. */
    private static final int DENSE = 1500;

    /** Fewer points than this cannot judge those in the strip, so there is no strip. */
    private static final int SPARSE = 50;

    /** Points further than this share of the short side from the corners' plane take no part in finding the web. */
    private static final double SLAB = 0.1;

    /** An object touches the web where it has points within this distance of it, in mm. */
    private static final double CONTACT = 12;

    /** A place counts as covered between points that are up to twice this share of the short side apart. */
    private static final double BRIDGED = 0.125;

    /** The fit uses every kept point, but its residuals are found for this many at most. */
    private static final int MOST_READINGS = 100_000;

    /** So many kept points are drawn, and a third as many of each other kind. */
    private static final int MOST_DRAWN = 1200;

    private final PointCloud cloud;
    private final Placement placement;
    private final double length;
    private final double depth;
    private final double strip;
    private final WebSurface web;
    private final OptionalDouble otherFace;
    private final double tolerance;
    private final CellGrid contactGrid;
    private final BitSet contacts;
    private final Predicate<double[]> keptInStrip;

    private final Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    private final Map<Kind, Reservoir> drawn = new EnumMap<>(Kind.class);
    private final Readings readings;
    private final CellMeans means;

    /**
     * Sorts the points, or refuses a placement that does not find the web.
     *
     * @param rounding the step to which the file rounds the heights, in mm
     */
    public ScanFilter(PointCloud cloud, Placement placement, double rounding) {
        this.cloud = cloud;
        this.placement = placement;
        length = placement.length();
        depth = placement.depth();
        double wanted = Math.min(EDGE_STRIP, 0.025 * Math.min(length, depth));
        Readings inner = evenSample(wanted);
        strip = inner.size() >= SPARSE ? wanted : 0;
        Readings sample = strip > 0 ? inner : evenSample(0);
        requireEnough(sample.size(), "lie on the panel that the corners mark");
        web = WebSurface.find(sample, length, depth, rounding)
                .orElseThrow(() -> new InvalidInputException(
                        "",
                        "has no surface within " + rounded(WebSurface.NEAR, 3) + " mm of the plane of the corners;"
                                + " pick the corners on the face of the web, not on a flange or a stiffener, and give"
                                + " points that are spread over it"));
        otherFace = findOtherFace(sample);
        tolerance = Math.min(web.tolerance(), Math.abs(otherFace.orElse(Double.POSITIVE_INFINITY)) / 2);
        contactGrid = CellGrid.of(length, depth, 10);
        contacts = findContacts();
        keptInStrip = strip > 0 && sample.size() < DENSE ? fitsTheInnerPoints(sample) : point -> false;
        means = new CellMeans(length, depth, false);
        readings = sort();
        requireEnough(readings.size(), "lie on one smooth surface");
    }

    private void requireEnough(int count, String where) {
        if (count < LEAST_POINTS) {
            throw new InvalidInputException(
                    "",
                    "only " + count + " of its " + cloud.size() + " points " + where + ", and a shape needs at least "
                            + LEAST_POINTS + "; check that the corners are in the axes and the unit of this file");
        }
    }

    /** Visits every point in the panel's axes. One that is barely outside an edge is moved onto it. */
    private void forEachPoint(Consumer<double[]> visitor) {
        double[] point = new double[3];
        for (int k = 0; k < cloud.size(); k++) {
            placement.transform(cloud, k, point);
            point[0] = snapped(point[0], length);
            point[1] = snapped(point[1], depth);
            visitor.accept(point);
        }
    }

    private static double snapped(double position, double side) {
        if (position < 0) {
            return position >= -OVERHANG * side ? 0 : position;
        }
        return position > side && position <= (1 + OVERHANG) * side ? side : position;
    }

    private boolean isInside(double[] point, double margin) {
        return point[0] >= margin && point[0] <= length - margin && point[1] >= margin && point[1] <= depth - margin;
    }

    /** Takes a few points from each small cell, so that the web counts by its area and not by its nearness. */
    private Readings evenSample(double margin) {
        CellGrid grid = CellGrid.of(length, depth, Math.sqrt(length * depth) / 70);
        Reservoir sample = new Reservoir(grid.size(), 6);
        double slab = Math.max(2 * WebSurface.NEAR, SLAB * Math.min(length, depth));
        forEachPoint(point -> {
            if (isInside(point, margin) && Math.abs(point[2]) <= slab) {
                sample.offer(grid.cell(point[0], point[1]), point);
            }
        });
        return sample.readings();
    }

    /** The other face is a layer parallel to the web that holds most of the near points, and not just a few. */
    private OptionalDouble findOtherFace(Readings sample) {
        double[] near = IntStream.range(0, sample.size())
                .filter(k -> web.isSeen(sample.x()[k], sample.y()[k]))
                .mapToDouble(k -> web.residual(sample.x()[k], sample.y()[k], sample.z()[k]))
                .filter(residual -> Math.abs(residual) > web.tolerance() && Math.abs(residual) < 2 * WebSurface.NEAR)
                .sorted()
                .toArray();
        if (near.length == 0) {
            return OptionalDouble.empty();
        }
        double median = near[near.length / 2];
        long layer = Arrays.stream(near)
                .filter(residual -> Math.abs(residual - median) <= web.tolerance())
                .count();
        boolean apart = Math.abs(median) > 1.3 * web.tolerance();
        return apart && layer > near.length / 2 && layer > sample.size() / 12
                ? OptionalDouble.of(median)
                : OptionalDouble.empty();
    }

    private boolean isOnOtherFace(double residual) {
        return otherFace.isPresent() && Math.abs(residual - otherFace.getAsDouble()) <= web.tolerance();
    }

    /**
     * Finds the cells at the foot of a fillet weld, a stiffener or a cable. Some points there are within the tolerance,
     * but all on one side of the web, and would raise a false ridge.
     */
    private BitSet findContacts() {
        int[] on = new int[contactGrid.size()];
        int[] near = new int[contactGrid.size()];
        forEachPoint(point -> {
            if (isInside(point, 0)) {
                double residual = web.residual(point[0], point[1], point[2]);
                if (Math.abs(residual) <= tolerance) {
                    on[contactGrid.cell(point[0], point[1])]++;
                } else if (Math.abs(residual) <= tolerance + CONTACT && !isOnOtherFace(residual)) {
                    near[contactGrid.cell(point[0], point[1])]++;
                }
            }
        });
        // Stray returns are scattered everywhere, so a contact must have clearly more than the whole panel's share.
        double share = Math.min(
                0.5,
                0.1
                        + 2.0
                                * Arrays.stream(near).sum()
                                / Math.max(1, Arrays.stream(on).sum()));
        BitSet found = new BitSet();
        for (int cell = 0; cell < on.length; cell++) {
            int[] sums = new int[2];
            contactGrid.around(cell, next -> {
                sums[0] += on[next];
                sums[1] += near[next];
            });
            found.set(cell, sums[1] >= 2 && sums[1] > share * sums[0]);
        }
        return found;
    }

    /**
     * Judges the strip of a sparse scan by the sine series of the inner points, since the web's tolerance there is
     * wider than a weld. If many points in the strip just miss the series, there are welds, and none is kept.
     */
    private Predicate<double[]> fitsTheInnerPoints(Readings sample) {
        Readings inner =
                sample.filtered(k -> Math.abs(web.residual(sample.x()[k], sample.y()[k], sample.z()[k])) <= tolerance);
        requireEnough(inner.size(), "lie on one smooth surface");
        DoubleBinaryOperator surface = SurveyFit.surface(inner, length, depth);
        ToDoubleFunction<double[]> misfit = point -> Math.abs(point[2] - surface.applyAsDouble(point[0], point[1]));
        double meanSquare = IntStream.range(0, inner.size())
                .mapToDouble(k -> Math.pow(inner.z()[k] - surface.applyAsDouble(inner.x()[k], inner.y()[k]), 2))
                .average()
                .orElseThrow();
        double limit = Math.min(tolerance, WebSurface.ROUGHNESS + 4 * Math.sqrt(meanSquare));
        int[] hitsAndMisses = new int[2];
        forEachPoint(point -> {
            if (isInside(point, 0) && !isInside(point, strip) && misfit.applyAsDouble(point) <= CONTACT) {
                hitsAndMisses[misfit.applyAsDouble(point) <= limit ? 0 : 1]++;
            }
        });
        boolean hasWelds = hitsAndMisses[1] > 0.05 * hitsAndMisses[0];
        return point -> !hasWelds && misfit.applyAsDouble(point) <= limit;
    }

    private Kind kindOf(double[] point) {
        if (!isInside(point, strip)) {
            return !isInside(point, 0) ? Kind.OUTSIDE : keptInStrip.test(point) ? Kind.KEPT : Kind.EDGE;
        }
        double residual = web.residual(point[0], point[1], point[2]);
        if (Math.abs(residual) <= tolerance
                && web.reaches(point[0], point[1])
                && !contacts.get(contactGrid.cell(point[0], point[1]))) {
            return Kind.KEPT;
        }
        return Math.abs(residual) > tolerance && isOnOtherFace(residual) ? Kind.OTHER_FACE : Kind.OFF_WEB;
    }

    private Readings sort() {
        Arrays.stream(Kind.values())
                .forEach(kind -> drawn.put(kind, new Reservoir(1, kind == Kind.KEPT ? MOST_DRAWN : MOST_DRAWN / 3)));
        Reservoir kept = new Reservoir(1, Math.min(MOST_READINGS, cloud.size()));
        double view = 0.25 * Math.min(length, depth);
        forEachPoint(point -> {
            Kind kind = kindOf(point);
            counts.merge(kind, 1, Integer::sum);
            if (kind == Kind.KEPT) {
                kept.offer(0, point);
                means.add(point[0], point[1], point[2]);
            }
            if (isInside(point, -view) && Math.abs(point[2]) <= 2 * view) {
                Objects.requireNonNull(drawn.get(kind)).offer(0, point);
            }
        });
        return kept.readings();
    }

    /** The cells are large enough that an even scatter of the kept points would leave none empty by chance. */
    private Scan.Coverage coverage() {
        double size = Math.sqrt(length * depth);
        CellGrid grid =
                CellGrid.of(length, depth, Math.max(50, size * Math.max(1 / 25.0, 2.5 / Math.sqrt(readings.size()))));
        BitSet kept = new BitSet();
        BitSet dropped = new BitSet();
        int[] near = new int[grid.size()];
        forEachPoint(point -> {
            if (isInside(point, strip) && !kept.get(grid.cell(point[0], point[1]))) {
                int cell = grid.cell(point[0], point[1]);
                Kind kind = kindOf(point);
                (kind == Kind.KEPT ? kept : dropped).set(cell);
                if (kind == Kind.OFF_WEB && Math.abs(web.residual(point[0], point[1], point[2])) <= WebSurface.NEAR) {
                    near[cell]++;
                }
            }
        });
        dropped.andNot(kept);
        // A few stray points in an occluded area do not form a surface.
        double surface = 0.1 * counts.getOrDefault(Kind.KEPT, 0) / kept.cardinality();
        BitSet doubtful = new BitSet();
        dropped.stream().filter(cell -> near[cell] > surface).forEach(doubtful::set);
        BitSet covered = grid.closed(kept, (int) (BRIDGED * Math.min(grid.columns(), grid.rows())));
        dropped.andNot(covered);
        int place =
                doubtful.stream().skip(doubtful.cardinality() / 2).findFirst().orElse(0);
        double cells = grid.size();
        return new Scan.Coverage(
                covered.cardinality() / cells,
                dropped.cardinality() / cells,
                doubtful.cardinality() / cells,
                grid.centreX(place),
                grid.centreY(place));
    }

    /** Returns the kept points, or a random sample of them if they are very many. */
    public Readings readings() {
        return readings;
    }

    /** Fits all the kept points. */
    public SurveyFit fit() {
        return readings.size() < MOST_READINGS
                ? new SurveyFit(readings, length, depth)
                : new SurveyFit(readings, means, length, depth);
    }

    /** Takes the number of points in the file that had no valid position. */
    public Scan scan(int invalid) {
        Map<Kind, Integer> byKind = new EnumMap<>(Kind.class);
        Map<Kind, Readings> samples = new EnumMap<>(Kind.class);
        drawn.forEach((kind, sample) -> {
            byKind.put(kind, kind == Kind.INVALID ? invalid : counts.getOrDefault(kind, 0));
            samples.put(kind, sample.readings());
        });
        return new Scan(placement, byKind, samples, tolerance, otherFace, coverage());
    }
}
