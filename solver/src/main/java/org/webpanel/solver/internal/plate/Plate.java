package org.webpanel.solver.internal.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.model.internal.member.MemberRatios;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Support;
import org.webpanel.solver.WeldLine;

/**
 * All that the stiffness of a panel depends on, once its size and modulus are scaled out.
 *
 * @param flanges the bottom flange and the top one; where there is no flange plate, the member has no area
 */
public record Plate(double aspect, double nu, Edges edges, List<LineMember> flanges, List<LineMember> stiffeners) {
    public static Plate of(Panel panel) {
        double nu = panel.material().poissonRatio();
        double b = panel.depth();
        return new Plate(
                panel.length() / b,
                nu,
                panel.edges(),
                List.of(flange(panel, Edge.BOTTOM), flange(panel, Edge.TOP)),
                panel.stiffeners().stream()
                        .map(stiffener ->
                                LineMember.of(new Line(Axis.X, stiffener.y() / b), MemberRatios.of(stiffener, panel)))
                        .toList());
    }

    /** The edge's support gives the torsion, since a case may override that of its flange plate. */
    private static LineMember flange(Panel panel, Edge edge) {
        Line line = new Line(Axis.X, edge == Edge.TOP ? 1 : 0);
        Support support = panel.edges().support(edge);
        double chi = twists(support) ? support.chi() : 0;
        return panel.flange(edge)
                .map(flange -> MemberRatios.of(flange, panel))
                .map(plate -> new LineMember(line, plate.delta(), 0, chi, plate.inPlane()))
                .orElse(new LineMember(line, 0, 0, chi, 0));
    }

    public List<LineMember> members() {
        return Stream.concat(flanges.stream(), stiffeners.stream()).toList();
    }

    public List<LineMember> membersAlong(Axis axis) {
        return members().stream().filter(member -> member.line().axis() == axis).toList();
    }

    /** Returns the heights that bound the sub-panels, from 0 to 1. */
    public double[] levels() {
        return DoubleStream.concat(
                        DoubleStream.of(0, 1),
                        stiffeners.stream().mapToDouble(member -> member.line().position()))
                .sorted()
                .toArray();
    }

    /** Returns the depth of the deepest sub-panel, over b. */
    public double deepestSubPanel() {
        double[] levels = levels();
        return IntStream.range(1, levels.length)
                .mapToDouble(k -> levels[k] - levels[k - 1])
                .max()
                .orElseThrow();
    }

    /** Lists the four edges, and then both sides of each stiffener. */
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

    /** Returns a weld's y, or an end's x. Stresses jump at a stiffener, so its weld lies just inside the sub-panel. */
    public double offset(WeldLine weld) {
        if (weld.stiffener() > 0) {
            return stiffeners.get(weld.stiffener() - 1).line().position() + (weld.edge() == Edge.TOP ? -1e-12 : 1e-12);
        }
        return switch (weld.edge()) {
            case TOP -> 1;
            case RIGHT -> aspect;
            case BOTTOM, LEFT -> 0;
        };
    }

    public Line line(WeldLine weld) {
        return new Line(weld.isAlongX() ? Axis.X : Axis.Y, offset(weld));
    }

    /** Returns the points at these positions along a weld. */
    public Grid on(WeldLine weld, double[] positions) {
        return line(weld).at(positions);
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
     * Returns the heights of the corners on the ends: the flanges, and any stiffener that twists against a clamped end.
     */
    public double[] cornerLevels() {
        boolean clamped = edges.support(Edge.LEFT).isClamped();
        return DoubleStream.concat(
                        DoubleStream.of(0, 1),
                        stiffeners.stream()
                                .filter(member -> clamped && member.chi() > 0)
                                .mapToDouble(member -> member.line().position()))
                .sorted()
                .toArray();
    }

    private static boolean twists(Support support) {
        return !support.isClamped() && !support.isSimple();
    }

    /** Whether two straight edges meet. Neither carries a reaction in shear, and the membrane stress grows as log r. */
    public boolean hasSingularMembrane() {
        return edges.inPlane(Edge.TOP) == InPlane.STRAIGHT && edges.inPlane(Edge.LEFT) == InPlane.STRAIGHT;
    }

    /** Moves any point on a weld that is nearer to a corner than the gap out to that distance. */
    public Grid clearOfCorners(WeldLine weld, Grid onWeld, double gap) {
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

    /** The moment in a weld is read no nearer to a corner than this. */
    public double weldClearance() {
        return hasKinkedCorners() ? stressClearance() : 0;
    }

    /** No stress is read nearer to a singular corner than this. Within a few thicknesses plate theory fails anyway. */
    public double stressClearance() {
        return hasKinkedCorners() || hasSingularMembrane() ? 0.01 * Math.min(1, aspect) : 0;
    }
}
