package org.webpanel.verification.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Panel;

/** A result as the 1981 paper plots it: loads and stresses in sigma_e, and deflections in t. */
record Curve(Result result, List<State> states) {
    /** At the solver's own load steps. */
    static Curve of(Result result) {
        return new Curve(result, result.path());
    }

    /** At these loads. */
    static Curve at(Result result, double... loads) {
        Curve whole = of(result);
        return new Curve(result, Arrays.stream(loads).mapToObj(whole::state).toList());
    }

    State state(double load) {
        return result.stateAt(Math.min(1, load / load(result.last())));
    }

    double load(State state) {
        return state.factor() * result.load().sigma() / result.panel().eulerStress();
    }

    double deflection(State state) {
        return state.deflection().magnitude() / result.panel().thickness();
    }

    /** At a point given as x / a and y / b, with its sign. */
    double deflection(State state, double along, double up) {
        Panel panel = result.panel();
        return state.field(Quantity.DEFLECTION).at(along * panel.length(), up * panel.depth()) / panel.thickness();
    }

    double weld(State state) {
        return state.weld(Edge.TOP).peakBending().magnitude() / result.panel().eulerStress();
    }

    double[] values(ToDoubleFunction<State> measure) {
        return states.stream().mapToDouble(measure).toArray();
    }

    double[] loads() {
        return values(this::load);
    }

    double[] deflections() {
        return values(this::deflection);
    }

    double[] welds() {
        return values(this::weld);
    }
}
