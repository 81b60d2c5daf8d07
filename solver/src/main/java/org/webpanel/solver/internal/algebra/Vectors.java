package org.webpanel.solver.internal.algebra;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Arithmetic on plain arrays. Only {@link #addTo} changes its argument. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** The largest magnitude of any entry. */
    public static double largest(double[] a) {
        double largest = 0;
        for (double entry : a) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    public static double distance(double[] a, double[] b) {
        return norm(plus(a, -1, b));
    }

    public static void addTo(double[] target, double factor, double[] b) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * b[i];
        }
    }

    /** Returns a + factor b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        addTo(sum, factor, b);
        return sum;
    }

    public static double[] times(double factor, double[] a) {
        double[] product = new double[a.length];
        addTo(product, factor, a);
        return product;
    }

    /** Entry by entry. */
    public static double[] product(double[] a, double[] b) {
        double[] product = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = a[i] * b[i];
        }
        return product;
    }

    public static double[] unit(double[] a) {
        return times(1 / norm(a), a);
    }

    /** A unit vector with no symmetry. */
    public static double[] random(int size, SplittableRandom random) {
        double[] a = new double[size];
        Arrays.setAll(a, i -> random.nextDouble(-1, 1));
        return unit(a);
    }
}
