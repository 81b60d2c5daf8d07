package org.webpanel.solver.internal.plate;

import org.webpanel.solver.internal.algebra.Vectors;

/**
 * The plate's law, point by point: Maeda and Okura (1981), equations 5, 7 and 8. With w the deflection added to the
 * stress-free shape w0, the strain energy per area is (N·eps + M·kappa) / 2, where
 *
 * <pre>
 * epsX  = u,x       + w0,x w,x + w,x² / 2                  kappaX  = -w,xx
 * epsY  = v,y       + w0,y w,y + w,y² / 2                  kappaY  = -w,yy
 * epsXY = u,y + v,x + w0,x w,y + w0,y w,x + w,x w,y        kappaXY = -2 w,xy
 * </pre>
 */
final class Marguerre {
    /** E t / (1 - nu²) in units of D / t². */
    static final double MEMBRANE_RIGIDITY = 12;

    private Marguerre() {}

    /** E t in the same units: that of a fibre which is free to contract. */
    static double axialRigidity(double nu) {
        return MEMBRANE_RIGIDITY * (1 - nu * nu);
    }

    /** The part of the membrane strain that the deflection causes. */
    static Tensor stretch(Slopes w0, Slopes w) {
        return stretchRate(w0.plus(0.5, w), w);
    }

    /** The change in {@link #stretch} for a small change dw, where the total slope is that of w0 + w. */
    static Tensor stretchRate(Slopes total, Slopes dw) {
        double[] sx = total.x(), sy = total.y(), dwx = dw.x(), dwy = dw.y();
        double[] epsX = new double[sx.length], epsY = new double[sx.length], epsXY = new double[sx.length];
        for (int q = 0; q < sx.length; q++) {
            epsX[q] = sx[q] * dwx[q];
            epsY[q] = sy[q] * dwy[q];
            epsXY[q] = sx[q] * dwy[q] + sy[q] * dwx[q];
        }
        return new Tensor(epsX, epsY, epsXY);
    }

    static Tensor membraneForces(double nu, Tensor strain) {
        return planeStress(MEMBRANE_RIGIDITY, nu, strain);
    }

    /** Positive where the +z face is in tension. */
    static Tensor moments(double nu, double[] wxx, double[] wyy, double[] wxy) {
        return planeStress(-1, nu, new Tensor(wxx, wyy, Vectors.times(2, wxy)));
    }

    private static Tensor planeStress(double rigidity, double nu, Tensor strain) {
        double[] epsX = strain.xx(), epsY = strain.yy(), epsXY = strain.xy();
        double[] nX = new double[epsX.length], nY = new double[epsX.length], nXY = new double[epsX.length];
        double shear = rigidity * (1 - nu) / 2;
        for (int q = 0; q < epsX.length; q++) {
            nX[q] = rigidity * (epsX[q] + nu * epsY[q]);
            nY[q] = rigidity * (epsY[q] + nu * epsX[q]);
            nXY[q] = shear * epsXY[q];
        }
        return new Tensor(nX, nY, nXY);
    }

    /** The z components of membrane forces acting on a slope. This is how compression amplifies w0. */
    static Slopes transverseForces(Tensor forces, Slopes slope) {
        double[] nX = forces.xx(), nY = forces.yy(), nXY = forces.xy(), sx = slope.x(), sy = slope.y();
        double[] qX = new double[sx.length], qY = new double[sx.length];
        for (int q = 0; q < sx.length; q++) {
            qX[q] = nX[q] * sx[q] + nXY[q] * sy[q];
            qY[q] = nY[q] * sy[q] + nXY[q] * sx[q];
        }
        return new Slopes(qX, qY);
    }
}
