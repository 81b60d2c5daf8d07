package org.webpanel.postprocess.internal.response;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.model.internal.Lazy;
import org.webpanel.solver.Edge;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.state.Branch;
import org.webpanel.solver.internal.state.LoadRange;
import org.webpanel.solver.internal.state.PlateState;

/**
 * The stress at every weld point for every load in a range. Where the panel snaps, the stress depends on the way that
 * the load came, so there are several branches, each leading to another at its ends.
 */
public final class WeldResponse {
    private final WeldPoints points;
    private final List<Branch> branches;

    private final double entry;
    private final Lazy<List<List<StressCurve>>> curves;

    public WeldResponse(WeldPoints points, List<Branch> branches, LoadRange range, double tolerance) {
        this.points = points;
        this.branches = List.copyOf(branches);

        entry = range.entry();
        List<BranchTable> tables = branches.stream()
                .map(branch -> new BranchTable(branch, points::stresses, range, tolerance))
                .toList();
        curves = new Lazy<>(() -> IntStream.range(0, points.all().size())
                .mapToObj(point ->
                        tables.stream().map(table -> table.curve(point)).toList())
                .toList());
    }

    public WeldPoints points() {
        return points;
    }

    /** Returns a curve for each branch. Loading from zero reaches the first. */
    public List<StressCurve> curves(int point) {
        return curves.get().get(point);
    }

    /** Returns the load at which loading from zero first enters the range. */
    public double entry() {
        return entry;
    }

    /** Returns the branch that the panel snaps to when the load leaves this one, or -1 if it cannot leave that way. */
    public int next(int branch, boolean upwards) {
        return upwards ? branches.get(branch).above() : branches.get(branch).below();
    }

    public boolean snaps() {
        return branches.size() > 1;
    }

    public boolean bifurcates() {
        return branches.stream().anyMatch(Branch::bifurcates);
    }

    /** Returns the states at the ends of every branch. */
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

    /** Breathing bends every weld that is not on a simple support. If there is none, the top weld is judged. */
    public List<WeldLine> judgedWelds() {
        Plate plate = points.plate();
        List<WeldLine> bent =
                plate.welds().stream().filter(weld -> !plate.isPinned(weld)).toList();
        return bent.isEmpty() ? List.of(WeldLine.of(Edge.TOP)) : bent;
    }

    /** Returns the greatest stress less the least, over all branches, at each of a weld's points. */
    public double[] envelope(WeldLine weld) {
        return points.on(weld).mapToDouble(this::envelope).toArray();
    }

    public double envelope(int point) {
        DoubleSummaryStatistics stresses = new DoubleSummaryStatistics();
        curves(point).forEach(curve -> curve.sweep(stresses));
        return stresses.getMax() - stresses.getMin();
    }

    /** Measures how far another response's stress ranges differ from these, relative to the largest judged range. */
    public double differenceFrom(WeldResponse other, double negligible) {
        // A range far below the stresses at the panel's ends needs no digits of its own.
        double largest = Math.max(negligible, 0.1 * Vectors.largest(envelope(WeldLine.of(Edge.LEFT))));
        double worst = 0;
        for (WeldLine weld : judgedWelds()) {
            double[] theirs = other.envelope(weld);
            double[] ours = envelope(weld);
            double peak = Vectors.largest(ours);
            largest = Math.max(largest, peak);
            worst = Math.max(
                    worst, Math.max(Math.abs(Vectors.largest(theirs) - peak), Vectors.sortedDistance(theirs, ours)));
        }
        return worst == 0 ? 0 : worst / (largest == 0 ? worst : largest);
    }
}
