package org.webpanel.solver.internal.element;

import java.util.Arrays;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.internal.plate.Slopes;
import org.webpanel.solver.internal.plate.Tensor;

/**
 * Multiplies the tangent of a {@link CondensedPlate} by a vector, without forming it. Nearly all the time of an
 * analysis goes here, so the work arrays are kept. A test holds the product to the assembled tangent.
 */
final class TangentOperator {
    private final Discretisation model;
    private final Membrane membrane;

    // These hold a value for each integration point.
    private final Slopes dw, first, second;
    private final Tensor strain, forces;

    // These hold coefficients, or are the work arrays of the factors and the transforms.
    private final double[] w, uv, image, otherImage, bendingScratch, membraneScratch, scratch;

    TangentOperator(Discretisation model) {
        this.model = model;
        membrane = model.membrane;
        int points = model.points.areas.length;
        dw = Slopes.zero(points);
        first = Slopes.zero(points);
        second = Slopes.zero(points);
        strain = Tensor.zero(points);
        forces = Tensor.zero(points);
        w = new double[model.space.size()];
        uv = new double[2 * membrane.space.size()];
        image = new double[Math.max(w.length, membrane.space.size())];
        otherImage = new double[image.length];
        bendingScratch = model.bending.newScratch();
        membraneScratch = membrane.stiffness.newScratch();
        scratch = new double[Math.max(model.gradient.scratchSize(), membrane.gradient.scratchSize())];
    }

    /**
     * The state has the shape {@code total} and the forces {@code geometric}. The bending stiffness is the identity.
     */
    synchronized double[] times(double[] dz, Kinematics total, Tensor geometric) {
        model.bending.coefficients(dz, w, bendingScratch);
        evaluate(model.gradient, w, 0, dw);
        computeForceRate(model.outstands.evaluate(dw, w), total, geometric);
        return Vectors.plus(dz, 1, bendingScratch);
    }

    /** Returns the change in the membrane's forces on z for any small change of shape. */
    synchronized double[] forceRate(Kinematics change, Kinematics total, Tensor geometric) {
        computeForceRate(change, total, geometric);
        return Arrays.copyOf(bendingScratch, model.size());
    }

    private void computeForceRate(Kinematics change, Kinematics total, Tensor geometric) {
        // The strain changes, and u and v follow it to their new equilibrium.
        membrane.forces(model.outstands.strainRate(total, change, strain), forces);
        int size = membrane.space.size();
        integrate(membrane.gradient, forces.xx(), forces.xy(), uv, 0, size);
        integrate(membrane.gradient, forces.xy(), forces.yy(), uv, size, size);
        membrane.stiffness.forces(uv, membraneScratch);
        membrane.stiffness.coefficients(membraneScratch, uv, membraneScratch);
        Slopes ofU = evaluate(membrane.gradient, uv, 0, first);
        Slopes ofV = evaluate(membrane.gradient, uv, size, second);
        Vectors.addTo(strain.xx(), -1, ofU.x());
        Vectors.addTo(strain.yy(), -1, ofV.y());
        Vectors.addTo(strain.xy(), -1, ofU.y());
        Vectors.addTo(strain.xy(), -1, ofV.x());
        membrane.forces(strain, forces);

        // The state's forces act on the change of slope, and the change of forces acts on the state's slope.
        Kinematics ofState = model.outstands.geometricForces(geometric, change, first);
        Kinematics ofChange = model.outstands.internalForces(forces, total, second);
        Vectors.addTo(ofChange.twist(), 1, ofState.twist());
        Vectors.addTo(first.x(), 1, second.x());
        Vectors.addTo(first.y(), 1, second.y());
        integrate(model.gradient, first.x(), first.y(), w, 0, w.length);
        model.outstands.integrate(ofChange, w);
        model.bending.forces(w, bendingScratch);
    }

    private Slopes evaluate(Gradient gradient, double[] coefficients, int offset, Slopes into) {
        gradient.toX().into(into.x(), coefficients, offset, scratch);
        gradient.toY().into(into.y(), coefficients, offset, scratch);
        return into;
    }

    private void integrate(Gradient gradient, double[] x, double[] y, double[] work, int offset, int size) {
        gradient.fromX().into(image, x, 0, scratch);
        gradient.fromY().into(otherImage, y, 0, scratch);
        for (int k = 0; k < size; k++) {
            image[k] += otherImage[k];
        }
        System.arraycopy(image, 0, work, offset, size);
    }
}
