package org.webpanel.solver.internal.path;

import java.util.List;
import java.util.Optional;
import org.webpanel.solver.Event;

/** The stable states from no load upwards. */
public interface Equilibria {
    /** The loads of its stations, ascending from zero. */
    double[] factors();

    /** The equilibrium at any load on the path. At the very load of a limit point it is the state before the snap. */
    double[] equilibriumAt(double factor);

    /** The same with its rate. Between the path's own stations the stiffness is not known. */
    Station stationAt(double factor);

    List<Event> events();

    /** Why the path ends below the full load; empty if it does not. */
    Optional<String> stop();

    /** The station nearest to an instability; empty unless the path reaches the full load clear of any. */
    Optional<Station> softest();
}
