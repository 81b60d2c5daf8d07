package org.webpanel.solver.internal.path;

import java.util.List;
import java.util.Optional;
import org.webpanel.solver.Event;

/** The stable states along a load segment. */
public interface EquilibriumPath {
    /** Returns the load factors of the steps, ascending from zero. */
    double[] factors();

    /** Solves for z at any load on the path. At the very load of a limit point this is the state before the snap. */
    double[] equilibriumAt(double factor);

    /** Solves for the state and its rate. Its stiffness is known only at the path's own steps. */
    EquilibriumPoint pointAt(double factor);

    List<Event> events();

    /** Says why the path ends before its segment does, if it does. */
    Optional<String> stop();

    /** Returns the point that is nearest to an instability, if the path reaches its end well clear of any. */
    Optional<EquilibriumPoint> leastStable();
}
