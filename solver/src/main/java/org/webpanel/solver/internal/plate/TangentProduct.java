package org.webpanel.solver.internal.plate;

import java.util.function.Supplier;
import org.webpanel.solver.internal.algebra.Vectors;

/**
 * The tangent of {@link CondensedPlate} times a vector, where nearly all the time goes. It is that class's {@code
 * forceRate} again, on arrays that are kept, in loops short enough for the compiler to vectorise. A test holds it to
 * the assembled tangent.
 */
final class TangentProduct {
    private final Discretisation model;
    private final Membrane membrane;

    // At each quadrature point.
    private final double[] dwX, dwY, epsX, epsY, epsXY, nX, nY, nXY, uX, uY, vX, vY;

    // By coefficient, and the factors' and transforms' own.
    private final double[] w, uv, image, otherImage, bendingScratch, membraneScratch, scratch;

    TangentProduct(Discretisation model) {
        this.model = model;
        membrane = model.membrane;
        Supplier<double[]> field = () -> new double[model.section.areas.length];
        dwX = field.get();
        dwY = field.get();
        epsX = field.get();
        epsY = field.get();
        epsXY = field.get();
        nX = field.get();
        nY = field.get();
        nXY = field.get();
        uX = field.get();
        uY = field.get();
        vX = field.get();
        vY = field.get();
        w = new double[model.space.size()];
        uv = new double[2 * membrane.space.size()];
        image = new double[Math.max(w.length, membrane.space.size())];
        otherImage = new double[image.length];
        bendingScratch = model.bending.newScratch();
        membraneScratch = membrane.stiffness.newScratch();
        scratch = new double[Math.max(model.gradient.scratchSize(), membrane.gradient.scratchSize())];
    }

    /**
     * Takes the state's total slope and its forces, and for the force along x the same with the residual stress in
     * it.
     */
    synchronized double[] times(double[] dz, Slopes total, Tensor forces, double[] alongX) {
        double[] sX = total.x(), sY = total.y();
        model.bending.coefficients(dz, w, bendingScratch);
        evaluate(model.gradient, w, 0, dwX, dwY);

        // The stretch, and the u and v that relieve it.
        product(epsX, sX, dwX);
        product(epsY, sY, dwY);
        products(epsXY, sX, dwY, sY, dwX);
        law();
        integrate(membrane.gradient, nX, nXY, uv, 0, uv.length / 2);
        integrate(membrane.gradient, nXY, nY, uv, uv.length / 2, uv.length / 2);
        membrane.stiffness.forces(uv, membraneScratch);
        membrane.stiffness.coefficients(membraneScratch, uv, membraneScratch);
        evaluate(membrane.gradient, uv, 0, uX, uY);
        evaluate(membrane.gradient, uv, uv.length / 2, vX, vY);

        // The forces that stay locked in.
        Vectors.addTo(epsX, -1, uX);
        Vectors.addTo(epsY, -1, vY);
        Vectors.addTo(epsXY, -1, uY);
        Vectors.addTo(epsXY, -1, vX);
        law();

        // The transverse forces: the state's forces on the new slope, and the new forces on the state's slope.
        products(uX, alongX, dwX, forces.xy(), dwY);
        products(uY, forces.yy(), dwY, forces.xy(), dwX);
        products(vX, nX, sX, nXY, sY);
        products(vY, nY, sY, nXY, sX);
        Vectors.addTo(uX, 1, vX);
        Vectors.addTo(uY, 1, vY);
        integrate(model.gradient, uX, uY, w, 0, w.length);
        model.bending.forces(w, bendingScratch);
        return Vectors.plus(dz, 1, bendingScratch);
    }

    private void law() {
        Section section = model.section;
        products(nX, section.stiffnessX, epsX, section.coupling, epsY);
        products(nY, section.stiffnessY, epsY, section.coupling, epsX);
        product(nXY, section.shearStiffness, epsXY);
    }

    private void evaluate(Gradient gradient, double[] coefficients, int offset, double[] x, double[] y) {
        gradient.toX().into(x, coefficients, offset, scratch);
        gradient.toY().into(y, coefficients, offset, scratch);
    }

    private void integrate(Gradient gradient, double[] x, double[] y, double[] work, int offset, int size) {
        gradient.fromX().into(image, x, 0, scratch);
        gradient.fromY().into(otherImage, y, 0, scratch);
        for (int k = 0; k < size; k++) {
            image[k] += otherImage[k];
        }
        System.arraycopy(image, 0, work, offset, size);
    }

    private static void product(double[] out, double[] a, double[] b) {
        for (int q = 0; q < out.length; q++) {
            out[q] = a[q] * b[q];
        }
    }

    private static void products(double[] out, double[] a, double[] b, double[] c, double[] d) {
        for (int q = 0; q < out.length; q++) {
            out[q] = a[q] * b[q] + c[q] * d[q];
        }
    }
}
