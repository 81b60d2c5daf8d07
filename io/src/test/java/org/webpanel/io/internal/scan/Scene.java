package org.webpanel.io.internal.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;

/** Builds a synthetic scan of a panel whose shape is known. Points are in the panel's axes and in mm until placed. */
final class Scene {
    final double length;
    final double depth;
    final List<double[]> points = new ArrayList<>();
    final Random random;

    /** Each mode has m, n and its amplitude. */
    final double[][] modes;

    DoubleBinaryOperator shape;

    Scene(double length, double depth, long seed, double[]... modes) {
        this.length = length;
        this.depth = depth;
        this.modes = modes;
        random = new Random(seed);
        shape = (x, y) -> Arrays.stream(modes)
                .mapToDouble(mode ->
                        mode[2] * Math.sin(mode[0] * Math.PI * x / length) * Math.sin(mode[1] * Math.PI * y / depth))
                .sum();
    }

    /** Returns a panel of 1500 by 1200 mm with three modes. */
    static Scene usual(long seed) {
        return new Scene(1500, 1200, seed, new double[] {1, 1, 3}, new double[] {2, 1, -1.5}, new double[] {3, 2, 0.8});
    }

    double uniform(double from, double to) {
        return from + (to - from) * random.nextDouble();
    }

    /** Adds a layer that follows the web at a distance from it, over a rectangle. */
    Scene layer(int count, double offset, double fromX, double toX, double fromY, double toY) {
        for (int k = 0; k < count; k++) {
            double x = uniform(fromX, toX);
            double y = uniform(fromY, toY);
            points.add(new double[] {x, y, shape.applyAsDouble(x, y) + offset});
        }
        return this;
    }

    /** Adds a grid with so many intervals each way, which has points on the edges. */
    Scene grid(int alongX, int alongY) {
        for (int i = 0; i <= alongX; i++) {
            for (int j = 0; j <= alongY; j++) {
                layer(1, 0, i * length / alongX, i * length / alongX, j * depth / alongY, j * depth / alongY);
            }
        }
        return this;
    }

    Scene web(int count) {
        return layer(count, 0, 0, length, 0, depth);
    }

    Scene neighbours(int count) {
        return layer(count / 2, 0, -600, 0, 0, depth).layer(count / 2, 0, length, length + 600, 0, depth);
    }

    Scene without(BiPredicate<Double, Double> hidden) {
        points.removeIf(point -> hidden.test(point[0], point[1]));
        return this;
    }

    /** Adds a plate that stands out of the web along a line, with a fillet weld of 8 mm on each side. */
    Scene outstand(int count, boolean alongX, double at, double thickness, double width) {
        int across = alongX ? 1 : 0;
        for (double[] point : points) {
            double clear = Math.abs(point[across] - at) - thickness / 2;
            point[2] += clear < 0 ? width : Math.max(0, 8 - clear);
        }
        for (int k = 0; k < count; k++) {
            double face = at + (k % 2 - 0.5) * thickness;
            double x = alongX ? uniform(0, length) : face;
            double y = alongX ? face : uniform(0, depth);
            points.add(new double[] {x, y, shape.applyAsDouble(x, y) + uniform(8, width)});
        }
        return this;
    }

    /** Adds both flanges and both transverse stiffeners. */
    Scene frame(int count) {
        return outstand(count / 4, true, 0, 0, 200)
                .outstand(count / 4, true, depth, 0, 200)
                .outstand(count / 4, false, 0, 12, 120)
                .outstand(count / 4, false, length, 12, 120);
    }

    /** Adds a round bar between two points, as a cable or the rail of a ladder. */
    Scene bar(int count, double radius, double[] from, double[] to) {
        for (int k = 0; k < count; k++) {
            double share = random.nextDouble();
            double[] offset = {random.nextGaussian(), random.nextGaussian(), Math.abs(random.nextGaussian())};
            double scale =
                    radius / Math.sqrt(Arrays.stream(offset).map(v -> v * v).sum());
            Arrays.setAll(offset, axis -> from[axis] + share * (to[axis] - from[axis]) + scale * offset[axis]);
            offset[2] += shape.applyAsDouble(offset[0], offset[1]);
            points.add(offset);
        }
        return this;
    }

    /** Adds a ladder that leans on the web near its top. */
    Scene ladder(int count) {
        for (double x : new double[] {0.3 * length, 0.3 * length + 400}) {
            bar(count / 4, 20, new double[] {x, 0, 300}, new double[] {x, 0.9 * depth, 10});
        }
        for (int rung = 1; rung <= 4; rung++) {
            double[] from = {0.3 * length, 0.2 * rung * depth, 300 - 64.0 * rung};
            bar(count / 8, 12, from, new double[] {from[0] + 400, from[1], from[2]});
        }
        return this;
    }

    /** Adds stray returns on both sides of the web, as from dust and reflections. */
    Scene strays(int count, double reach) {
        for (int k = 0; k < count; k++) {
            layer(1, uniform(-reach, reach), 0, length, 0, depth);
        }
        return this;
    }

    Scene noise(double deviation) {
        points.forEach(point -> Arrays.setAll(point, axis -> point[axis] + deviation * random.nextGaussian()));
        return this;
    }

    /** Site axes have z up. The girder runs at a bearing from their x, and rises at a gradient; both are in radians. */
    record Site(double unit, double bearing, double gradient, double east, double north) {
        static final Site GRID = new Site(1000, 0.6, 0, 451_200, 5_411_870);

        double[] of(double... point) {
            double along = point[0] * Math.cos(gradient) - point[1] * Math.sin(gradient);
            double up = point[0] * Math.sin(gradient) + point[1] * Math.cos(gradient);
            return new double[] {
                east + (along * Math.cos(bearing) + point[2] * Math.sin(bearing)) / unit,
                north + (along * Math.sin(bearing) - point[2] * Math.cos(bearing)) / unit,
                31.5 + up / unit
            };
        }
    }

    List<double[]> at(Site site) {
        return points.stream().map(site::of).toList();
    }

    /** Returns the key of the corners, each missed by up to this many mm along every axis. */
    String corners(Site site, double miss) {
        return List.of(new double[] {0, 0}, new double[] {length, 0}, new double[] {0, depth}).stream()
                .map(corner -> Arrays.toString(site.of(
                        corner[0] + uniform(-miss, miss), corner[1] + uniform(-miss, miss), uniform(-miss, miss))))
                .collect(Collectors.joining(", ", "corners = [", "]"));
    }

    /** Returns a case that ends in its table of imperfections, which is still empty. */
    String panel() {
        return "[panel]\nlength = " + length + "\ndepth = " + depth + "\nthickness = " + depth / 200
                + "\n[load]\nsigma = 130\n[imperfection]\n";
    }

    String exact() {
        return Arrays.stream(modes)
                .map(mode -> "{m=" + (int) mode[0] + ",n=" + (int) mode[1] + ",amplitude=" + mode[2] + "}")
                .collect(Collectors.joining(",", panel() + "modes = [", "]"));
    }
}
