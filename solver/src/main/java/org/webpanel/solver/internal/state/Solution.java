package org.webpanel.solver.internal.state;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.webpanel.solver.Event;
import org.webpanel.solver.Status;

/**
 * What a solver found.
 *
 * @param message why the status is not converged, and otherwise empty
 * @param errorEstimate the relative error in the last state, if a second solution reached its load
 * @param resolution the discretisation, in words
 * @param states the states at the load steps, from no load upwards
 * @param stateAt solves for the state at any load factor on the path
 * @param quantity the {@link QuantityOfInterest}, if one was asked for and its loads could be followed
 */
public record Solution<Q>(
        Status status,
        String message,
        OptionalDouble errorEstimate,
        String resolution,
        BucklingModes buckling,
        List<PlateState> states,
        DoubleFunction<PlateState> stateAt,
        List<Event> events,
        List<String> warnings,
        Optional<Q> quantity) {}
