package org.webpanel.verification.internal;

import org.webpanel.study.GirderChecks;

/** Sakai and Nagai (1977) print two coefficients of distortion for nine panels on springs with r = 30. */
final class BoxDistortion extends VerificationSuite {
    private static final Comparison.Source PAPER =
            new Comparison.Source(Comparison.SourceKind.PUBLISHED, "Sakai and Nagai 1977, 3(5)c");

    /** Their rounding is half a unit in the last of three digits. */
    private static final double ROUNDING = 0.00005;

    private static final double SIDE = 2000;
    private static final double WALL = 12;
    private static final double SPACING = 15_000;

    /** This is E Iw of a square tube, whose corners warp by a quarter of its enclosed area. */
    private static final double RIGIDITY = 200_000 * Math.pow(SIDE * SIDE / 4, 2) * 4 * SIDE * WALL / 3;

    BoxDistortion() {
        super("Box girder distortion");
    }

    @Override
    void compareAll() {
        compare("uniform load: V E Iw / (pV LD^4)", 0.0359, "distributed", 4);
        compare("point load: V E Iw / (PV LD^3)", 0.0324, "point", 3);
    }

    /** The load is 1, and in a rectangle it drives the distortion with the width as its lever. */
    private void compare(String name, double printed, String load, int power) {
        double diaphragm = 30 * RIGIDITY / (4 * 77_000 * SIDE * SIDE * Math.pow(SPACING, 3));
        String plate = " = " + SIDE + ", thickness = " + WALL + " }";
        GirderChecks box = GirderChecks.parse(String.join(
                "\n",
                "material = { E = 200000, G = 77000 }",
                "[box]",
                "top = { width" + plate,
                "bottom = { width" + plate,
                "web = { height" + plate,
                "diaphragms = { spacing = " + SPACING + ", panels = 9, thickness = " + diaphragm + " }",
                "load." + load + " = 1"));
        double computed = box.value("distortion_angle").orElseThrow() * RIGIDITY / (SIDE * Math.pow(SPACING, power));
        checks.add(PAPER.check("box at r = 30, " + name, printed, computed, ROUNDING / printed));
    }
}
