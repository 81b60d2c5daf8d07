package org.webpanel.solver.internal.path;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.Event;

/**
 * The path on a finer mesh, corrected from that on a coarser one instead of being traced again. Its end is solved and
 * checked for stability at once. Any other state is solved when it is asked for, since a sweep asks for none.
 */
public final class RefinedPath implements EquilibriumPath {
    /** A first correction beyond this part of the state means that the coarse mesh is too coarse to predict it. */
    private static final double LONGEST_CORRECTION = 0.3;

    /** A mesh that resolves the buckling modes has an error in the lowest eigenvalue several times less than this. */
    private static final double AMPLE_STIFFNESS = 0.1;

    /** The finer mesh must keep this part of the coarser one's lowest eigenvalue. */
    private static final double STIFFNESS_KEPT = 0.7;

    private final LoadSegment segment;
    private final EquilibriumPath coarse;
    private final UnaryOperator<double[]> prolongation;
    private final double precision;
    private final Map<Double, double[]> solved = new HashMap<>();
    private Optional<EquilibriumPoint> leastStable = Optional.empty();

    private RefinedPath(
            LoadSegment segment, EquilibriumPath coarse, UnaryOperator<double[]> prolongation, double precision) {
        this.segment = segment;
        this.coarse = coarse;
        this.prolongation = prolongation;
        this.precision = precision;
    }

    /**
     * Returns the refined path, or nothing if the path must be traced after all.
     *
     * @param prolongation maps the coarse coordinates to the fine ones of the same shape
     * @param precision the relative correction that ends Newton's iteration; the error left is a thousandth of it
     */
    public static Optional<EquilibriumPath> of(
            LoadSegment segment, EquilibriumPath coarse, UnaryOperator<double[]> prolongation, double precision) {
        RefinedPath path = new RefinedPath(segment, coarse, prolongation, precision);
        path.leastStable = coarse.leastStable()
                .flatMap(path::confirm)
                .filter(point ->
                        path.solved.containsKey(1.0) || path.stablePoint(1).isPresent());
        return path.leastStable.map(point -> path);
    }

    /** Where the coarse path comes near an instability, the fine one must not come much nearer. */
    private Optional<EquilibriumPoint> confirm(EquilibriumPoint least) {
        double needed = Math.max(TracedPath.SAFE_STIFFNESS, STIFFNESS_KEPT * least.stiffness());
        return least.stiffness() >= AMPLE_STIFFNESS
                ? Optional.of(least)
                : stablePoint(least.factor()).filter(fine -> fine.stiffness() >= needed);
    }

    /** Returns the state at a load, without its rate, if it is found and is stable. */
    private Optional<EquilibriumPoint> stablePoint(double factor) {
        Iteration corrected = correct(factor);
        Potential.Point point = corrected.point();
        if (!corrected.converged() || segment.potential().reasonToStop(point).isPresent()) {
            return Optional.empty();
        }
        solved.put(factor, point.z());
        segment.potential().stepTaken(factor);
        return new Stability(segment.potential())
                .stiffness(point, Stability.riskAt(factor)).stream()
                        .mapToObj(stiffness -> new EquilibriumPoint(factor, point.z(), new double[0], stiffness, false))
                        .findFirst();
    }

    private double[] prediction(double factor) {
        return prolongation.apply(coarse.equilibriumAt(factor));
    }

    private Iteration correct(double factor) {
        double[] prediction = prediction(factor);
        double size = Vectors.norm(prediction);
        return Newton.correct(
                segment.potential(),
                segment.at(prediction, factor),
                LONGEST_CORRECTION * size,
                precision * size,
                Newton.LINEAR_TOLERANCE);
    }

    @Override
    public double[] factors() {
        return coarse.factors();
    }

    @Override
    public synchronized double[] equilibriumAt(double factor) {
        double[] z = solved.get(factor);
        if (z == null) {
            Iteration found = correct(factor);
            if (!found.converged()) {
                found = new TrustRegionMinimiser(segment.potential())
                        .minimise(prediction(factor), segment.loadAt(factor));
            }
            z = found.requireEquilibrium();
            if (solved.size() < 2 * factors().length) {
                solved.put(factor, z);
            }
        }
        return z;
    }

    @Override
    public EquilibriumPoint pointAt(double factor) {
        return segment.unexamined(equilibriumAt(factor), factor);
    }

    @Override
    public List<Event> events() {
        return List.of();
    }

    @Override
    public Optional<String> stop() {
        return Optional.empty();
    }

    @Override
    public Optional<EquilibriumPoint> leastStable() {
        return leastStable;
    }
}
