package org.webpanel.solver.internal.element;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.webpanel.mesh.internal.Basis;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.mesh.internal.algebra.ConstraintMatrix;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.internal.plate.Axis;
import org.webpanel.solver.internal.plate.Plate;

/** The supports of u and v, whose coefficients are stored one field after the other. */
final class InPlaneConstraints {
    private InPlaneConstraints() {}

    /**
     * A straight edge keeps two unknowns normal to itself, which are those of its corners, and a fixed edge keeps none.
     * Any rigid motion that is left is removed at the bottom corners. The loads balance, so nothing reacts there.
     */
    static ConstraintMatrix of(Plate plate, InPlane ends, InPlane flanges, TensorSpace space) {
        Basis x = space.x();
        Basis y = space.y();
        int v = space.size();
        int left = x.valueAtNode(0);
        int right = x.valueAtNode(x.partition().elements());
        int bottom = y.valueAtNode(0);
        int top = y.valueAtNode(y.partition().elements());
        Set<Integer> beams = plate.membersAlong(Axis.X).stream()
                .filter(member -> member.inPlaneInertia() > 0)
                .map(member -> y.valueAt(member.line().position()))
                .collect(Collectors.toSet());
        boolean mayRotate = ends != InPlane.FIXED;
        ConstraintMatrix unknowns = new ConstraintMatrix(2 * space.size());
        for (int function : space.eliminationOrder()) {
            int i = function % x.size();
            int j = function / x.size();
            if (!(ends == InPlane.FREE ? i == left && j == bottom : i == left || i == right)) {
                unknowns.add(function);
            }
            if (!(flanges == InPlane.FREE
                    ? j == bottom && (i == left || (i == right && mayRotate))
                    : j == bottom || j == top)) {
                // A member that bends in the plane of the web keeps one slope v,x where the web's may jump.
                if (!beams.contains(j) || !(x.isExtra(i) || (i + 1 < x.size() && x.isExtra(i + 1)))) {
                    unknowns.add(v + function);
                } else if (x.isExtra(i)) {
                    unknowns.add(new TreeMap<>(Map.of(v + function - 1, 1.0, v + function, 1.0)));
                }
            }
        }
        if (ends == InPlane.STRAIGHT) {
            unknowns.add(motion(space, space.index(left, 0), x.size(), y.line(0, 1)));
            unknowns.add(motion(space, space.index(right, 0), x.size(), y.line(0, 1)));
            unknowns.add(motion(space, space.index(right, 0), x.size(), y.line(1, 0)));
        }
        if (flanges == InPlane.STRAIGHT) {
            unknowns.add(motion(space, v + space.index(0, top), 1, x.line(0, 1)));
            unknowns.add(motion(space, v + space.index(0, top), 1, x.line(1, 0)));
            if (!mayRotate) {
                unknowns.add(motion(space, v + space.index(0, bottom), 1, x.line(0, 1)));
            }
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
