package org.webpanel.mesh.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Multiplies four rows by two or three vectors at a time. The last tiles overlap, since JDK 17's masks are slow.
 * The sums are spelled out, as a vector in an array or passed to a method would leave its register. Only {@link
 * Kernels} may load it.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private final Kernel small = new ScalarKernel();

    @Override
    public void multiply(Product p, double[] c, int offset) {
        int m = p.m(), n = p.n();
        if (m < 4 || n < LANES) {
            small.multiply(p, c, offset);
            return;
        }
        for (int row = 0; row < m; row += 4) {
            for (int column = 0; column < n; ) {
                int vectors = (n - column + LANES - 1) / LANES;
                if (vectors == 3 || vectors > 4) {
                    tile3(p, c, offset, Math.min(row, m - 4), column);
                    column += 3 * LANES;
                } else {
                    tile2(p, c, offset, Math.min(row, m - 4), column);
                    column += 2 * LANES;
                }
            }
        }
    }

    @Override
    public void substitute(Substitution steps, double[] x) {
        if (LANES != Substitution.WIDTH && 2 * LANES != Substitution.WIDTH) {
            small.substitute(steps, x);
            return;
        }
        for (int step = 0; step < steps.places().length; step++) {
            step(steps.indices()[step], steps.blockRows()[step], x, steps.places()[step]);
        }
    }

    private static void step(int[] index, double[] blockRow, double[] x, int place) {
        boolean halves = LANES < Substitution.WIDTH;
        DoubleVector low = DoubleVector.zero(SPECIES), high = low;
        for (int k = 0; k < index.length; k++) {
            DoubleVector known = DoubleVector.broadcast(SPECIES, x[index[k]]);
            low = low.add(DoubleVector.fromArray(SPECIES, blockRow, Substitution.WIDTH * k)
                    .mul(known));
            if (halves) {
                high = high.add(DoubleVector.fromArray(SPECIES, blockRow, Substitution.WIDTH * k + LANES)
                        .mul(known));
            }
        }
        low.intoArray(x, place);
        if (halves) {
            high.intoArray(x, place + LANES);
        }
    }

    private static void tile2(Product p, double[] c, int offset, int i, int j0) {
        double[] a = p.a(), b = p.b();
        int n = p.n(), j1 = Math.min(j0 + LANES, n - LANES);
        int from = p.from(i, j0), to = p.to(i + 3, j1 + LANES - 1);
        int r0 = p.aOffset() + i * p.k(), r1 = r0 + p.k(), r2 = r1 + p.k(), r3 = r2 + p.k();
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector s00 = zero, s01 = zero;
        DoubleVector s10 = zero, s11 = zero;
        DoubleVector s20 = zero, s21 = zero;
        DoubleVector s30 = zero, s31 = zero;
        for (int k = from, at = p.bOffset() + from * n; k < to; k++, at += n) {
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, at + j0);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, at + j1);
            DoubleVector a0 = DoubleVector.broadcast(SPECIES, a[r0 + k]);
            s00 = s00.add(a0.mul(b0));
            s01 = s01.add(a0.mul(b1));
            DoubleVector a1 = DoubleVector.broadcast(SPECIES, a[r1 + k]);
            s10 = s10.add(a1.mul(b0));
            s11 = s11.add(a1.mul(b1));
            DoubleVector a2 = DoubleVector.broadcast(SPECIES, a[r2 + k]);
            s20 = s20.add(a2.mul(b0));
            s21 = s21.add(a2.mul(b1));
            DoubleVector a3 = DoubleVector.broadcast(SPECIES, a[r3 + k]);
            s30 = s30.add(a3.mul(b0));
            s31 = s31.add(a3.mul(b1));
        }
        int at = offset + i * n;
        s00.intoArray(c, at + j0);
        s01.intoArray(c, at + j1);
        s10.intoArray(c, at + n + j0);
        s11.intoArray(c, at + n + j1);
        s20.intoArray(c, at + 2 * n + j0);
        s21.intoArray(c, at + 2 * n + j1);
        s30.intoArray(c, at + 3 * n + j0);
        s31.intoArray(c, at + 3 * n + j1);
    }

    private static void tile3(Product p, double[] c, int offset, int i, int j0) {
        double[] a = p.a(), b = p.b();
        int n = p.n(), j1 = Math.min(j0 + LANES, n - LANES), j2 = Math.min(j1 + LANES, n - LANES);
        int from = p.from(i, j0), to = p.to(i + 3, j2 + LANES - 1);
        int r0 = p.aOffset() + i * p.k(), r1 = r0 + p.k(), r2 = r1 + p.k(), r3 = r2 + p.k();
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector s00 = zero, s01 = zero, s02 = zero;
        DoubleVector s10 = zero, s11 = zero, s12 = zero;
        DoubleVector s20 = zero, s21 = zero, s22 = zero;
        DoubleVector s30 = zero, s31 = zero, s32 = zero;
        for (int k = from, at = p.bOffset() + from * n; k < to; k++, at += n) {
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, at + j0);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, at + j1);
            DoubleVector b2 = DoubleVector.fromArray(SPECIES, b, at + j2);
            DoubleVector a0 = DoubleVector.broadcast(SPECIES, a[r0 + k]);
            s00 = s00.add(a0.mul(b0));
            s01 = s01.add(a0.mul(b1));
            s02 = s02.add(a0.mul(b2));
            DoubleVector a1 = DoubleVector.broadcast(SPECIES, a[r1 + k]);
            s10 = s10.add(a1.mul(b0));
            s11 = s11.add(a1.mul(b1));
            s12 = s12.add(a1.mul(b2));
            DoubleVector a2 = DoubleVector.broadcast(SPECIES, a[r2 + k]);
            s20 = s20.add(a2.mul(b0));
            s21 = s21.add(a2.mul(b1));
            s22 = s22.add(a2.mul(b2));
            DoubleVector a3 = DoubleVector.broadcast(SPECIES, a[r3 + k]);
            s30 = s30.add(a3.mul(b0));
            s31 = s31.add(a3.mul(b1));
            s32 = s32.add(a3.mul(b2));
        }
        int at = offset + i * n;
        s00.intoArray(c, at + j0);
        s01.intoArray(c, at + j1);
        s02.intoArray(c, at + j2);
        s10.intoArray(c, at + n + j0);
        s11.intoArray(c, at + n + j1);
        s12.intoArray(c, at + n + j2);
        s20.intoArray(c, at + 2 * n + j0);
        s21.intoArray(c, at + 2 * n + j1);
        s22.intoArray(c, at + 2 * n + j2);
        s30.intoArray(c, at + 3 * n + j0);
        s31.intoArray(c, at + 3 * n + j1);
        s32.intoArray(c, at + 3 * n + j2);
    }
}
