package org.webpanel.verification.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Panel;

/** The 1981 paper plots loads and stresses in units of sigma_e, and deflections in units of t. */
record NormalisedPath(Result result, List<State> states) {
    /** The states are those at the solver's own load steps. */
    static NormalisedPath of(Result result) {
        return new NormalisedPath(result, result.path());
    }

    static NormalisedPath at(Result result, double... loads) {
        NormalisedPath whole = of(result);
        return new NormalisedPath(
                result, Arrays.stream(loads).mapToObj(whole::state).toList());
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

    /** The point is given as x / a and y / b, and the deflection keeps its sign. */
    double deflection(State state, double along, double up) {
        Panel panel = result.panel();
        return state.field(Quantity.DEFLECTION).at(along * panel.length(), up * panel.depth()) / panel.thickness();
    }

    double weld(State state) {
        return state.weld(Edge.TOP).peakBending().magnitude() / result.panel().eulerStress();
    }

    double lastDeflection() {
        return deflection(result.last());
    }

    double lastWeld() {
        return weld(result.last());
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
