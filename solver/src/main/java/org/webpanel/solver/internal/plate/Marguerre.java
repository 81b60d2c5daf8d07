package org.webpanel.solver.internal.plate;

import org.webpanel.mesh.internal.algebra.Vectors;

/**
 * The nonlinear strains of a shallow plate: Maeda and Okura (1981), equations 5 and 8. With w the deflection that is
 * added to the stress-free shape w0, they are
 *
 * <pre>
 * εx = u,x       + w0,x w,x + w,x² / 2
 * εy = v,y       + w0,y w,y + w,y² / 2
 * γ  = u,y + v,x + w0,x w,y + w0,y w,x + w,x w,y
 * </pre>
 *
 * The tangent calls the methods that write into a given array, since it runs thousands of times in one analysis.
 */
public final class Marguerre {
    private Marguerre() {}

    /** Returns the part of the membrane strain that the deflection causes. */
    public static Tensor nonlinearStrain(Slopes w0, Slopes w) {
        return strainRate(w0.plus(0.5, w), w, Tensor.zero(w.x().length));
    }

    /** Writes the change in that strain for a small change dw, where the slope of w0 + w is {@code total}. */
    public static Tensor strainRate(Slopes total, Slopes dw, Tensor into) {
        Vectors.setProduct(into.xx(), total.x(), dw.x());
        Vectors.setProduct(into.yy(), total.y(), dw.y());
        Vectors.setProducts(into.xy(), total.x(), dw.y(), total.y(), dw.x());
        return into;
    }

    /** Returns the z components of membrane forces that act on a slope. This is how compression amplifies w0. */
    public static Slopes transverseForces(Tensor forces, Slopes slope) {
        return transverseForces(forces, slope, Slopes.zero(slope.x().length));
    }

    public static Slopes transverseForces(Tensor forces, Slopes slope, Slopes into) {
        Vectors.setProducts(into.x(), forces.xx(), slope.x(), forces.xy(), slope.y());
        Vectors.setProducts(into.y(), forces.yy(), slope.y(), forces.xy(), slope.x());
        return into;
    }
}
