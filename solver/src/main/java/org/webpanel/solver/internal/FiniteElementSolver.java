package org.webpanel.solver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.webpanel.mesh.internal.Partition;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Method;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;
import org.webpanel.solver.internal.path.LoadPath;
import org.webpanel.solver.internal.plate.CondensedPlate;
import org.webpanel.solver.internal.plate.Effort;
import org.webpanel.solver.internal.plate.Element1981;
import org.webpanel.solver.internal.plate.Resolution;
import org.webpanel.solver.internal.plate.Scheme;

/** Solves one case by finite elements: on a fixed mesh, or raising the degree until two solutions agree. */
final class FiniteElementSolver {
    private static final int MOST_FIXED_UNKNOWNS = 25_000;
    /** A fixed mesh is measured against an automatic solution of this tolerance. */
    private static final double YARDSTICK_TOLERANCE = 1e-3;
    /** Buckling modes with a lower factor shape the path, so the path starts at a level that resolves them. */
    private static final double NEAR_BUCKLING = 2;
    /** On the long side, where a case that asks for the 1981 element sets none. */
    private static final int DIVISIONS_1981 = 16;

    /**
     * The change between two levels is about the coarser one's error, so it usually overstates the finer one's. But two
     * levels may both miss the same short harmonic: over 400 random panels the bare change fell short in 8, and twice
     * it in none.
     */
    private static final double MARGIN = 2;

    private record Estimated(Level.Traced traced, OptionalDouble error) {}

    private final Panel panel;
    private final Load load;
    private final Analysis analysis;
    private final List<Level> levels;
    private final List<String> warnings = new ArrayList<>();

    private FiniteElementSolver(Panel panel, Load load, Analysis analysis) {
        this.panel = panel;
        this.load = load;
        this.analysis = analysis;
        levels = Ladder.of(panel, load).stream()
                .map(rung -> new Level(panel, load, rung))
                .toList();
    }

    static Solution solve(Panel panel, Load load, Analysis analysis) {
        FiniteElementSolver solver = new FiniteElementSolver(panel, load, analysis);
        double aspect = panel.length() / panel.depth();
        if (analysis.method() == Method.ELEMENT_1981) {
            Analysis.Divisions mesh = analysis.divisions()
                    .orElseGet(() -> new Analysis.Divisions(
                            Math.max(4, (int) Math.round(DIVISIONS_1981 * Math.min(1, aspect))),
                            Math.max(4, (int) Math.round(DIVISIONS_1981 / Math.max(1, aspect)))));
            if (Math.min(mesh.alongX(), mesh.alongY()) < 2) {
                throw new InvalidInputException("analysis.divisions", "must be at least [2, 2] for the 1981 element");
            }
            return solver.onFixedMesh(new Element1981(aspect, mesh.alongX(), mesh.alongY()));
        }
        return analysis.divisions()
                .map(mesh -> new Resolution(
                        Partition.uniform(aspect, mesh.alongX(), analysis.degree()),
                        Partition.uniform(1, mesh.alongY(), analysis.degree())))
                .map(solver::onFixedMesh)
                .orElseGet(solver::toTolerance);
    }

    private Solution toTolerance() {
        BucklingEstimate buckling = buckling(analysis.tolerance());
        Estimated found = climb(buckling, analysis.tolerance());
        return solution(found, buckling, found.error().orElse(Double.POSITIVE_INFINITY) <= analysis.tolerance());
    }

    private Solution onFixedMesh(Scheme scheme) {
        int unknowns = scheme.unknowns(panel.edges());
        if (unknowns > MOST_FIXED_UNKNOWNS) {
            throw new InvalidInputException(
                    "analysis.divisions",
                    "gives " + unknowns + " deflection unknowns, and the limit is " + MOST_FIXED_UNKNOWNS
                            + "; use fewer");
        }
        BucklingEstimate buckling = buckling(YARDSTICK_TOLERANCE);
        Level fixed = new Level(panel, load, scheme);
        if (!fixed.hasInitialShape()) {
            throw new InvalidInputException(
                    "analysis.divisions", "is too coarse for the imperfection's eigenmodes; use more");
        }
        Level.Traced traced = fixed.trace(analysis.steps(), new Effort(analysis));
        OptionalDouble error = OptionalDouble.empty();
        if (traced.isComplete()) {
            Estimated yardstick = climb(buckling, YARDSTICK_TOLERANCE);
            if (yardstick.error().isPresent()) {
                error = OptionalDouble.of(
                        Discrepancy.between(traced.end(), yardstick.traced().end())
                                + yardstick.error().getAsDouble());
            }
            warnings.addAll(Shortfalls.ofFixedMesh(error, analysis));
        }
        return solution(new Estimated(traced, error), buckling.judge(fixed.buckling()), true);
    }

    private BucklingEstimate buckling(double tolerance) {
        BucklingEstimate buckling = BucklingEstimate.of(levels, Level.modesToReport(panel), tolerance);
        InitialShape.requireModes(panel, buckling.modes().size(), !buckling.complete());
        warnings.addAll(InitialShape.coincidences(
                panel, levels.get(buckling.level()).buckling().modes()));
        return buckling;
    }

    /** Climbs until the change from the level below, with a margin, is within the tolerance. */
    private Estimated climb(BucklingEstimate buckling, double tolerance) {
        boolean modesMatter = InitialShape.highestEigenmode(panel) > 0
                || buckling.modes().stream().anyMatch(mode -> mode.factor() < NEAR_BUCKLING);
        int first = modesMatter ? buckling.level() - 1 : 0;
        Effort effort = new Effort(analysis);
        Estimated best = new Estimated(levels.get(first).trace(analysis.steps(), effort), OptionalDouble.empty());
        for (Level level : levels.subList(first + 1, levels.size())) {
            if (effort.isExhausted() || !level.hasInitialShape()) {
                break;
            }
            Level.Traced coarse = best.traced();
            Level.Traced fine = level.trace(analysis.steps(), effort);
            if (!fine.isComplete() && effort.isExhausted()) {
                break;
            }
            boolean comparable = coarse.isComplete() && fine.isComplete();
            best = new Estimated(
                    fine,
                    comparable
                            ? OptionalDouble.of(MARGIN * Discrepancy.between(coarse.end(), fine.end()))
                            : OptionalDouble.empty());
            if (comparable
                    ? best.error().getAsDouble() <= Math.max(tolerance, MARGIN * Discrepancy.ROUNDING)
                    : !coarse.isComplete() && !fine.isComplete()) {
                break;
            }
        }
        return best;
    }

    private Solution solution(Estimated found, BucklingEstimate buckling, boolean accurate) {
        LoadPath path = found.traced().path();
        CondensedPlate plate = found.traced().plate();
        Status status = Status.CONVERGED;
        String shortfall = "";
        if (path.stop().isPresent()) {
            status = Status.LOAD_NOT_REACHED;
            shortfall = "The path stops at " + Numbers.brief(path.last().factor()) + " of the load: "
                    + path.stop().get() + ". Check the sizes and units of the load and the imperfection.";
        } else if (!accurate) {
            status = Status.TOLERANCE_NOT_MET;
            shortfall = "At the finest resolution within reach " + Shortfalls.describe(found.error(), analysis)
                    + ". Loosen the tolerance or lower the load.";
        }
        warnings.addAll(Shortfalls.ofBuckling(buckling));
        return new Solution(
                status,
                shortfall,
                found.error(),
                found.traced().scheme().describe() + ", " + plate.size() + " deflection unknowns",
                buckling,
                path.stations().stream()
                        .map(station -> plate.state(station.z(), station.factor()))
                        .toList(),
                factor -> plate.state(path.equilibriumAt(factor), factor),
                path.events(),
                List.copyOf(warnings));
    }
}
