package org.webpanel.postprocess;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Event;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;

/** The outcome of one analysis. Look at {@link #status()} before any number. */
public interface Result {
    String title();

    Panel panel();

    Load load();

    Analysis analysis();

    Status status();

    /** Why the analysis fell short, and what to try; empty if it converged. */
    String message();

    /**
     * The estimated relative error in the last state's largest deflection and in each weld's largest bending stress.
     * Empty if the full load was not reached on two resolutions.
     */
    OptionalDouble errorEstimate();

    /** The mesh that was used, in words. */
    String resolution();

    /** The lowest positive buckling modes of the flat panel; none if the load compresses no part of it. */
    List<BucklingMode> bucklingModes();

    /** False if the panel has further modes among those sought, too short to resolve. A warning then says so. */
    boolean isBucklingComplete();

    /** The largest estimated relative error in the buckling factors. */
    double bucklingErrorEstimate();

    /** The stable states that the load steps reached, from no load upwards. */
    List<State> path();

    /** The state at the full load, or at the highest that was reached. */
    default State last() {
        return path().get(path().size() - 1);
    }

    /** Solves for the state at any fraction of the load from zero to that of {@link #last()}. */
    State stateAt(double factor);

    /** In order of load. */
    List<Event> events();

    /** Empty if the case has no repeated loading, or the analysis fell short. */
    Optional<Life> life();

    /** Where the theory ends, or an input looks wrong. */
    List<String> warnings();
}
