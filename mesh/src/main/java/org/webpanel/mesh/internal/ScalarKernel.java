package org.webpanel.mesh.internal;

/** Multiplies two rows by four columns at a time, which keeps eight sums in registers. The last tiles overlap. */
public final class ScalarKernel implements Kernel {
    @Override
    public void multiply(Product p, double[] c, int offset) {
        int m = p.m(), n = p.n();
        if (n < 4) {
            narrow(p, c, offset);
            return;
        }
        for (int row = 0; row < m; row += 2) {
            for (int column = 0; column < n; column += 4) {
                tile(p, c, offset, row, Math.min(row + 1, m - 1), Math.min(column, n - 4));
            }
        }
    }

    @Override
    public void substitute(Substitution steps, double[] x) {
        for (int step = 0; step < steps.places().length; step++) {
            step(steps.indices()[step], steps.blockRows()[step], x, steps.places()[step]);
        }
    }

    private static void step(int[] index, double[] blockRow, double[] x, int place) {
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
        for (int k = 0; k < index.length; k++) {
            double known = x[index[k]];
            s0 += blockRow[8 * k] * known;
            s1 += blockRow[8 * k + 1] * known;
            s2 += blockRow[8 * k + 2] * known;
            s3 += blockRow[8 * k + 3] * known;
            s4 += blockRow[8 * k + 4] * known;
            s5 += blockRow[8 * k + 5] * known;
            s6 += blockRow[8 * k + 6] * known;
            s7 += blockRow[8 * k + 7] * known;
        }
        store(x, place, s0, s1, s2, s3);
        store(x, place + 4, s4, s5, s6, s7);
    }

    private static void tile(Product p, double[] c, int offset, int first, int second, int j) {
        double[] a = p.a(), b = p.b();
        int n = p.n(), from = p.from(first, j), to = p.to(second, j + 3);
        int one = p.aOffset() + first * p.k(), two = p.aOffset() + second * p.k();
        double p0 = 0, p1 = 0, p2 = 0, p3 = 0, q0 = 0, q1 = 0, q2 = 0, q3 = 0;
        for (int k = from, at = p.bOffset() + from * n + j; k < to; k++, at += n) {
            double x = a[one + k], y = a[two + k], b3 = b[at + 3], b0 = b[at], b1 = b[at + 1], b2 = b[at + 2];
            p0 += x * b0;
            p1 += x * b1;
            p2 += x * b2;
            p3 += x * b3;
            q0 += y * b0;
            q1 += y * b1;
            q2 += y * b2;
            q3 += y * b3;
        }
        store(c, offset + first * n + j, p0, p1, p2, p3);
        store(c, offset + second * n + j, q0, q1, q2, q3);
    }

    private static void store(double[] c, int at, double s0, double s1, double s2, double s3) {
        c[at] = s0;
        c[at + 1] = s1;
        c[at + 2] = s2;
        c[at + 3] = s3;
    }

    private static void narrow(Product p, double[] c, int offset) {
        for (int i = 0; i < p.m(); i++) {
            for (int j = 0; j < p.n(); j++) {
                double sum = 0;
                for (int k = p.from(i, j); k < p.to(i, j); k++) {
                    sum += p.a()[p.aOffset() + i * p.k() + k] * p.b()[p.bOffset() + k * p.n() + j];
                }
                c[offset + i * p.n() + j] = sum;
            }
        }
    }
}
