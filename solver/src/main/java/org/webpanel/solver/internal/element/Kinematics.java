package org.webpanel.solver.internal.element;

import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.internal.plate.Slopes;

/**
 * The derivatives of a deflection that enter the membrane strain, or the forces that work on them.
 *
 * @param slopes the slopes at every integration point
 * @param twist the rate of twist at each point of the {@link Outstands}
 * @param curvature the curvature along the member at each of those points
 */
record Kinematics(Slopes slopes, double[] twist, double[] curvature) {
    Kinematics plus(double factor, Kinematics other) {
        return new Kinematics(
                slopes.plus(factor, other.slopes),
                Vectors.plus(twist, factor, other.twist),
                Vectors.plus(curvature, factor, other.curvature));
    }
}
