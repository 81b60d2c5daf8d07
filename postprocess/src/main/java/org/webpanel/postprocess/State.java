package org.webpanel.postprocess;

import org.webpanel.solver.Edge;

/** The panel in equilibrium at one load. */
public interface State {
    /** The fraction of the full load. */
    double factor();

    Field field(Quantity quantity);

    Weld weld(Edge edge);

    /** The largest deflection that the load adds. */
    default Peak deflection() {
        return field(Quantity.DEFLECTION).peak();
    }
}
