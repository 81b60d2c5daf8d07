package org.webpanel.girder.internal.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A web or a box's flange between two transverse stiffeners.
 *
 * @param depth B, across the direct stress
 * @param length a, along it
 */
public record StiffenedPlate(double depth, double thickness, double length, List<Rib> ribs, Steel steel) {
    /** The part between two neighbouring edges or ribs, by their distances from the first edge. */
    public record Bay(double from, double to) {
        public double depth() {
            return to - from;
        }
    }

    public StiffenedPlate {
        ribs = ribs.stream().sorted(Comparator.comparingDouble(Rib::position)).toList();
    }

    public double area() {
        return depth * thickness;
    }

    public double aspect() {
        return length / depth;
    }

    public double depthRatio() {
        return depth / thickness;
    }

    /** The slenderness beta of JSCE 9.84. */
    public double slenderness() {
        return depthRatio() * steel.rootYieldStrain();
    }

    public double rigidity() {
        return steel.rigidity(thickness);
    }

    /** From the first edge. */
    public List<Bay> bays() {
        return IntStream.rangeClosed(0, ribs.size())
                .mapToObj(k -> new Bay(
                        k == 0 ? 0 : ribs.get(k - 1).position(),
                        k == ribs.size() ? depth : ribs.get(k).position()))
                .toList();
    }

    /** The ribs that the rules for bending count: those in the first half of the depth. */
    public List<Rib> compressedRibs() {
        return ribs.stream().filter(rib -> rib.position() < depth / 2).toList();
    }

    /** Seen from the other edge. */
    public StiffenedPlate mirrored() {
        return new StiffenedPlate(
                depth,
                thickness,
                length,
                ribs.stream().map(rib -> rib.mirrored(depth)).toList(),
                steel);
    }
}
