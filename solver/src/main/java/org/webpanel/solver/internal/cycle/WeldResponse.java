package org.webpanel.solver.internal.cycle;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.Lazy;
import org.webpanel.solver.internal.algebra.Vectors;
import org.webpanel.solver.internal.path.Equilibria;
import org.webpanel.solver.internal.plate.CondensedPlate;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.PlateState;

/**
 * The stress at every weld point for every load in a span. Where the panel snaps, the stress depends on the way that
 * the load came, so there are several branches, each leading to another at its ends.
 */
public final class WeldResponse {
    private final WeldPoints points;
    private final List<Branch> branches;

    private final boolean bifurcates;
    private final double entry;
    private final Lazy<List<List<StressCurve>>> curves;

    private WeldResponse(
            WeldPoints points, List<Branch> branches, boolean bifurcates, LoadSpan span, double tolerance) {
        this.points = points;
        this.branches = List.copyOf(branches);
        this.bifurcates = bifurcates;
        entry = span.entry();
        List<BranchTable> tables = branches.stream()
                .map(branch -> new BranchTable(branch, points::stresses, span, tolerance))
                .toList();
        curves = new Lazy<>(() -> IntStream.range(0, points.all().size())
                .mapToObj(point ->
                        tables.stream().map(table -> table.curve(point)).toList())
                .toList());
    }

    /**
     * Takes the path to the full load.
     *
     * @throws Leg.Unfinished if some load of the span cannot be reached
     */
    public static WeldResponse of(
            CondensedPlate plate, Equilibria main, LoadSpan span, WeldPoints points, Analysis analysis) {
        Branches branches = new Branches(plate, main, span, analysis.steps());
        return new WeldResponse(points, branches.all, branches.bifurcates(), span, analysis.tolerance());
    }

    /** For a theory that gives the one state at any load directly. */
    public static WeldResponse of(
            DoubleFunction<PlateState> states, LoadSpan span, WeldPoints points, Analysis analysis) {
        double nudge = 1e-4 * span.reach();
        Branch only = new Branch(
                Arrays.stream(Grid.evenly(span.lowest(), span.highest(), analysis.steps()))
                        .distinct()
                        .toArray(),
                load -> new Branch.Nudged(states.apply(load), states.apply(load - Math.copySign(nudge, load))),
                Branch.NONE,
                Branch.NONE);
        return new WeldResponse(points, List.of(only), false, span, analysis.tolerance());
    }

    public WeldPoints points() {
        return points;
    }

    /** One for each branch. Loading from zero reaches the first. */
    public List<StressCurve> curves(int point) {
        return curves.get().get(point);
    }

    /** The load at which loading from zero first enters the span. */
    public double entry() {
        return entry;
    }

    /** The branch that the panel snaps to when the load leaves this one upwards or downwards; -1 if it cannot leave. */
    public int next(int branch, boolean upwards) {
        return upwards ? branches.get(branch).above() : branches.get(branch).below();
    }

    public boolean snaps() {
        return branches.size() > 1;
    }

    public boolean bifurcates() {
        return bifurcates;
    }

    /** The states at the ends of every branch. */
    public List<PlateState> extremes() {
        return branches.stream()
                .flatMap(branch -> DoubleStream.of(branch.loads()[0], branch.loads()[branch.loads().length - 1])
                        .distinct()
                        .mapToObj(load -> branch.at().apply(load).state()))
                .toList();
    }

    public PlateState stateAt(int branch, double load) {
        return branches.get(branch).at().apply(load).state();
    }

    /** The welds that breathing bends: all but those on simple supports. If there are none, the top one stands in. */
    public List<WeldLine> judgedWelds() {
        Plate plate = points.plate();
        List<WeldLine> bent =
                plate.welds().stream().filter(weld -> !plate.isPinned(weld)).toList();
        return bent.isEmpty() ? List.of(WeldLine.of(Edge.TOP)) : bent;
    }

    /** At each of a weld's points, the greatest stress less the least, over all branches. */
    public double[] envelope(WeldLine weld) {
        return points.on(weld).mapToDouble(this::envelope).toArray();
    }

    public double envelope(int point) {
        DoubleSummaryStatistics stresses = new DoubleSummaryStatistics();
        curves(point).forEach(curve -> curve.sweep(stresses));
        return stresses.getMax() - stresses.getMin();
    }

    /** A range so far below the stresses at the panel's ends that it needs no digits of its own. */
    public double negligible() {
        return 0.1 * Vectors.largest(envelope(WeldLine.of(Edge.LEFT)));
    }
}
