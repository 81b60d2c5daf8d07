package org.webpanel.analysis.internal.run;

import java.util.List;
import java.util.function.Supplier;
import org.webpanel.model.internal.Lazy;
import org.webpanel.postprocess.internal.response.WeldPoints;
import org.webpanel.postprocess.internal.response.WeldResponse;
import org.webpanel.postprocess.internal.stress.Scaling;
import org.webpanel.solver.internal.Problem;
import org.webpanel.solver.internal.Solver;
import org.webpanel.solver.internal.plate.Axis;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.state.Branch;
import org.webpanel.solver.internal.state.LoadRange;
import org.webpanel.solver.internal.state.QuantityOfInterest;

/** Asks the solver to refine its mesh until the stress ranges of the welds have converged too. */
record StressRanges(LoadRange range, Supplier<WeldPoints> points, double tolerance, double negligible)
        implements QuantityOfInterest<WeldResponse> {
    static StressRanges of(Problem problem, LoadRange range) {
        double tolerance = problem.analysis().tolerance();
        // Every mesh is read at the same points, so that the ranges can be compared.
        Lazy<WeldPoints> points = new Lazy<>(() -> new WeldPoints(
                Plate.of(problem.panel()),
                Solver.coarsestMesh(problem, Axis.X),
                Solver.coarsestMesh(problem, Axis.Y),
                tolerance));
        // Shear alone puts no stress across the welds of a flat panel, and rounding must not be measured against
        // itself.
        double shear =
                range.magnitude() * Math.abs(problem.load().tau()) / new Scaling(problem.panel()).membraneStress();
        return new StressRanges(range, points, tolerance, 1e-5 * shear);
    }

    @Override
    public WeldResponse evaluate(List<Branch> branches) {
        return new WeldResponse(points.get(), branches, range, tolerance);
    }

    @Override
    public double difference(WeldResponse other, WeldResponse reference) {
        return reference.differenceFrom(other, negligible);
    }
}
