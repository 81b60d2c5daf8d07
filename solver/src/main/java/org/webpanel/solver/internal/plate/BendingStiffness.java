package org.webpanel.solver.internal.plate;

import java.util.List;
import org.webpanel.mesh.internal.Basis;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Support;
import org.webpanel.solver.internal.algebra.KroneckerSum;

/** The constant stiffness against deflection: the plate's bending, and the bending and torsion of its members. */
final class BendingStiffness {
    private BendingStiffness() {}

    /**
     * With w = 0 all round and continuous slopes, the Gaussian curvature integrates to zero and this is the whole.
     *
     * @param torsion along x, the integrals of the products of a flange's rates of twist
     */
    static KroneckerSum withoutGaussianCurvature(Plate plate, TensorSpace space, double[][] torsion) {
        Basis x = space.x();
        Basis y = space.y();
        KroneckerSum stiffness = new KroneckerSum(space.size())
                .add(1, x.gram(2, 2), y.gram(0, 0))
                .add(1, x.gram(0, 0), y.gram(2, 2))
                .add(2, x.gram(1, 1), y.gram(1, 1));
        for (Edge flange : List.of(Edge.BOTTOM, Edge.TOP)) {
            Support support = plate.edges().support(flange);
            if (Plate.twists(support)) {
                // St Venant torsion, chi w,xy² / 2 along the line: Maeda and Okura (1981), equation 17.
                stiffness.add(support.chi(), torsion, y.gramAt(flange == Edge.TOP ? 1 : 0, 1));
            }
        }
        for (Member stiffener : plate.stiffeners()) {
            stiffness
                    .add(stiffener.gamma(), x.gram(2, 2), y.gramAt(stiffener.y(), 0))
                    .add(stiffener.chi(), torsion, y.gramAt(stiffener.y(), 1));
        }
        return stiffness;
    }
}
