package org.webpanel.solver.internal.plate;

import org.webpanel.mesh.internal.Grid;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Support;

/** All that the stiffness of a panel depends on, once size and modulus are scaled out. */
public record Plate(double aspect, double nu, Edges edges) {
    public static Plate of(Panel panel) {
        return new Plate(panel.length() / panel.depth(), panel.material().poissonRatio(), panel.edges());
    }

    /**
     * Whether a twisting flange meets a clamped end. The flange twists right up to the corner and the end cannot, so
     * the moments there depend on the direction of approach, and no smooth function converges to them.
     */
    public boolean hasKinkedCorners() {
        Support flange = edges.support(Edge.TOP);
        return edges.support(Edge.LEFT).isClamped() && !flange.isClamped() && !flange.isSimple();
    }

    /** Whether two straight edges meet. Neither carries a reaction in shear, and the membrane stress grows as log r. */
    public boolean hasSingularMembrane() {
        return edges.inPlane(Edge.TOP) == InPlane.STRAIGHT && edges.inPlane(Edge.LEFT) == InPlane.STRAIGHT;
    }

    /** Points on an edge, with those nearer to a corner than the gap moved out to it. */
    Grid clearOfCorners(Edge edge, Grid onEdge, double gap) {
        return edge.isFlange() ? onEdge.clampedTo(gap, 0, aspect - gap, 1) : onEdge.clampedTo(0, gap, aspect, 1 - gap);
    }

    /** How far from a corner the moment in a weld is read. */
    public double weldClearance() {
        return hasKinkedCorners() ? stressClearance() : 0;
    }

    /** How far from a corner any stress is read: a few thicknesses, within which plate theory fails anyway. */
    public double stressClearance() {
        return hasKinkedCorners() || hasSingularMembrane() ? 0.01 * Math.min(1, aspect) : 0;
    }
}
