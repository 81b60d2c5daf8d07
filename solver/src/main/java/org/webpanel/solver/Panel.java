package org.webpanel.solver;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.webpanel.solver.internal.Numbers;
import org.webpanel.solver.internal.plate.Member;
import org.webpanel.solver.internal.plate.Plate;

/** A rectangular web panel: x runs along the girder from 0 to a, and y from the bottom flange to the top one at b. */
public final class Panel {
    private static final double LARGEST_ASPECT = 20;

    private static final int MOST_STIFFENERS = 3;

    /** The least depth of a sub-panel, over b. */
    private static final double NARROWEST = 0.02;

    private final double length;
    private final double depth;
    private final double thickness;
    private final Material material;
    private final Edges edges;
    private final List<Imperfection> imperfections;
    private final Map<Edge, Flange> flanges;
    private final List<Stiffener> stiffeners;
    private final double residualCompression;

    private Panel(Builder builder) {
        length = Require.positive("panel.length", builder.length);
        depth = Require.positive("panel.depth", builder.depth);
        thickness = Require.positive("panel.thickness", builder.thickness);
        String units = " (a bare number is in mm)";
        Require.that(depth > thickness, "panel.depth", "must exceed the thickness" + units, depth);
        Require.that(length > thickness, "panel.length", "must exceed the thickness" + units, length);
        Require.that(
                Math.max(length / depth, depth / length) <= LARGEST_ASPECT * (1 + 1e-12),
                "panel.length",
                "must be from 1/20 to 20 times the depth" + units,
                length);
        material = builder.material;
        imperfections = List.copyOf(builder.imperfections);
        flanges = Map.copyOf(builder.flanges);
        stiffeners = List.copyOf(builder.stiffeners);
        residualCompression = builder.residualCompression;
        checkMembers();
        checkResidualStress();
        edges = builder.edges.withFlangesUnlessChosen(ownSupport(Edge.TOP), ownSupport(Edge.BOTTOM));
    }

    private Support ownSupport(Edge edge) {
        return flange(edge)
                .map(flange -> new Support(Member.of(flange, 0, depth, thickness, material.poissonRatio())
                        .chi()))
                .orElse(Support.CLAMPED);
    }

    private void checkMembers() {
        for (Edge edge : List.of(Edge.TOP, Edge.BOTTOM)) {
            flange(edge)
                    .ifPresent(flange ->
                            checkStrip("flange." + WeldLine.of(edge).name(), flange.width(), flange.thickness()));
        }
        Require.that(
                stiffeners.size() <= MOST_STIFFENERS,
                "stiffener",
                "the number of stiffeners must be at most 3",
                stiffeners.size());
        double least = Math.max(NARROWEST * depth, thickness) * (1 - 1e-9);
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
                checkStrip(key, flat.width(), flat.thickness());
            }
        }
    }

    /** These bounds are far outside practice, and catch a size in other units. */
    private void checkStrip(String key, double width, double gauge) {
        Require.that(
                width > thickness && width <= 20 * depth,
                key + ".width",
                "must be from the web's thickness to 20 times its depth (a bare number is in mm)",
                width);
        Require.that(
                gauge >= thickness / 20 && gauge <= depth,
                key + ".thickness",
                "must be from 1/20 of the web's thickness to its depth (a bare number is in mm)",
                gauge);
    }

    private void checkResidualStress() {
        String key = "residual.compression";
        Require.that(
                Require.finite(key, residualCompression) >= 0,
                key,
                "must be zero or more; compression is positive",
                residualCompression);
        if (residualCompression > 0) {
            double yieldStress = material.yieldStress()
                    .orElseThrow(() -> new InvalidInputException(
                            key,
                            "is balanced by tension at yield, but the case has no"
                                    + " yield stress; add yield under [material]"));
            Require.that(residualCompression < yieldStress, key, "must be below the yield stress", residualCompression);
        }
    }

    /** Starts a flat steel panel with the default edges; its three sizes must be set. */
    public static Builder builder() {
        return new Builder();
    }

    /** The length a. */
    public double length() {
        return length;
    }

    /** The depth b, between the flanges. */
    public double depth() {
        return depth;
    }

    public double thickness() {
        return thickness;
    }

    public Material material() {
        return material;
    }

    public Edges edges() {
        return edges;
    }

    public List<Imperfection> imperfections() {
        return imperfections;
    }

    /** The plate at {@code TOP} or {@code BOTTOM}, if there is one. */
    public Optional<Flange> flange(Edge edge) {
        return Optional.ofNullable(flanges.get(edge));
    }

    public List<Stiffener> stiffeners() {
        return stiffeners;
    }

    /** The welding residual stress between the tension blocks; zero for none. */
    public double residualCompression() {
        return residualCompression;
    }

    /** The four edges, and then both sides of each stiffener. */
    public List<WeldLine> welds() {
        return Plate.of(this).welds();
    }

    /** The reference stress sigma_e. */
    public double eulerStress() {
        return material.eulerStress(depth, thickness);
    }

    /** Collects the parts of a panel. */
    public static final class Builder {
        private double length;
        private double depth;
        private double thickness;
        private Material material = Material.steel();
        private Edges edges = Edges.defaults();
        private final List<Imperfection> imperfections = new ArrayList<>();
        private final Map<Edge, Flange> flanges = new EnumMap<>(Edge.class);
        private final List<Stiffener> stiffeners = new ArrayList<>();
        private double residualCompression;

        private Builder() {}

        public Builder length(double value) {
            length = value;
            return this;
        }

        public Builder depth(double value) {
            depth = value;
            return this;
        }

        public Builder thickness(double value) {
            thickness = value;
            return this;
        }

        public Builder material(Material value) {
            material = value;
            return this;
        }

        public Builder edges(Edges value) {
            edges = value;
            return this;
        }

        /** Adds one part to the unloaded shape. */
        public Builder imperfection(Imperfection part) {
            imperfections.add(part);
            return this;
        }

        /** Sets the plate at {@code TOP} or {@code BOTTOM}. */
        public Builder flange(Edge edge, Flange plate) {
            if (!edge.isFlange()) {
                throw new InvalidInputException("flange", "must be at the top or the bottom");
            }
            flanges.put(edge, plate);
            return this;
        }

        /** Adds one of at most three. */
        public Builder stiffener(Stiffener stiffener) {
            stiffeners.add(stiffener);
            return this;
        }

        /** Sets the uniform welding compression, which a block at yield beside each flange balances. */
        public Builder residualCompression(double stress) {
            residualCompression = stress;
            return this;
        }

        /** Checks the parts, and throws {@link InvalidInputException} for one that is missing or impossible. */
        public Panel build() {
            return new Panel(this);
        }
    }
}
