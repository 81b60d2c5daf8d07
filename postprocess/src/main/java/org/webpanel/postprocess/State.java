package org.webpanel.postprocess;

import org.webpanel.solver.Edge;
import org.webpanel.solver.WeldLine;

/** The panel in equilibrium at one load. */
public interface State {
    /** The fraction of the full load. */
    double factor();

    Field field(Quantity quantity);

    default Weld weld(Edge edge) {
        return weld(WeldLine.of(edge));
    }

    /** Any of {@link org.webpanel.solver.Panel#welds()}. */
    Weld weld(WeldLine line);

    /** The largest deflection that the load adds. */
    default Peak deflection() {
        return field(Quantity.DEFLECTION).peak();
    }
}
