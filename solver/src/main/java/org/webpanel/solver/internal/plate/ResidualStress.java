package org.webpanel.solver.internal.plate;

import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Partition;
import org.webpanel.mesh.internal.Quadrature;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.algebra.Vectors;

/**
 * Welding stress along x, in units of sigma_e: tension at yield in a block beside each flange, and uniform compression
 * between.
 */
public record ResidualStress(double compression, double tension) {
    public static final ResidualStress NONE = new ResidualStress(0, 1);

    public static ResidualStress of(Panel panel) {
        double unit = panel.eulerStress();
        return panel.residualCompression() == 0
                ? NONE
                : new ResidualStress(
                        panel.residualCompression() / unit,
                        panel.material().yieldStress().orElseThrow() / unit);
    }

    /** The depth of each block over b, at which the web balances. */
    public double block() {
        return compression / (2 * (compression + tension));
    }

    /**
     * The force at each quadrature point, weighted by area. The jump at a block's edge shows only in the fourth
     * derivative of w, next to an edge that does not deflect. So the weights take it in, and the mesh needs no line
     * there.
     */
    double[] forces(Discretisation model) {
        if (compression == 0) {
            return new double[model.section.areas.length];
        }
        Quadrature rule = model.scheme.quadratureY();
        Partition mesh = model.scheme.membraneSpace().y().partition();
        double[] between = Vectors.plus(rule.weightsBelow(mesh, 1 - block()), -1, rule.weightsBelow(mesh, block()));
        Quadrature stress = new Quadrature(
                        rule.points(),
                        Vectors.plus(Vectors.times(tension, rule.weights()), -(tension + compression), between))
                .withIdlePoints(
                        model.plate.members().stream().mapToDouble(Member::y).toArray());
        return new Grid(model.scheme.quadratureX().weights(), stress.weights())
                .map((x, y) -> Math.PI * Math.PI * x * y);
    }
}
