package org.webpanel.solver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.webpanel.mesh.internal.Partition;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;
import org.webpanel.solver.internal.path.LoadPath;
import org.webpanel.solver.internal.plate.Buckling;
import org.webpanel.solver.internal.plate.CondensedPlate;
import org.webpanel.solver.internal.plate.Effort;
import org.webpanel.solver.internal.plate.Resolution;

/** Solves one case with the high-order elements, raising their degree until two solutions agree. */
public final class FiniteElementSolver {
    private static final int MOST_FIXED_UNKNOWNS = 20_000;
    /** A fixed mesh is measured against an automatic solution of this tolerance. */
    private static final double YARDSTICK_TOLERANCE = 1e-3;
    /** Buckling modes with a lower factor shape the path, so the path starts at a level that resolves them. */
    private static final double NEAR_BUCKLING = 2;
    /** Modes whose factors are this close, relatively, mix freely. */
    private static final double COINCIDENT = 1e-3;

    /**
     * The change between two levels is about the coarser one's error, so it usually overstates the finer one's. But two
     * levels may both miss the same short harmonic: over 400 random panels the bare change fell short in 8, and twice it
     * in none.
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

    public static Solution solve(Panel panel, Load load, Analysis analysis) {
        FiniteElementSolver solver = new FiniteElementSolver(panel, load, analysis);
        return analysis.divisions().map(solver::onFixedMesh).orElseGet(solver::toTolerance);
    }

    private Solution toTolerance() {
        BucklingEstimate buckling = buckling(analysis.tolerance());
        Estimated found = climb(buckling, analysis.tolerance());
        return solution(found, buckling, found.error().orElse(Double.POSITIVE_INFINITY) <= analysis.tolerance());
    }

    private Solution onFixedMesh(Analysis.Divisions divisions) {
        Resolution resolution = new Resolution(
                Partition.uniform(panel.length() / panel.depth(), divisions.alongX(), analysis.degree()),
                Partition.uniform(1, divisions.alongY(), analysis.degree()));
        int unknowns = resolution.unknowns(panel.edges());
        if (unknowns > MOST_FIXED_UNKNOWNS) {
            throw new InvalidInputException(
                    "analysis.divisions",
                    "gives " + unknowns + " deflection unknowns, and the limit is " + MOST_FIXED_UNKNOWNS
                            + "; these are high-order elements, so a few each way are enough");
        }
        BucklingEstimate buckling = buckling(YARDSTICK_TOLERANCE);
        Level fixed = new Level(panel, load, resolution);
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
            if (error.orElse(Double.POSITIVE_INFINITY) > analysis.tolerance()) {
                warnings.add("On this fixed mesh " + describe(error) + "; use more divisions, or none.");
            }
        }
        return solution(new Estimated(traced, error), buckling.judge(fixed.buckling()), true);
    }

    private BucklingEstimate buckling(double tolerance) {
        int highest = InitialShape.highestEigenmode(panel);
        BucklingEstimate buckling = BucklingEstimate.of(levels, Math.max(Level.LEAST_MODES, highest), tolerance);
        if (buckling.modes().size() < highest) {
            throw new InvalidInputException(
                    "imperfection.eigenmodes",
                    (buckling.complete()
                                    ? "this load compresses no part of the panel, so it has no buckling modes"
                                    : "buckling mode " + highest + " could not be resolved under this load")
                            + "; give the shape by imperfection.modes");
        }
        List<Buckling.Mode> modes = levels.get(buckling.level()).buckling().modes();
        for (int k = 1; k < modes.size(); k++) {
            int lower = k;
            if (modes.get(k).factor() < (1 + COINCIDENT) * modes.get(k - 1).factor()
                    && InitialShape.eigenmodes(panel).stream()
                            .anyMatch(used -> used.number() == lower || used.number() == lower + 1)) {
                warnings.add("Buckling modes " + k + " and " + (k + 1)
                        + " have almost the same factor, so any mixture of them"
                        + " is as much a buckling shape as the one used for the imperfection.");
            }
        }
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

    private String describe(OptionalDouble error) {
        return error.isEmpty()
                ? "the error could not be estimated"
                : "the error estimate is " + Numbers.rounded(error.getAsDouble(), 2) + ", above the tolerance of "
                        + Numbers.brief(analysis.tolerance());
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
            shortfall = "At the finest resolution within reach " + describe(found.error())
                    + ". Loosen the tolerance or lower the load.";
        }
        if (!buckling.complete()) {
            int shown = buckling.modes().size();
            warnings.add((shown == 0 ? "The buckling factors" : "The buckling factors after number " + shown)
                    + " are left out: their waves are too short for the mesh, as under a load that is mostly tension.");
        }
        Resolution mesh = found.traced().resolution();
        return new Solution(
                status,
                shortfall,
                found.error(),
                mesh.x().elements() + " x " + mesh.y().elements() + " elements of degree up to "
                        + mesh.x().highestDegree() + " x " + mesh.y().highestDegree() + ", " + plate.size()
                        + " deflection unknowns",
                buckling,
                path.stations().stream()
                        .map(station -> plate.state(station.z(), station.factor()))
                        .toList(),
                factor -> plate.state(path.equilibriumAt(factor), factor),
                path.events(),
                List.copyOf(warnings));
    }
}
