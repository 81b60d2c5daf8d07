package org.webpanel.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.webpanel.model.internal.FlatBar;
import org.webpanel.model.internal.PlateSection;

/** A web panel is a rectangle: x runs along the girder from 0 to a, and y from the bottom flange up to b. */
public final class Panel {
    /** Every input of a panel belongs here and is immutable, so that a copy is complete without listing them. */
    private static final class Parts implements Cloneable {
        double length;
        double depth;
        double thickness;
        Material material = Material.steel();
        Edges edges = Edges.defaults();
        List<Imperfection> imperfections = List.of();
        Map<Edge, Flange> flanges = Map.of();
        List<Stiffener> stiffeners = List.of();
        double residualCompression;
        Optional<TransverseStiffener> transverse = Optional.empty();
        Map<Edge, List<Neighbour>> neighbours = Map.of();

        Parts copy() {
            try {
                return (Parts) clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

    private final Parts parts;
    private final Edges edges;

    private Panel(Parts parts) {
        this.parts = parts;
        new PanelLimits(this).check(!parts.neighbours.isEmpty());
        new PanelLimits(this).checkEnds(parts.edges);
        edges = parts.edges.withFlangesUnlessChosen(flangeSupport(Edge.TOP), flangeSupport(Edge.BOTTOM));
    }

    private Support flangeSupport(Edge edge) {
        PlateSection web = new PlateSection(depth(), thickness(), material().poissonRatio());
        return flange(edge)
                .map(flange -> new Support(web.chi(new FlatBar(flange.width(), flange.thickness()).torsionConstant())))
                .orElse(Support.CLAMPED);
    }

    /** Starts a flat steel panel with the default edges. Its length, depth and thickness must be set. */
    public static Builder builder() {
        return new Builder(new Parts());
    }

    /** Starts a builder that holds all the parts of this panel, to make a panel that differs in some of them. */
    public Builder toBuilder() {
        return new Builder(parts.copy());
    }

    /** Returns the length a, along the girder. */
    public double length() {
        return parts.length;
    }

    /** Returns the depth b, between the flanges. */
    public double depth() {
        return parts.depth;
    }

    public double thickness() {
        return parts.thickness;
    }

    public Material material() {
        return parts.material;
    }

    public Edges edges() {
        return edges;
    }

    public List<Imperfection> imperfections() {
        return parts.imperfections;
    }

    /** Returns the flange plate at {@code TOP} or {@code BOTTOM}, if there is one. */
    public Optional<Flange> flange(Edge edge) {
        return Optional.ofNullable(parts.flanges.get(edge));
    }

    public List<Stiffener> stiffeners() {
        return parts.stiffeners;
    }

    /** Returns the stiffener at each end of every panel, if this panel is part of a girder. */
    public Optional<TransverseStiffener> transverse() {
        return parts.transverse;
    }

    /**
     * Returns the panels on the {@code LEFT} or the {@code RIGHT}, nearest first. Unless they were set, a girder has
     * one flat panel of the same length on each side. A lone panel has none.
     */
    public List<Neighbour> neighbours(Edge side) {
        return parts.transverse.isEmpty() || side.isFlange()
                ? List.of()
                : parts.neighbours.getOrDefault(side, List.of(Neighbour.flat(length())));
    }

    /** Returns the residual compression from welding between the tension blocks, or zero if there is none. */
    public double residualCompression() {
        return parts.residualCompression;
    }

    /** Returns the four edges, and then both sides of each stiffener. */
    public List<WeldLine> welds() {
        List<WeldLine> welds =
                new ArrayList<>(Stream.of(Edge.values()).map(WeldLine::of).toList());
        for (int number = 1; number <= stiffeners().size(); number++) {
            welds.add(WeldLine.above(number));
            welds.add(WeldLine.below(number));
        }
        return List.copyOf(welds);
    }

    /** Returns the web's Euler stress sigma_e, which a buckling coefficient multiplies. */
    public double eulerStress() {
        return material().eulerStress(depth(), thickness());
    }

    /** A builder collects the parts of a panel, with sizes in mm. */
    public static final class Builder {
        private final Parts parts;

        private Builder(Parts parts) {
            this.parts = parts;
        }

        private static <T> List<T> appended(List<T> list, T last) {
            return List.copyOf(Stream.concat(list.stream(), Stream.of(last)).toList());
        }

        public Builder length(double value) {
            parts.length = value;
            return this;
        }

        public Builder depth(double value) {
            parts.depth = value;
            return this;
        }

        public Builder thickness(double value) {
            parts.thickness = value;
            return this;
        }

        public Builder material(Material value) {
            parts.material = value;
            return this;
        }

        public Builder edges(Edges value) {
            parts.edges = value;
            return this;
        }

        /** Adds one part to the unloaded shape. */
        public Builder imperfection(Imperfection part) {
            parts.imperfections = appended(parts.imperfections, part);
            return this;
        }

        /** Removes every part of the unloaded shape, which leaves the panel flat. */
        public Builder clearImperfections() {
            parts.imperfections = List.of();
            return this;
        }

        /** Sets the plate at {@code TOP} or {@code BOTTOM}. */
        public Builder flange(Edge edge, Flange plate) {
            if (!edge.isFlange()) {
                throw new InvalidInputException("flange", "must be at the top or the bottom");
            }
            Map<Edge, Flange> flanges = new HashMap<>(parts.flanges);
            flanges.put(edge, plate);
            parts.flanges = Map.copyOf(flanges);
            return this;
        }

        /** Adds a longitudinal stiffener. A panel may have at most three. */
        public Builder stiffener(Stiffener stiffener) {
            parts.stiffeners = appended(parts.stiffeners, stiffener);
            return this;
        }

        /** Makes the panel part of a girder, with this stiffener at each end of every panel. It needs both flanges. */
        public Builder transverse(TransverseStiffener stiffener) {
            parts.transverse = Optional.of(stiffener);
            return this;
        }

        /**
         * Sets the panels on the {@code LEFT} or the {@code RIGHT}, nearest first. With none, the girder ends there.
         */
        public Builder neighbours(Edge side, List<Neighbour> panels) {
            if (side.isFlange()) {
                throw new InvalidInputException("neighbours", "must be on the left or the right");
            }
            Map<Edge, List<Neighbour>> sides = new HashMap<>(parts.neighbours);
            sides.put(side, List.copyOf(panels));
            parts.neighbours = Map.copyOf(sides);
            return this;
        }

        /** Removes the transverse stiffeners and the neighbours, which leaves a lone panel. */
        public Builder clearTransverse() {
            parts.transverse = Optional.empty();
            parts.neighbours = Map.of();
            return this;
        }

        /** Sets the uniform welding compression, which a block at yield beside each flange balances. */
        public Builder residualCompression(double stress) {
            parts.residualCompression = stress;
            return this;
        }

        /** Checks the parts, and throws {@link InvalidInputException} for one that is missing or impossible. */
        public Panel build() {
            return new Panel(parts.copy());
        }
    }
}
