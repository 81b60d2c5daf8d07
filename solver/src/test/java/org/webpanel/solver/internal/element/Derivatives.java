package org.webpanel.solver.internal.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.internal.path.Potential;

/** Compares a plate's derivatives with finite differences. */
final class Derivatives {
    private Derivatives() {}

    /** Checks the gradient and the tangent at z in the direction dz, and the load rate, at 0.8 times the load. */
    static void assertConsistent(CondensedPlate plate, double[] z, double[] dz) {
        double[] load = {0.8};
        double h = 1e-3;
        Potential.Point at = plate.at(z, load);
        Potential.Point above = plate.at(Vectors.plus(z, h, dz), load);
        Potential.Point below = plate.at(Vectors.plus(z, -h, dz), load);
        assertThat(Vectors.dot(at.gradient(), dz)).isCloseTo((above.energy() - below.energy()) / (2 * h), within(1e-6));
        assertThat(at.tangent().times(dz))
                .containsExactly(
                        Vectors.times(0.5 / h, Vectors.plus(above.gradient(), -1, below.gradient())), within(1e-8));
        assertThat(at.loadRate(new double[] {1}))
                .containsExactly(
                        Vectors.plus(plate.at(z, new double[] {1.8}).gradient(), -1, at.gradient()), within(1e-9));
    }
}
