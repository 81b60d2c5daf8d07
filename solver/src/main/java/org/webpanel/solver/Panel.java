package org.webpanel.solver;

import java.util.ArrayList;
import java.util.List;

/** A rectangular web panel: x runs along the girder from 0 to a, and y from the bottom flange to the top one at b. */
public final class Panel {
    private static final double LARGEST_ASPECT = 20;

    private final double length;
    private final double depth;
    private final double thickness;
    private final Material material;
    private final Edges edges;
    private final List<Imperfection> imperfections;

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
        edges = builder.edges;
        imperfections = List.copyOf(builder.imperfections);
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

        /** Checks the parts, and throws {@link InvalidInputException} for one that is missing or impossible. */
        public Panel build() {
            return new Panel(this);
        }
    }
}
