package org.webpanel.solver.internal.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Support;
import org.webpanel.solver.WeldLine;

/**
 * All that the stiffness of a panel depends on, once size and modulus are scaled out.
 *
 * @param flanges the flange plates that there are; their torsion acts through the edges' supports
 */
public record Plate(double aspect, double nu, Edges edges, List<Member> flanges, List<Member> stiffeners) {
    /** A bare plate. */
    public Plate(double aspect, double nu, Edges edges) {
        this(aspect, nu, edges, List.of(), List.of());
    }

    public static Plate of(Panel panel) {
        double nu = panel.material().poissonRatio();
        double b = panel.depth();
        double t = panel.thickness();
        List<Member> flanges = new ArrayList<>();
        panel.flange(Edge.BOTTOM).ifPresent(flange -> flanges.add(Member.of(flange, 0, b, t, nu)));
        panel.flange(Edge.TOP).ifPresent(flange -> flanges.add(Member.of(flange, 1, b, t, nu)));
        return new Plate(
                panel.length() / b,
                nu,
                panel.edges(),
                List.copyOf(flanges),
                panel.stiffeners().stream()
                        .map(stiffener -> Member.of(stiffener, b, t, nu))
                        .toList());
    }

    List<Member> members() {
        return Stream.concat(flanges.stream(), stiffeners.stream()).toList();
    }

    /** The heights that bound the sub-panels, from 0 to 1. */
    public double[] levels() {
        return DoubleStream.concat(DoubleStream.of(0, 1), stiffeners.stream().mapToDouble(Member::y))
                .sorted()
                .toArray();
    }

    /** Over b. */
    public double deepestSubPanel() {
        double[] levels = levels();
        return IntStream.range(1, levels.length)
                .mapToDouble(k -> levels[k] - levels[k - 1])
                .max()
                .orElseThrow();
    }

    /** The four edges, and then both sides of each stiffener. */
    public List<WeldLine> welds() {
        List<WeldLine> welds = new ArrayList<>();
        Arrays.stream(Edge.values()).map(WeldLine::of).forEach(welds::add);
        for (int number = 1; number <= stiffeners.size(); number++) {
            welds.add(WeldLine.above(number));
            welds.add(WeldLine.below(number));
        }
        return List.copyOf(welds);
    }

    /** Whether a weld is on a simple support, and so has no moment. */
    public boolean isPinned(WeldLine weld) {
        return weld.stiffener() == 0 && edges.support(weld.edge()).isSimple();
    }

    /** A weld's y, or an end's x. A stiffener's is just inside the sub-panel, since stresses jump at its line. */
    public double offset(WeldLine weld) {
        if (weld.stiffener() > 0) {
            return stiffeners.get(weld.stiffener() - 1).y() + (weld.edge() == Edge.TOP ? -1e-12 : 1e-12);
        }
        return switch (weld.edge()) {
            case TOP -> 1;
            case RIGHT -> aspect;
            case BOTTOM, LEFT -> 0;
        };
    }

    /** The points at these positions along a weld. */
    public Grid on(WeldLine weld, double[] positions) {
        double[] across = {offset(weld)};
        return weld.isAlongX() ? new Grid(positions, across) : new Grid(across, positions);
    }

    /**
     * Whether a twisting member meets a clamped end. The member twists right up to the end and the end cannot, so the
     * moments there depend on the direction of approach, and no smooth function converges to them.
     */
    public boolean hasKinkedCorners() {
        return edges.support(Edge.LEFT).isClamped()
                && (twists(edges.support(Edge.TOP)) || twists(edges.support(Edge.BOTTOM)) || hasKinkedStiffeners());
    }

    private boolean hasKinkedStiffeners() {
        return cornerLevels().length > 2;
    }

    /**
     * The heights at which the ends have a corner: the flanges, and any stiffener that twists against a clamped end.
     */
    public double[] cornerLevels() {
        boolean clamped = edges.support(Edge.LEFT).isClamped();
        return DoubleStream.concat(
                        DoubleStream.of(0, 1),
                        stiffeners.stream()
                                .filter(member -> clamped && member.chi() > 0)
                                .mapToDouble(Member::y))
                .sorted()
                .toArray();
    }

    static boolean twists(Support support) {
        return !support.isClamped() && !support.isSimple();
    }

    /** Whether two straight edges meet. Neither carries a reaction in shear, and the membrane stress grows as log r. */
    public boolean hasSingularMembrane() {
        return edges.inPlane(Edge.TOP) == InPlane.STRAIGHT && edges.inPlane(Edge.LEFT) == InPlane.STRAIGHT;
    }

    /** Points on a weld, with those nearer than the gap to a corner moved out to it. */
    Grid clearOfCorners(WeldLine weld, Grid onWeld, double gap) {
        if (gap == 0) {
            return onWeld;
        }
        if (weld.isAlongX()) {
            return onWeld.clampedTo(gap, 0, aspect - gap, 1);
        }
        double[] y = onWeld.clampedTo(0, gap, aspect, 1 - gap).y();
        for (double line : Arrays.stream(cornerLevels())
                .filter(level -> level > 0 && level < 1)
                .toArray()) {
            Arrays.setAll(y, k -> Math.abs(y[k] - line) < gap ? line + Math.copySign(gap, y[k] - line) : y[k]);
        }
        return new Grid(onWeld.x(), y);
    }

    /** How far from a corner the moment in a weld is read. */
    public double weldClearance() {
        return hasKinkedCorners() ? stressClearance() : 0;
    }

    /** How far from a corner any stress is read: a few thicknesses, within which plate theory fails anyway. */
    public double stressClearance() {
        return hasKinkedCorners() || hasSingularMembrane() ? 0.01 * Math.min(1, aspect) : 0;
    }
}
