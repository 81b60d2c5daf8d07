package org.webpanel.solver.internal.plate;

import org.webpanel.mesh.internal.algebra.Vectors;

/** Strains, curvatures, forces or moments at each point of a grid. Shear strain and twist are engineering values. */
public record Tensor(double[] xx, double[] yy, double[] xy) {
    public static Tensor zero(int points) {
        return new Tensor(new double[points], new double[points], new double[points]);
    }

    /** Returns the component that is, or works on, one of the three membrane strains. */
    double[] component(Strain strain) {
        return strain.equals(Strain.EPS_X) ? xx : strain.equals(Strain.EPS_Y) ? yy : xy;
    }

    public Tensor plus(double factor, Tensor other) {
        return new Tensor(
                Vectors.plus(xx, factor, other.xx),
                Vectors.plus(yy, factor, other.yy),
                Vectors.plus(xy, factor, other.xy));
    }

    public double dot(Tensor other) {
        return Vectors.dot(xx, other.xx) + Vectors.dot(yy, other.yy) + Vectors.dot(xy, other.xy);
    }
}
