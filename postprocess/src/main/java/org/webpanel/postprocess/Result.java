package org.webpanel.postprocess;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Event;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;

/** A result holds all that one analysis found. Look at {@link #status()} before you use any number. */
public interface Result {
    String title();

    Panel panel();

    Load load();

    Analysis analysis();

    Status status();

    /** Returns why the analysis fell short and what to try, or an empty string if it converged. */
    String message();

    /**
     * Returns the estimated relative error in the last state's largest deflection and in each weld's largest bending
     * stress. The estimate is empty unless the full load was reached on two meshes.
     */
    OptionalDouble errorEstimate();

    /** Describes the mesh that was used, in words. */
    String resolution();

    /** Returns the flat panel's lowest positive buckling modes. There are none if the load compresses no part of it. */
    List<BucklingMode> bucklingModes();

    /** Returns false if some of the modes that were sought are too short to resolve. A warning then says so. */
    boolean isBucklingComplete();

    /** Returns the largest estimated relative error in the buckling factors. */
    double bucklingErrorEstimate();

    /** Returns the stable states that the load steps reached, from no load upwards. */
    List<State> path();

    /** Returns the state at the full load, or at the highest load that was reached. */
    default State last() {
        return path().get(path().size() - 1);
    }

    /** Solves for the state at any fraction of the load from zero to that of {@link #last()}. */
    State stateAt(double factor);

    /** Returns the events in order of rising load. */
    List<Event> events();

    /** Returns the fatigue life, which is empty if the case has no repeated loading or the analysis fell short. */
    Optional<Life> life();

    /** Returns a sentence for each limit of the theory that was passed, and for each input that looks wrong. */
    List<String> warnings();
}
