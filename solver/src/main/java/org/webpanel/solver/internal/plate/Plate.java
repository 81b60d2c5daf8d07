package org.webpanel.solver.internal.plate;

import org.webpanel.solver.Edges;
import org.webpanel.solver.Panel;

/** All that the stiffness of a panel depends on, once size and modulus are scaled out. */
public record Plate(double aspect, double nu, Edges edges) {
    public static Plate of(Panel panel) {
        return new Plate(panel.length() / panel.depth(), panel.material().poissonRatio(), panel.edges());
    }
}
