package org.webpanel.solver.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.webpanel.solver.Event;
import org.webpanel.solver.Status;
import org.webpanel.solver.internal.cycle.WeldResponse;
import org.webpanel.solver.internal.plate.PlateState;

/**
 * What a solver found, in dimensionless form.
 *
 * @param shortfall why the status is not converged; otherwise empty
 * @param errorEstimate relative, on the last state; empty where no second solution reached its load
 * @param resolution the discretisation, in words
 * @param states the path's stations, from no load upwards
 * @param stateAt gives the equilibrium at any load factor on the path
 * @param response the weld stresses over the span of loads, if one was given and could be followed
 */
public record Solution(
        Status status,
        String shortfall,
        OptionalDouble errorEstimate,
        String resolution,
        BucklingEstimate buckling,
        List<PlateState> states,
        DoubleFunction<PlateState> stateAt,
        List<Event> events,
        List<String> warnings,
        Optional<WeldResponse> response) {}
