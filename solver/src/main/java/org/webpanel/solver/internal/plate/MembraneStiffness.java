package org.webpanel.solver.internal.plate;

import org.webpanel.mesh.internal.Basis;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.internal.algebra.EnergyCoordinates;
import org.webpanel.solver.internal.algebra.Freedoms;
import org.webpanel.solver.internal.algebra.KroneckerSum;

/** The constant stiffness of u and v, whose coefficients are stored one field after the other. */
final class MembraneStiffness {
    private MembraneStiffness() {}

    static EnergyCoordinates factor(Plate plate, TensorSpace space) {
        double direct = Marguerre.MEMBRANE_RIGIDITY;
        double cross = direct * plate.nu();
        double shear = direct * (1 - plate.nu()) / 2;
        Basis x = space.x();
        Basis y = space.y();
        double[][] x00 = x.gram(0, 0), x10 = x.gram(1, 0), x01 = x.gram(0, 1), x11 = x.gram(1, 1);
        double[][] y00 = y.gram(0, 0), y10 = y.gram(1, 0), y01 = y.gram(0, 1), y11 = y.gram(1, 1);
        int u = 0;
        int v = space.size();
        KroneckerSum stiffness = new KroneckerSum(2 * space.size())
                .add(u, u, direct, x11, y00)
                .add(u, u, shear, x00, y11)
                .add(v, v, direct, x00, y11)
                .add(v, v, shear, x11, y00)
                .add(u, v, cross, x10, y01)
                .add(u, v, shear, x01, y10)
                .add(v, u, cross, x01, y10)
                .add(v, u, shear, x10, y01);
        double axial = Marguerre.axialRigidity(plate.nu());
        for (Member member : plate.members()) {
            double[][] line = y.gramAt(member.y(), 0);
            stiffness.add(u, u, axial * member.delta(), x11, line);
            if (member.inPlane() > 0) {
                stiffness.add(v, v, axial * member.inPlane(), x.gram(2, 2), line);
            }
        }
        return new EnergyCoordinates(stiffness.matrix(), freedoms(plate.edges(), space));
    }

    /**
     * A straight edge keeps two freedoms normal to itself, those of its corners. Rigid motion is removed by holding u
     * at the bottom left corner and v at both bottom corners; the loads balance, so nothing reacts there.
     */
    private static Freedoms freedoms(Edges edges, TensorSpace space) {
        Basis x = space.x();
        Basis y = space.y();
        int v = space.size();
        int left = x.valueAtNode(0);
        int right = x.valueAtNode(x.partition().elements());
        int bottom = y.valueAtNode(0);
        int top = y.valueAtNode(y.partition().elements());
        boolean straightEnds = edges.inPlane(Edge.LEFT) == InPlane.STRAIGHT;
        boolean straightFlanges = edges.inPlane(Edge.TOP) == InPlane.STRAIGHT;

        Freedoms freedoms = new Freedoms(2 * space.size());
        for (int function : space.eliminationOrder()) {
            int i = function % x.size();
            int j = function / x.size();
            boolean onEnd = i == left || i == right;
            if (!(straightEnds ? onEnd : i == left && j == bottom)) {
                freedoms.add(function);
            }
            if (!(straightFlanges ? j == bottom || j == top : onEnd && j == bottom)) {
                freedoms.add(v + function);
            }
        }
        if (straightEnds) {
            freedoms.add(motion(space, space.index(left, 0), x.size(), y.line(0, 1)));
            freedoms.add(motion(space, space.index(right, 0), x.size(), y.line(0, 1)));
            freedoms.add(motion(space, space.index(right, 0), x.size(), y.line(1, 0)));
        }
        if (straightFlanges) {
            freedoms.add(motion(space, v + space.index(0, top), 1, x.line(0, 1)));
            freedoms.add(motion(space, v + space.index(0, top), 1, x.line(1, 0)));
        }
        return freedoms;
    }

    private static double[] motion(TensorSpace space, int first, int stride, double[] alongEdge) {
        double[] motion = new double[2 * space.size()];
        for (int k = 0; k < alongEdge.length; k++) {
            motion[first + k * stride] = alongEdge[k];
        }
        return motion;
    }
}
