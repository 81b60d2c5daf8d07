package org.webpanel.solver.internal.path;

import static org.webpanel.solver.internal.algebra.Vectors.addTo;

import java.util.List;
import java.util.Optional;
import org.webpanel.solver.Event;
import org.webpanel.solver.internal.algebra.Vectors;

/**
 * The stable states from no load upwards.
 *
 * @param stop why the path ends below the full load; empty if it does not
 */
public record LoadPath(Potential potential, List<Station> stations, List<Event> events, Optional<String> stop) {
    public LoadPath {
        stations = List.copyOf(stations);
        events = List.copyOf(events);
    }

    public Station last() {
        return stations.get(stations.size() - 1);
    }

    /** The equilibrium at any load, with its rate. Between the path's own stations the stiffness is not known. */
    Station stationAt(double factor) {
        return stations.stream()
                .filter(station -> station.factor() == factor)
                .findFirst()
                .orElseGet(() -> PathTracer.station(potential.at(equilibriumAt(factor), factor), Double.NaN, false));
    }

    /** The equilibrium at any load on the path. At the very load of a limit point it is the state before the snap. */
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
        return Newton.polish(potential, guess, factor, Vectors.distance(before.z(), after.z()));
    }
}
