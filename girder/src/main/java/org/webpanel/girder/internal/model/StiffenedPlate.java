package org.webpanel.girder.internal.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.webpanel.model.internal.PlateSection;
import org.webpanel.model.internal.member.MemberRatios;
import org.webpanel.solver.Panel;

/**
 * A stiffened plate is a web, or a box's flange, between two transverse stiffeners.
 *
 * @param depth the size B across the direct stress
 * @param length the size a along the direct stress
 */
public record StiffenedPlate(double depth, double thickness, double length, List<Rib> ribs, DesignSteel steel) {
    /** A sub-panel lies between neighbouring edges or ribs, at these distances from the first edge. */
    public record SubPanel(double from, double to) {
        public double depth() {
            return to - from;
        }
    }

    /** A rib places a longitudinal stiffener at a distance from the plate's first edge, the more compressed one. */
    public record Rib(double position, MemberRatios ratios) {
        /** A box's ribs are given by their sizes, and have no torsional stiffness. */
        public static Rib of(double position, double inertia, double area, PlateSection plate) {
            return new Rib(position, new MemberRatios(plate.delta(area), plate.gamma(inertia), 0, 0));
        }
    }

    /** The top flange is the first edge of a panel's web. */
    public static StiffenedPlate of(Panel panel, double shearModulus) {
        List<Rib> ribs = panel.stiffeners().stream()
                .map(stiffener -> new Rib(panel.depth() - stiffener.y(), MemberRatios.of(stiffener, panel)))
                .toList();
        return new StiffenedPlate(
                panel.depth(),
                panel.thickness(),
                panel.length(),
                ribs,
                new DesignSteel(panel.material(), shearModulus));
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

    /** JSCE equation 9.84 defines the slenderness beta. */
    public double slenderness() {
        return depthRatio() * steel.rootYieldStrain();
    }

    public double rigidity() {
        return steel.plate(depth, thickness).rigidity(steel.modulus());
    }

    /** A stiffener with gamma = E I / B D has this second moment of area I. */
    public double inertia(double gamma) {
        return gamma * (depth * rigidity()) / steel.modulus();
    }

    /** The sub-panels are listed from the first edge. */
    public List<SubPanel> subPanels() {
        return IntStream.rangeClosed(0, ribs.size())
                .mapToObj(k -> new SubPanel(
                        k == 0 ? 0 : ribs.get(k - 1).position(),
                        k == ribs.size() ? depth : ribs.get(k).position()))
                .toList();
    }

    /** The rules for bending count only the ribs in the first half of the depth. */
    public List<Rib> compressedRibs() {
        return ribs.stream().filter(rib -> rib.position() < depth / 2).toList();
    }

    /** The other edge becomes the first. */
    public StiffenedPlate mirrored() {
        return new StiffenedPlate(
                depth,
                thickness,
                length,
                ribs.stream()
                        .map(rib -> new Rib(depth - rib.position(), rib.ratios()))
                        .toList(),
                steel);
    }
}
