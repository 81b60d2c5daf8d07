package org.webpanel.verification.internal;

import org.webpanel.study.GirderChecks;

/** The two coefficients of distortion that Sakai and Nagai (1977) print, for nine panels on springs with r = 30. */
final class BoxDistortion extends Topic {
    private static final Check.Source PAPER = new Check.Source(Check.Kind.PUBLISHED, "Sakai and Nagai 1977, 3(5)c");

    /** Half a unit in the last of their three digits. */
    private static final double ROUNDING = 0.00005;

    private static final double SIDE = 2000;
    private static final double WALL = 12;
    private static final double SPACING = 15_000;

    /** E Iw of a square tube, whose corners warp by a quarter of its enclosed area. */
    private static final double RIGIDITY = 200_000 * Math.pow(SIDE * SIDE / 4, 2) * 4 * SIDE * WALL / 3;

    BoxDistortion() {
        super("Box girder distortion");
    }

    @Override
    void study() {
        compare("uniform load: V E Iw / (pV LD^4)", 0.0359, "distributed", 4);
        compare("point load: V E Iw / (PV LD^3)", 0.0324, "point", 3);
    }

    /** Under a unit load, which in a rectangle drives the distortion with the width as its lever. */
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
        double ours = box.value("distortion_angle").orElseThrow() * RIGIDITY / (SIDE * Math.pow(SPACING, power));
        checks.add(PAPER.check("box at r = 30, " + name, printed, ours, ROUNDING / printed));
    }
}
