package org.webpanel.solver.internal.path;

import static org.webpanel.solver.internal.algebra.Vectors.addTo;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.webpanel.solver.Event;
import org.webpanel.solver.internal.algebra.Vectors;

/** The stations that were traced, step by step. */
public record LoadPath(Potential potential, List<Station> stations, List<Event> events, Optional<String> stop)
        implements Equilibria {
    /** Below this lowest eigenvalue, a small change of mesh may change the branch. */
    static final double CLEAR = 0.004;

    public LoadPath {
        stations = List.copyOf(stations);
        events = List.copyOf(events);
    }

    public Station last() {
        return stations.get(stations.size() - 1);
    }

    @Override
    public double[] factors() {
        return stations.stream().mapToDouble(Station::factor).toArray();
    }

    @Override
    public Optional<Station> softest() {
        return stations.stream()
                .min(Comparator.comparingDouble(Station::stiffness))
                .filter(softest -> softest.stiffness() >= CLEAR
                        && last().factor() == 1
                        && stations.stream().noneMatch(Station::afterCritical));
    }

    @Override
    public Station stationAt(double factor) {
        return stations.stream()
                .filter(station -> station.factor() == factor)
                .findFirst()
                .orElseGet(() -> PathTracer.station(potential.at(equilibriumAt(factor), factor), Double.NaN, false));
    }

    @Override
    public double[] equilibriumAt(double factor) {

        int next = 0;
        while (stations.get(next).factor() < factor) {
            next++;
        }
        Station after = stations.get(next);
        if (after.factor() == factor) {
            return after.z();
        }
        Station before = stations.get(next - 1);
        if (after.afterCritical()) {
            boolean passed =
                    events.stream().anyMatch(event -> event.factor() >= before.factor() && event.factor() < factor);
            return new Descent(potential, new Stability(potential))
                    .toRest((passed ? after : before).z(), factor)
                    .orElseThrow(
                            () -> new IllegalStateException("no equilibrium was found at the load factor " + factor))
                    .z();
        }
        double step = after.factor() - before.factor();
        double s = (factor - before.factor()) / step;
        double[] guess = Vectors.times((1 + 2 * s) * (1 - s) * (1 - s), before.z());
        addTo(guess, s * s * (3 - 2 * s), after.z());
        addTo(guess, step * s * (1 - s) * (1 - s), before.rate());
        addTo(guess, -step * s * s * (1 - s), after.rate());
        return Newton.polish(potential, guess, factor, Vectors.distance(before.z(), after.z()), Newton.FINEST);
    }
}
