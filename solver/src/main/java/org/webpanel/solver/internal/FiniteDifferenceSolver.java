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
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;
import org.webpanel.solver.Support;
import org.webpanel.solver.internal.cycle.LoadSpan;
import org.webpanel.solver.internal.cycle.WeldResponse;
import org.webpanel.solver.internal.difference.DifferencePlate;
import org.webpanel.solver.internal.plate.Buckling;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.PlateState;

/** Solves one case by differences on one grid, and estimates the error from a second by Richardson's extrapolation. */
final class FiniteDifferenceSolver {
    private static final Analysis.Divisions PAPERS_GRID = new Analysis.Divisions(50, 50);
    private static final int LEAST_DIVISIONS = 8;
    /** Extrapolation gives the leading term alone; this covers the next. */
    private static final double MARGIN = 1.25;
    /** A deflection of this many thicknesses stretches the plate enough to add about 3% to its stiffness. */
    private static final double SMALL_DEFLECTION = 0.3;

    private static final String REMEDY = "; use method = \"finite-element\"";

    /** One grid, with its buckling modes. */
    private record Sheet(DifferencePlate plate, List<Buckling.Mode> modes, boolean canBuckle) {
        boolean isStable() {
            return modes.isEmpty() || modes.get(0).factor() > 1;
        }
    }

    private FiniteDifferenceSolver() {}

    static Solution solve(Panel panel, Load load, Analysis analysis, Optional<LoadSpan> span) {
        Analysis.Divisions grid = analysis.divisions().orElse(PAPERS_GRID);
        refuseWhatIsNotModelled(panel, load, grid);
        int wanted = Level.modesToReport(panel);
        Sheet sheet = sheet(panel, load, grid.alongX(), grid.alongY());
        requireStable(sheet, load, "load.sigma", "is");
        span.ifPresent(loads -> DoubleStream.of(loads.lowest(), loads.highest())
                .filter(factor -> factor < 0 || factor > 1)
                .mapToObj(load::times)
                .forEach(extreme -> requireStable(
                        sheet(panel, extreme, grid.alongX(), grid.alongY()), extreme, "fatigue", "has a load")));
        InitialShape.requireModes(panel, sheet.modes().size(), sheet.canBuckle());
        DoubleFunction<PlateState> response = sheet.plate().response(InitialShape.of(panel, sheet.modes()));
        List<PlateState> states = Arrays.stream(Grid.evenly(0, 1, analysis.steps()))
                .mapToObj(response)
                .toList();
        PlateState last = states.get(analysis.steps());

        // Half the grid is cheap. But it buckles earlier, and near its own buckling load it says nothing of this one.
        Sheet other = sheet(panel, load, grid.alongX() / 2, grid.alongY() / 2);
        double share = 1 / 3.0;
        if (!isComparable(sheet, other)) {
            other = sheet(panel, load, (3 * grid.alongX() + 1) / 2, (3 * grid.alongY() + 1) / 2);
            share = 9 / 5.0;
        }
        OptionalDouble error = other.isStable() && other.modes().size() >= InitialShape.highestEigenmode(panel)
                ? OptionalDouble.of(ofTrueValue(MARGIN
                        * share
                        * Discrepancy.between(
                                other.plate()
                                        .response(InitialShape.of(panel, other.modes()))
                                        .apply(1),
                                last)))
                : OptionalDouble.empty();
        int count =
                Math.min(wanted, Math.min(sheet.modes().size(), other.modes().size()));
        BucklingEstimate buckling = new BucklingEstimate(
                sheet.modes().subList(0, count),
                MARGIN * share * BucklingEstimate.largestChange(other.modes(), sheet.modes(), count),
                count == wanted || !sheet.canBuckle(),
                0);

        List<String> warnings = new ArrayList<>(InitialShape.coincidences(panel, sheet.modes()));
        warnings.addAll(Shortfalls.ofFixedMesh(error, analysis));
        warnings.addAll(Shortfalls.ofBuckling(buckling));
        warnings.addAll(heightWarning(last));
        return new Solution(
                Status.CONVERGED,
                "",
                error,
                "finite differences on a " + grid.alongX() + " x " + grid.alongY() + " grid",
                buckling,
                states,
                response,
                List.of(),
                List.copyOf(warnings),
                span.map(
                        loads -> WeldResponse.of(response, loads, Ladder.weldPoints(panel, load, analysis), analysis)));
    }

    private static void requireStable(Sheet sheet, Load load, String key, String subject) {
        if (!sheet.isStable()) {
            throw new InvalidInputException(
                    key,
                    subject + " past the lowest buckling load, sigma = "
                            + Numbers.brief(sheet.modes().get(0).factor() * load.sigma())
                            + " MPa, where the finite differences mean nothing; lower"
                            + " it, or use method = \"finite-element\"");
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
    private static boolean isComparable(Sheet sheet, Sheet other) {
        if (sheet.modes().isEmpty() || other.modes().size() < sheet.modes().size()) {
            return sheet.modes().isEmpty() && other.isStable();
        }
        double factor = sheet.modes().get(0).factor();
        return Math.abs(other.modes().get(0).factor() - factor) < 0.1 * (factor - 1);
    }

    private static Sheet sheet(Panel panel, Load load, int cellsX, int cellsY) {
        DifferencePlate plate = new DifferencePlate(Plate.of(panel), load, panel.eulerStress(), cellsX, cellsY);
        Buckling buckling = plate.buckling(Level.modesToFind(panel));
        return new Sheet(plate, buckling.modes(), buckling.possible());
    }

    private static void refuseWhatIsNotModelled(Panel panel, Load load, Analysis.Divisions grid) {
        Shortfalls.requireBareWeb(panel, "the finite differences have", false);
        Support flanges = panel.edges().support(Edge.TOP);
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
