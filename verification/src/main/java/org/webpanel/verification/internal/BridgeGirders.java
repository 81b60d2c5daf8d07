package org.webpanel.verification.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * These seeded girders have the proportions of welded bridges, and are meant for a comparison with shells. Every panel
 * has a shape without symmetry, and there is no residual stress. No number comes from our solver, so a change to the
 * solver leaves the girders as they are.
 */
final class BridgeGirders {
    private static final int[][] MODES = {{1, 1}, {2, 1}, {3, 1}, {1, 2}, {2, 2}};
    private static final double LARGEST_SIGMA = 200;
    private static final double LARGEST_TAU = 70;
    private static final double LARGEST_IN_ROW = 280;

    private final SplittableRandom random;
    private final StringBuilder toml = new StringBuilder();
    private final double depth;
    private final double thickness;
    private final double length;
    private final int stiffeners;
    private double flangeAreas;

    /** Every second girder has longitudinal stiffeners, and every eighth has two of them. */
    private BridgeGirders(long seed, int number) {
        random = new SplittableRandom(new SplittableRandom(seed).nextLong() + number).split();
        stiffeners = number % 2 == 1 ? 0 : number % 8 == 0 ? 2 : 1;
        depth = 100 * (stiffeners == 0 ? random.nextInt(12, 26) : random.nextInt(18, 33));
        double slenderness = stiffeners == 0 ? random.nextDouble(120, 250) : random.nextDouble(180, 320);
        thickness = Math.max(8, Math.rint(depth / slenderness));
        length = 10 * Math.rint(depth * 0.06 * StrictMath.pow(2.5, random.nextDouble()));
    }

    /** Returns the case file of a girder. Girders count from 1. */
    static String get(long seed, int number) {
        BridgeGirders girder = new BridgeGirders(seed, number);
        girder.add("title = \"Bridge girder %d of seed %d\"", number, seed);
        girder.section();
        girder.shapes(number % 3 == 0);
        girder.load();
        return girder.toml.toString();
    }

    private void add(String format, Object... values) {
        toml.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private void section() {
        add("\n[panel]\nlength = %.0f\ndepth = %.0f\nthickness = %.0f\n\n[flange]", length, depth, thickness);
        double narrowest = depth;
        for (String flange : List.of("top", "bottom")) {
            double width = Math.max(300, 10 * Math.rint(depth / random.nextDouble(30, 60)));
            double plate = width / random.nextDouble(12, 24);
            add("%s = { width = %.0f, thickness = %.0f }", flange, width, plate);
            flangeAreas += width * plate;
            narrowest = Math.min(narrowest, width);
        }
        // The usual least outstand of a transverse stiffener is 50 mm and a thirtieth of the depth.
        double outstand = Math.min((50 + depth / 30) * random.nextDouble(1, 1.4), (narrowest - thickness) / 2);
        add("\n[transverse]");
        bar(outstand);
        for (int k = 0; k < stiffeners; k++) {
            // One stiffener usually stands 0.2 b below the top flange, and two stand 0.14 b and 0.36 b below it.
            double below = stiffeners == 1 ? 0.2 : 0.14 + 0.22 * k;
            add("\n[[stiffener]]\ny = %.0f", depth * (1 - below + random.nextDouble(-0.03, 0.03)));
            bar(thickness * random.nextDouble(10, 16));
        }
    }

    private void bar(double outstand) {
        add(
                "width = %.0f\nthickness = %.0f\nsides = %d",
                outstand, Math.max(8, outstand / random.nextDouble(9, 14)), random.nextInt(5) < 3 ? 1 : 2);
    }

    private void shapes(boolean isEndPanel) {
        add("\n[imperfection]\nmodes = %s\n\n[neighbours]", modes());
        String missing = !isEndPanel ? "" : random.nextBoolean() ? "left" : "right";
        for (String side : List.of("left", "right")) {
            if (side.equals(missing)) {
                add("%s = []", side);
            } else {
                add("%s = [{ length = %.0f, modes = %s }]", side, length * random.nextDouble(0.8, 1.2), modes());
            }
        }
    }

    /** A mode of one half-wave each way has b/750 to b/250, and shorter waves have less. */
    private String modes() {
        List<String> modes = new ArrayList<>();
        for (int[] mode : MODES) {
            double amplitude = (random.nextBoolean() ? 1 : -1) * random.nextDouble(1, 3) * depth / 750;
            modes.add(String.format(
                    Locale.ROOT,
                    "{ m = %d, n = %d, amplitude = %.2f }",
                    mode[0],
                    mode[1],
                    amplitude / (mode[0] * mode[1])));
        }
        return "[" + String.join(", ", modes) + "]";
    }

    /**
     * The load is 0.8 to 2 times a rough buckling load, unless that exceeds the stresses of service. The rough load
     * takes simple edges, and a circle for the interaction of bending and shear.
     */
    private void load() {
        double euler = 186_000 * (thickness / depth) * (thickness / depth);
        double plain = depth * (stiffeners == 0 ? 1 : stiffeners == 1 ? 0.8 : 0.64);
        double shorter = Math.min(length, plain);
        double aspect = Math.max(length, plain) / shorter;
        double shear = (5.34 + 4 / (aspect * aspect)) * euler * (depth / shorter) * (depth / shorter);
        double bending = (stiffeners == 0 ? 23.9 : stiffeners == 1 ? 129 : 250) * euler;
        double angle = random.nextDouble(Math.PI / 2);
        double sigma = bending * StrictMath.cos(angle);
        double tau = shear * StrictMath.sin(angle);
        double factor = Math.min(random.nextDouble(0.8, 2), Math.min(LARGEST_SIGMA / sigma, LARGEST_TAU / tau));
        // The shear raises the flanges' stress towards one end of the row, about one and a half panels away.
        double modulus = depth * (flangeAreas / 2 + depth * thickness / 6);
        factor = Math.min(factor, LARGEST_IN_ROW / (sigma + 1.5 * length * tau * depth * thickness / modulus));
        add("\n[load]\nsigma = %.1f\ntau = %.1f", factor * sigma, (random.nextBoolean() ? factor : -factor) * tau);
    }
}
