package org.webpanel.solver.internal.plate;

import java.util.Arrays;
import java.util.List;
import org.webpanel.mesh.internal.Basis;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Support;
import org.webpanel.solver.internal.algebra.EnergyCoordinates;
import org.webpanel.solver.internal.algebra.Freedoms;
import org.webpanel.solver.internal.algebra.KroneckerSum;

/** The constant stiffness against deflection: the plate's bending, and the torsion of its flanges. */
final class BendingStiffness {
    private BendingStiffness() {}

    static EnergyCoordinates factor(Plate plate, TensorSpace space) {
        Basis x = space.x();
        Basis y = space.y();
        double[][] twist = x.gram(1, 1);
        // With w = 0 all round, the Gaussian curvature integrates to zero and nu drops out of the energy.
        KroneckerSum stiffness = new KroneckerSum(space.size())
                .add(1, x.gram(2, 2), y.gram(0, 0))
                .add(1, x.gram(0, 0), y.gram(2, 2))
                .add(2, twist, y.gram(1, 1));
        for (Edge flange : List.of(Edge.BOTTOM, Edge.TOP)) {
            Support support = plate.edges().support(flange);
            if (!support.isClamped() && !support.isSimple()) {
                // St Venant torsion, chi w,xy² / 2 along the line: Maeda and Okura (1981), equation 17.
                stiffness.add(support.chi(), twist, y.gramAt(flange == Edge.TOP ? 1 : 0, 1));
            }
        }
        Freedoms freedoms = new Freedoms(space.size());
        Arrays.stream(space.eliminationOrder()).forEach(freedoms::add);
        return new EnergyCoordinates(stiffness.matrix(), freedoms);
    }
}
