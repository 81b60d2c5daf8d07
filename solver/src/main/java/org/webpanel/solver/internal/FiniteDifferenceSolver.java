package org.webpanel.solver.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.webpanel.mesh.internal.Extremum;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.model.internal.Numbers;
import org.webpanel.model.internal.shape.InitialShape;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;
import org.webpanel.solver.Support;
import org.webpanel.solver.internal.difference.DifferencePlate;
import org.webpanel.solver.internal.element.Buckling;
import org.webpanel.solver.internal.element.RunMonitor;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.state.Branch;
import org.webpanel.solver.internal.state.BucklingModes;
import org.webpanel.solver.internal.state.LoadRange;
import org.webpanel.solver.internal.state.PlateState;
import org.webpanel.solver.internal.state.QuantityOfInterest;
import org.webpanel.solver.internal.state.Solution;
import org.webpanel.solver.internal.state.UnsolvableLoadException;

/** Solves one case by differences on one grid, and estimates the error from a second by Richardson's extrapolation. */
final class FiniteDifferenceSolver {
    private static final Analysis.Divisions PAPERS_GRID = new Analysis.Divisions(50, 50);
    private static final int LEAST_DIVISIONS = 8;
    /** Extrapolation gives the leading term of the error alone, and this margin covers the next. */
    private static final double MARGIN = 1.25;
    /** A deflection of this many thicknesses stretches the plate enough to add about 3% to its stiffness. */
    private static final double SMALL_DEFLECTION = 0.3;

    private static final String REMEDY = "; use method = \"finite-element\"";

    /** One grid, with its buckling modes. */
    private record GridModel(DifferencePlate plate, List<BucklingModes.Mode> modes, boolean canBuckle) {
        DoubleFunction<PlateState> response(Panel panel) {
            return plate.response(
                    InitialShape.of(panel, number -> modes.get(number - 1).shape()));
        }

        boolean isStable() {
            return modes.isEmpty() || modes.get(0).factor() > 1;
        }
    }

    private FiniteDifferenceSolver() {}

    static <Q> Solution<Q> solve(Problem problem, Optional<QuantityOfInterest<Q>> quantity, RunMonitor monitor) {
        Panel panel = problem.panel();
        Load load = problem.load();
        Analysis analysis = problem.analysis();
        Analysis.Divisions grid = analysis.divisions().orElse(PAPERS_GRID);
        refuseWhatIsNotModelled(problem, grid);
        int wanted = problem.modesToReport();
        GridModel model = model(problem, load, grid.alongX(), grid.alongY());
        requireStable(model, load, false);
        quantity.map(QuantityOfInterest::range)
                .ifPresent(loads -> DoubleStream.of(loads.lowest(), loads.highest())
                        .filter(factor -> factor < 0 || factor > 1)
                        .mapToObj(load::times)
                        .forEach(extreme ->
                                requireStable(model(problem, extreme, grid.alongX(), grid.alongY()), extreme, true)));
        EigenmodeChecks.requireModes(panel, model.modes().size(), model.canBuckle(), "imperfection");
        DoubleFunction<PlateState> response = model.response(panel);
        List<PlateState> states = new ArrayList<>();
        for (double factor : Grid.evenly(0, 1, analysis.steps())) {
            monitor.checkCancelled();
            states.add(response.apply(factor));
            monitor.stepTaken((grid.alongX() - 1) * (grid.alongY() - 1), factor);
        }
        PlateState last = states.get(analysis.steps());

        // Half the grid is cheap. But it buckles earlier, and near its own buckling load it says nothing of this one.
        GridModel other = model(problem, load, grid.alongX() / 2, grid.alongY() / 2);
        double share = 1 / 3.0;
        if (!isComparable(model, other)) {
            other = model(problem, load, (3 * grid.alongX() + 1) / 2, (3 * grid.alongY() + 1) / 2);
            share = 9 / 5.0;
        }
        OptionalDouble error = other.isStable() && other.modes().size() >= InitialShape.highestEigenmode(panel)
                ? OptionalDouble.of(ofTrueValue(MARGIN
                        * share
                        * ErrorEstimator.between(other.response(panel).apply(1), last)))
                : OptionalDouble.empty();
        int count =
                Math.min(wanted, Math.min(model.modes().size(), other.modes().size()));
        BucklingEstimate buckling = new BucklingEstimate(
                model.modes().subList(0, count),
                MARGIN * share * BucklingEstimate.largestChange(other.modes(), model.modes(), count),
                count == wanted || !model.canBuckle(),
                0);

        List<String> warnings = new ArrayList<>(EigenmodeChecks.coincidences(panel, model.modes()));
        warnings.addAll(AccuracyMessages.ofFixedMesh(error, analysis));
        warnings.addAll(AccuracyMessages.ofBuckling(buckling));
        warnings.addAll(heightWarning(last));
        return new Solution<>(
                Status.CONVERGED,
                "",
                error,
                "finite differences on a " + grid.alongX() + " x " + grid.alongY() + " grid",
                buckling.reported(),
                List.copyOf(states),
                response,
                List.of(),
                List.copyOf(warnings),
                quantity.map(asked -> asked.evaluate(List.of(onlyBranch(response, asked.range(), analysis.steps())))));
    }

    /** The theory gives one state at each load. The nearby state lies towards zero, so that it cannot pass buckling. */
    private static Branch onlyBranch(DoubleFunction<PlateState> states, LoadRange range, int steps) {
        double increment = 1e-4 * range.magnitude();
        return new Branch(
                Arrays.stream(Grid.evenly(range.lowest(), range.highest(), steps))
                        .distinct()
                        .toArray(),
                load -> new Branch.StatePair(states.apply(load), states.apply(load - Math.copySign(increment, load))),
                Branch.NONE,
                Branch.NONE,
                false);
    }

    private static void requireStable(GridModel model, Load load, boolean inRange) {
        if (!model.isStable()) {
            throw new UnsolvableLoadException(
                    "past the lowest buckling load, sigma = "
                            + Numbers.brief(model.modes().get(0).factor() * load.sigma())
                            + " MPa, where the finite differences mean nothing; lower it,"
                            + " or use method = \"finite-element\"",
                    inRange);
        }
    }

    private static List<String> heightWarning(PlateState state) {
        double height = Extremum.of(
                        Surface.sum(List.of(state.initialShape(), state.deflection()))::on, state.searchGrid())
                .magnitude();
        return height <= SMALL_DEFLECTION
                ? List.of()
                : List.of("The loaded shape is " + Numbers.rounded(height, 3)
                        + " t high. The finite differences use small-deflection theory, which"
                        + " past about 0.3 t overstates the results by more than the error estimate shows" + REMEDY
                        + ".");
    }

    /** An error relative to the computed value is a larger part of the true one, if that is smaller. */
    private static double ofTrueValue(double ofComputedValue) {
        return ofComputedValue / Math.max(0.1, 1 - ofComputedValue);
    }

    /** Whether the grids' amplifications 1 / (factor - 1) are within a tenth, so that the error is still quadratic. */
    private static boolean isComparable(GridModel model, GridModel other) {
        if (model.modes().isEmpty() || other.modes().size() < model.modes().size()) {
            return model.modes().isEmpty() && other.isStable();
        }
        double factor = model.modes().get(0).factor();
        return Math.abs(other.modes().get(0).factor() - factor) < 0.1 * (factor - 1);
    }

    private static GridModel model(Problem problem, Load load, int cellsX, int cellsY) {
        Panel panel = problem.panel();
        DifferencePlate plate = new DifferencePlate(Plate.of(panel), load, panel.eulerStress(), cellsX, cellsY);
        Buckling buckling = plate.buckling(problem.modesToFind());
        return new GridModel(plate, buckling.modes(), buckling.possible());
    }

    private static void refuseWhatIsNotModelled(Problem problem, Analysis.Divisions grid) {
        problem.requireBareWeb("the finite differences have no model of this", false);
        Panel panel = problem.panel();
        Load load = problem.load();
        Support flanges = panel.edges().support(Edge.TOP);
        if (load.pressure() != 0) {
            throw new InvalidInputException("load.pressure", "the finite differences model no pressure" + REMEDY);
        }
        if (load.tau() != 0) {
            throw new InvalidInputException("load.tau", "the finite differences model no shear" + REMEDY);
        }
        if ((!flanges.isClamped() && !flanges.isSimple())
                || !flanges.equals(panel.edges().support(Edge.BOTTOM))) {
            throw new InvalidInputException(
                    "edges.flanges", "the finite differences model only clamped or simple flanges" + REMEDY);
        }
        if (panel.edges().inPlane(Edge.TOP) == InPlane.STRAIGHT && load.psi() != 1) {
            throw new InvalidInputException(
                    "edges.flanges_in_plane",
                    "the finite differences take the stress from beam theory, which straight flanges upset" + REMEDY);
        }
        int leastX = LEAST_DIVISIONS;
        int leastY = LEAST_DIVISIONS;
        for (Imperfection.Sine sine : InitialShape.leadingSines(panel)) {
            leastX = Math.max(leastX, 4 * sine.m());
            leastY = Math.max(leastY, 4 * sine.n());
        }
        if (grid.alongX() < leastX || grid.alongY() < leastY) {
            throw new InvalidInputException(
                    "analysis.divisions",
                    "must be at least [" + leastX + ", " + leastY + "] for the finite differences: " + LEAST_DIVISIONS
                            + " each way, and 4 to each half-wave of the imperfection");
        }
    }
}
