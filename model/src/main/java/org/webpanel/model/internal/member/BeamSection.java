package org.webpanel.model.internal.member;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Stiffener;

/**
 * The girder's cross-section as beam theory sees it. Each flange and longitudinal stiffener has its area on its own
 * line of the web, as in the finite elements. Heights are in b, areas in b t and second moments in b³ t.
 */
public record BeamSection(List<Stringer> stringers) {
    /** A flange or a longitudinal stiffener, with the second moment of area about its own centre. */
    public record Stringer(double y, double area, double inertia) {}

    public static BeamSection of(Panel panel) {
        List<Stringer> stringers = new ArrayList<>();
        for (Edge edge : List.of(Edge.BOTTOM, Edge.TOP)) {
            panel.flange(edge)
                    .map(flange -> MemberRatios.of(flange, panel))
                    .ifPresent(flange ->
                            stringers.add(new Stringer(edge == Edge.TOP ? 1 : 0, flange.delta(), flange.inPlane())));
        }
        for (Stiffener stiffener : panel.stiffeners()) {
            MemberRatios ratios = MemberRatios.of(stiffener, panel);
            stringers.add(new Stringer(stiffener.y() / panel.depth(), ratios.delta(), ratios.inPlane()));
        }
        return new BeamSection(List.copyOf(stringers));
    }

    private double sum(ToDoubleFunction<Stringer> property) {
        return stringers.stream().mapToDouble(property).sum();
    }

    public double neutralAxis() {
        return (0.5 + sum(part -> part.area * part.y)) / (1 + sum(Stringer::area));
    }

    public double inertia() {
        double axis = neutralAxis();
        return 1.0 / 12
                + (0.5 - axis) * (0.5 - axis)
                + sum(part -> part.inertia + part.area * (part.y - axis) * (part.y - axis));
    }

    /** Returns the stress at the bottom flange over that at the top, under a moment alone. */
    public double stressRatio() {
        return -neutralAxis() / (1 - neutralAxis());
    }

    /** Returns the shear stress Q V / I t at a height in the web, over the mean shear stress V / b t. */
    public double shearShape(double y) {
        double axis = neutralAxis();
        return (y * (axis - y / 2) + sum(part -> part.y < y ? part.area * (axis - part.y) : 0)) / inertia();
    }

    /** Returns the stress, tension positive, that a mean shear stress of 1 adds at a height for each b along x. */
    public double stressGradient(double y) {
        return (y - neutralAxis()) / inertia();
    }

    /** Returns the load that a sagging moment in N mm and a shear force in N put on a panel. */
    public static Load loadOf(Panel panel, double moment, double shear) {
        BeamSection section = of(panel);
        double web = panel.depth() * panel.thickness();
        return new Load(
                moment * section.stressGradient(1) / (web * panel.depth()), section.stressRatio(), 0 - shear / web);
    }

    /** Returns the sagging moment of a load about the neutral axis, in N mm. */
    public static double momentOf(Panel panel, Load load) {
        return load.sigma()
                * (1 - load.psi())
                * of(panel).inertia()
                * panel.depth()
                * panel.depth()
                * panel.thickness();
    }

    /** Returns the stresses at a distance, in b, to the right of the place where a load is given. */
    public Load loadAt(Load load, double distance) {
        double top = load.sigma() - load.tau() * distance * stressGradient(1);
        double bottom = load.sigma() * load.psi() - load.tau() * distance * stressGradient(0);
        // A load is given by its ratio to the top stress, which therefore may not vanish unless both do.
        double sigma = Math.abs(top) > 1e-9 * Math.abs(bottom) ? top : 1e-9 * Math.abs(bottom);
        return Math.abs(sigma) < 1e-12
                ? new Load(0, load.psi(), load.tau(), load.pressure())
                : new Load(
                        sigma,
                        Math.abs(bottom) < 1e-12 * Math.abs(sigma) ? 0 : bottom / sigma,
                        load.tau(),
                        load.pressure());
    }
}
