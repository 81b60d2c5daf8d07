package org.webpanel.solver.internal.path;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.webpanel.solver.Event;
import org.webpanel.solver.internal.algebra.Vectors;

/**
 * The path of a finer mesh, found from that of a coarser one instead of being traced again. The end is solved and
 * checked for stability at once. Any other state is solved when it is asked for, since a study asks for none.
 */
public final class RefinedPath implements Equilibria {
    /** A first correction beyond this part of the state means that the coarse mesh was too coarse to lead. */
    private static final double REACH = 0.3;

    /** A lowest eigenvalue above this is several times what a mesh that resolves the buckling modes can be out by. */
    private static final double STIFF = 0.1;

    private static final double AS_STIFF = 0.7;

    private final Potential potential;
    private final Equilibria coarse;
    private final UnaryOperator<double[]> lift;
    private final double precision;
    private final Map<Double, double[]> solved = new HashMap<>();
    private Optional<Station> softest = Optional.empty();

    private RefinedPath(Potential potential, Equilibria coarse, UnaryOperator<double[]> lift, double precision) {
        this.potential = potential;
        this.coarse = coarse;
        this.lift = lift;
        this.precision = precision;
    }

    /**
     * Empty if the path must be traced after all.
     *
     * @param lift from the coarse coordinates to the fine ones of the same shape
     * @param precision the relative correction that ends Newton's iteration; the error left is a thousandth of it
     */
    public static Optional<Equilibria> of(
            Potential potential, Equilibria coarse, UnaryOperator<double[]> lift, double precision) {
        RefinedPath path = new RefinedPath(potential, coarse, lift, precision);
        path.softest = coarse.softest()
                .flatMap(path::confirm)
                .filter(station ->
                        path.solved.containsKey(1.0) || path.checked(1).isPresent());
        return path.softest.map(station -> path);
    }

    /** Where the coarse path comes near an instability, the fine one must not come much nearer. */
    private Optional<Station> confirm(Station soft) {
        return soft.stiffness() >= STIFF
                ? Optional.of(soft)
                : checked(soft.factor())
                        .filter(fine -> fine.stiffness() >= Math.max(LoadPath.CLEAR, AS_STIFF * soft.stiffness()));
    }

    /** The state at a load, if it is found and stable. Its rate is not sought. */
    private Optional<Station> checked(double factor) {
        return correct(factor)
                .filter(point -> potential.reasonToStop(point).isEmpty())
                .flatMap(point -> {
                    solved.put(factor, point.z());
                    return new Stability(potential)
                            .stiffness(point).stream()
                                    .mapToObj(stiffness ->
                                            new Station(factor, point.z(), new double[0], stiffness, false))
                                    .findFirst();
                });
    }

    private Optional<Potential.Point> correct(double factor) {
        double[] guess = lift.apply(coarse.equilibriumAt(factor));
        return Newton.correct(
                potential,
                potential.at(guess, factor),
                REACH * Vectors.norm(guess),
                precision * Vectors.norm(guess),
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
            z = correct(factor)
                    .or(() -> new Descent(potential, new Stability(potential))
                            .toRest(lift.apply(coarse.equilibriumAt(factor)), factor))
                    .orElseThrow(
                            () -> new IllegalStateException("no equilibrium was found at the load factor " + factor))
                    .z();
            if (solved.size() < 2 * factors().length) {
                solved.put(factor, z);
            }
        }
        return z;
    }

    @Override
    public Station stationAt(double factor) {
        return PathTracer.station(potential.at(equilibriumAt(factor), factor), Double.NaN, false);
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
    public Optional<Station> softest() {
        return softest;
    }
}
