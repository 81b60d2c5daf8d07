package org.webpanel.postprocess;

import org.webpanel.solver.Edge;
import org.webpanel.solver.WeldLine;

/** A state is the panel in equilibrium at one load. */
public interface State {
    /** Returns this state's load as a fraction of the full load. */
    double factor();

    Field field(Quantity quantity);

    default Weld weld(Edge edge) {
        return weld(WeldLine.of(edge));
    }

    /** Returns the stresses at any of the lines in {@link org.webpanel.solver.Panel#welds()}. */
    Weld weld(WeldLine line);

    /** Returns the largest deflection that the load adds. */
    default Peak deflection() {
        return field(Quantity.DEFLECTION).peak();
    }
}
