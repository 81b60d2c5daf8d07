package org.webpanel.solver.internal.element;

import org.webpanel.mesh.internal.Basis;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.mesh.internal.algebra.ConstraintMatrix;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.InPlane;

/** The supports of u and v, whose coefficients are stored one field after the other. */
final class InPlaneConstraints {
    private InPlaneConstraints() {}

    /**
     * A straight edge keeps two unknowns normal to itself, which are those of its corners. Rigid motion is removed by
     * holding u at the bottom left corner and v at both bottom corners. The loads balance, so nothing reacts there.
     */
    static ConstraintMatrix of(Edges edges, TensorSpace space) {
        Basis x = space.x();
        Basis y = space.y();
        int v = space.size();
        int left = x.valueAtNode(0);
        int right = x.valueAtNode(x.partition().elements());
        int bottom = y.valueAtNode(0);
        int top = y.valueAtNode(y.partition().elements());
        boolean straightEnds = edges.inPlane(Edge.LEFT) == InPlane.STRAIGHT;
        boolean straightFlanges = edges.inPlane(Edge.TOP) == InPlane.STRAIGHT;

        ConstraintMatrix unknowns = new ConstraintMatrix(2 * space.size());
        for (int function : space.eliminationOrder()) {
            int i = function % x.size();
            int j = function / x.size();
            boolean onEnd = i == left || i == right;
            if (!(straightEnds ? onEnd : i == left && j == bottom)) {
                unknowns.add(function);
            }
            if (!(straightFlanges ? j == bottom || j == top : onEnd && j == bottom)) {
                unknowns.add(v + function);
            }
        }
        if (straightEnds) {
            unknowns.add(motion(space, space.index(left, 0), x.size(), y.line(0, 1)));
            unknowns.add(motion(space, space.index(right, 0), x.size(), y.line(0, 1)));
            unknowns.add(motion(space, space.index(right, 0), x.size(), y.line(1, 0)));
        }
        if (straightFlanges) {
            unknowns.add(motion(space, v + space.index(0, top), 1, x.line(0, 1)));
            unknowns.add(motion(space, v + space.index(0, top), 1, x.line(1, 0)));
        }
        return unknowns;
    }

    private static double[] motion(TensorSpace space, int first, int stride, double[] alongEdge) {
        double[] motion = new double[2 * space.size()];
        for (int k = 0; k < alongEdge.length; k++) {
            motion[first + k * stride] = alongEdge[k];
        }
        return motion;
    }
}
