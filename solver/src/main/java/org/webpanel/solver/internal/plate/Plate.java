package org.webpanel.solver.internal.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.model.internal.member.BeamSection;
import org.webpanel.model.internal.member.MemberRatios;
import org.webpanel.model.internal.member.Outstand;
import org.webpanel.model.internal.member.PanelRow;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Flange;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Stiffener;
import org.webpanel.solver.Support;
import org.webpanel.solver.WeldLine;

/**
 * All that the stiffness of a panel or a girder depends on, once its size and modulus are scaled out. The panel that is
 * analysed runs from x = 0 to its aspect ratio, and any neighbours lie on either side of that.
 *
 * @param flanges the bottom flange and the top one; where there is no flange plate, the member has no area
 * @param stiffeners the longitudinal stiffeners
 * @param transverse the transverse stiffeners from left to right; a lone panel has none
 */
public record Plate(
        double aspect,
        double nu,
        Edges edges,
        List<LineMember> flanges,
        List<LineMember> stiffeners,
        List<LineMember> transverse) {
    /** Stresses jump at a stiffener, so they are read this far to one side of it. */
    public static final double BESIDE = 1e-12;

    public static Plate of(Panel panel) {
        double b = panel.depth();
        List<LineMember> transverse = new ArrayList<>();
        panel.transverse().ifPresent(bar -> {
            Outstand outstand = Outstand.ofBars(bar.width(), bar.thickness(), bar.sides(), panel);
            for (double x : PanelRow.of(panel).stations()) {
                transverse.add(LineMember.of(new Line(Axis.Y, x / b), outstand));
            }
        });
        return new Plate(
                panel.length() / b,
                panel.material().poissonRatio(),
                panel.edges(),
                List.of(flange(panel, Edge.BOTTOM), flange(panel, Edge.TOP)),
                panel.stiffeners().stream()
                        .map(stiffener -> stiffener(panel, stiffener))
                        .toList(),
                List.copyOf(transverse));
    }

    /** A case may override the torsion of a flange plate, which then only stretches and bends. */
    private static LineMember flange(Panel panel, Edge edge) {
        Line line = new Line(Axis.X, edge == Edge.TOP ? 1 : 0);
        Support support = panel.edges().support(edge);
        double chi = support.isClamped() ? 0 : support.chi();
        Optional<Flange> plate = panel.flange(edge);
        MemberRatios ratios =
                plate.map(flange -> MemberRatios.of(flange, panel)).orElse(new MemberRatios(0, 0, 0, 0));
        return panel.transverse().isPresent() && chi == ratios.chi()
                ? LineMember.of(line, Outstand.of(plate.orElseThrow(), panel))
                : new LineMember(line, ratios.delta(), 0, chi, ratios.inPlane());
    }

    private static LineMember stiffener(Panel panel, Stiffener stiffener) {
        Line line = new Line(Axis.X, stiffener.y() / panel.depth());
        return panel.transverse().isPresent() && stiffener instanceof Stiffener.Flat bar
                ? LineMember.of(line, Outstand.ofBars(bar.width(), bar.thickness(), bar.sides(), panel))
                : LineMember.of(line, MemberRatios.of(stiffener, panel));
    }

    public boolean isGirder() {
        return !transverse.isEmpty();
    }

    /** Whether a member on this line is modelled as a plate that stands out from the web. */
    public boolean hasOutstand(Line line) {
        return isGirder()
                && members().stream()
                        .anyMatch(
                                member -> member.warping() > 0 && member.line().equals(line));
    }

    /** Returns the x of the ends of all the panels, from left to right. */
    public double[] stations() {
        return isGirder()
                ? transverse.stream()
                        .mapToDouble(member -> member.line().position())
                        .toArray()
                : new double[] {0, aspect};
    }

    public double start() {
        return isGirder() ? transverse.get(0).line().position() : 0;
    }

    public double end() {
        return isGirder() ? transverse.get(transverse.size() - 1).line().position() : aspect;
    }

    /** Returns the x of the two ends of the stretch that holds the analysed panel and its nearest neighbours. */
    public double[] neighbourhood() {
        double[] stations = stations();
        int own = Arrays.binarySearch(stations, 0);
        return new double[] {stations[Math.max(0, own - 1)], stations[Math.min(stations.length - 1, own + 2)]};
    }

    public BeamSection section() {
        return new BeamSection(membersAlong(Axis.X).stream()
                .map(member ->
                        new BeamSection.Stringer(member.line().position(), member.delta(), member.inPlaneInertia()))
                .toList());
    }

    public List<LineMember> members() {
        return Stream.of(flanges, stiffeners, transverse).flatMap(List::stream).toList();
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
        return !deflects(weld) && edges.support(weld.edge()).isSimple();
    }

    /** Whether a weld is on a stiffener, which bends, and not on an edge that is held. */
    public boolean deflects(WeldLine weld) {
        return weld.stiffener() > 0 || (isGirder() && !weld.isAlongX());
    }

    /** Returns a weld's y, or an end's x. Stresses jump at a stiffener, so its weld lies just inside the sub-panel. */
    public double offset(WeldLine weld) {
        if (weld.stiffener() > 0) {
            return stiffeners.get(weld.stiffener() - 1).line().position()
                    + (weld.edge() == Edge.TOP ? -BESIDE : BESIDE);
        }
        return switch (weld.edge()) {
            case TOP -> 1;
            case RIGHT -> isGirder() ? aspect - BESIDE : aspect;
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
     * Whether a member with no warping stiffness twists against a clamped end or a transverse stiffener. It twists
     * right up to the end, so the moments there depend on the direction of approach, and no smooth function converges
     * to them.
     */
    public boolean hasKinkedCorners() {
        return restrainsTwist() && membersAlong(Axis.X).stream().anyMatch(LineMember::twistsFreely);
    }

    private boolean restrainsTwist() {
        return isGirder() || edges.support(Edge.LEFT).isClamped();
    }

    /** Returns the heights of the corners on the ends: the flanges, and any stiffener that makes a singular one. */
    public double[] cornerLevels() {
        return DoubleStream.concat(
                        DoubleStream.of(0, 1),
                        stiffeners.stream()
                                .filter(member -> isGirder() || (restrainsTwist() && member.twistsFreely()))
                                .mapToDouble(member -> member.line().position()))
                .sorted()
                .toArray();
    }

    /**
     * Whether the membrane stress grows as log r at the corners. It does where a member passes its force to another,
     * and where a straight edge turns against an edge that is not free, since neither takes a reaction in shear.
     */
    public boolean hasSingularMembrane() {
        Set<InPlane> conditions = EnumSet.of(edges.inPlane(Edge.TOP), edges.inPlane(Edge.LEFT));
        return isGirder() || (conditions.contains(InPlane.STRAIGHT) && !conditions.contains(InPlane.FREE));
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
