package org.webpanel.solver;

import java.util.List;
import org.webpanel.model.internal.Numbers;

/** These limits refuse a panel whose parts are impossible, or do not fit together. */
record PanelLimits(Panel panel) {
    private static final double LARGEST_ASPECT = 20;

    private static final int MOST_STIFFENERS = 3;
    private static final int MOST_NEIGHBOURS = 100;
    private static final String UNITS = " (a bare number is in mm)";

    /** A sub-panel must be at least this fraction of the web's depth. */
    private static final double NARROWEST = 0.02;

    void check(boolean hasNeighbours) {
        checkSizes();
        checkMembers();
        checkResidualStress();
        if (hasNeighbours && panel.transverse().isEmpty()) {
            throw new InvalidInputException(
                    "neighbours",
                    "needs a stiffener between the panels; add [transverse] with its width and thickness");
        }
        panel.transverse().ifPresent(this::checkGirder);
    }

    private void checkGirder(TransverseStiffener stiffener) {
        checkBar("transverse", stiffener.width(), stiffener.thickness());
        for (Edge edge : List.of(Edge.TOP, Edge.BOTTOM)) {
            String name = WeldLine.of(edge).name();
            Flange flange = panel.flange(edge)
                    .orElseThrow(() -> new InvalidInputException(
                            "transverse",
                            "is welded to both flanges, but the " + name + " one is missing; add [flange." + name
                                    + "] with its width and thickness"));

            Require.that(
                    stiffener.width() <= flange.width() / 2 * (1 + 1e-9),
                    "transverse.width",
                    "is one bar's outstand from the web, and must fit on the " + name + " flange, so it may be at most "
                            + Numbers.brief(flange.width() / 2) + " mm; narrow the bar or widen the flange",
                    stiffener.width());
        }
        for (Edge side : List.of(Edge.LEFT, Edge.RIGHT)) {
            String key = "neighbours." + WeldLine.of(side).name();
            List<Neighbour> neighbours = panel.neighbours(side);
            Require.that(
                    neighbours.size() <= MOST_NEIGHBOURS,
                    key,
                    "may hold at most " + MOST_NEIGHBOURS + " panels",
                    neighbours.size());
            for (int k = 0; k < neighbours.size(); k++) {
                checkLength(key + "." + (k + 1) + ".length", neighbours.get(k).length());
            }
        }
    }

    /** The girder's own stiffeners and neighbours decide how its panel ends are held. */
    void checkEnds(Edges edges) {
        if (panel.transverse().isPresent() && edges.support(Edge.LEFT).isClamped()) {
            throw new InvalidInputException(
                    "edges.ends", "contradicts [transverse], whose stiffeners and neighbours hold the ends; remove it");
        }
    }

    private void checkLength(String key, double length) {
        Require.that(length > panel.thickness(), key, "must exceed the thickness" + UNITS, length);
        Require.that(
                Math.max(length / panel.depth(), panel.depth() / length) <= LARGEST_ASPECT * (1 + 1e-12),
                key,
                "must be from 1/20 to 20 times the depth" + UNITS,
                length);
    }

    private void checkSizes() {
        double length = Require.positive("panel.length", panel.length());
        double depth = Require.positive("panel.depth", panel.depth());
        double thickness = Require.positive("panel.thickness", panel.thickness());
        Require.that(depth > thickness, "panel.depth", "must exceed the thickness" + UNITS, depth);
        checkLength("panel.length", length);
    }

    private void checkMembers() {
        double depth = panel.depth();
        List<Stiffener> stiffeners = panel.stiffeners();
        for (Edge edge : List.of(Edge.TOP, Edge.BOTTOM)) {
            panel.flange(edge)
                    .ifPresent(flange ->
                            checkBar("flange." + WeldLine.of(edge).name(), flange.width(), flange.thickness()));
        }
        Require.that(
                stiffeners.size() <= MOST_STIFFENERS,
                "stiffener",
                "the number of stiffeners must be at most 3",
                stiffeners.size());
        double least = Math.max(NARROWEST * depth, panel.thickness()) * (1 - 1e-9);
        for (int k = 0; k < stiffeners.size(); k++) {
            String key = "stiffener." + (k + 1);
            double y = stiffeners.get(k).y();
            Require.that(
                    y >= least && y <= depth - least,
                    key + ".y",
                    "must be inside the web, from " + Numbers.brief(least) + " to " + Numbers.brief(depth - least)
                            + " mm above the bottom flange, as in \"0.8 b\"",
                    y);
            for (int other = 0; other < k; other++) {
                Require.that(
                        Math.abs(y - stiffeners.get(other).y()) >= least,
                        key + ".y",
                        "must be at least " + Numbers.brief(least) + " mm from stiffener " + (other + 1),
                        y);
            }
            if (stiffeners.get(k) instanceof Stiffener.Flat flat) {
                checkBar(key, flat.width(), flat.thickness());
            }
        }
    }

    /** These bounds are far outside practice, and catch a size in other units. */
    private void checkBar(String key, double width, double thickness) {
        Require.that(
                width > panel.thickness() && width <= 20 * panel.depth(),
                key + ".width",
                "must be from the web's thickness to 20 times its depth (a bare number is in mm)",
                width);
        Require.that(
                thickness >= panel.thickness() / 20 && thickness <= panel.depth(),
                key + ".thickness",
                "must be from 1/20 of the web's thickness to its depth (a bare number is in mm)",
                thickness);
    }

    private void checkResidualStress() {
        String key = "residual.compression";
        double compression = panel.residualCompression();
        Require.that(
                Require.finite(key, compression) >= 0,
                key,
                "must be zero or more; compression is positive",
                compression);
        if (compression > 0) {
            double yieldStress = panel.material()
                    .yieldStress()
                    .orElseThrow(() -> new InvalidInputException(
                            key,
                            "is balanced by tension at yield, but the case has no"
                                    + " yield stress; add yield under [material]"));
            Require.that(compression < yieldStress, key, "must be below the yield stress", compression);
        }
    }
}
