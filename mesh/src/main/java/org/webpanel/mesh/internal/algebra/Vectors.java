package org.webpanel.mesh.internal.algebra;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Arithmetic on plain arrays. Only the methods that return nothing change an argument. */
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

    /** Returns the largest magnitude of any entry. */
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

    /**
     * Returns the root mean square difference of two fields. Their magnitudes are sorted first, which makes mirror
     * images equal.
     */
    public static double sortedDistance(double[] a, double[] b) {
        return distance(sortedMagnitudes(a), sortedMagnitudes(b)) / Math.sqrt(a.length);
    }

    private static double[] sortedMagnitudes(double[] values) {
        return Arrays.stream(values).map(Math::abs).sorted().toArray();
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

    /** Multiplies two vectors entry by entry. */
    public static double[] product(double[] a, double[] b) {
        double[] product = new double[a.length];
        setProduct(product, a, b);
        return product;
    }

    /** This and the next overwrite their first argument, in loops that are simple enough for the JIT to vectorise. */
    public static void setProduct(double[] target, double[] a, double[] b) {
        for (int i = 0; i < target.length; i++) {
            target[i] = a[i] * b[i];
        }
    }

    public static void setProducts(double[] target, double[] a, double[] b, double[] c, double[] d) {
        for (int i = 0; i < target.length; i++) {
            target[i] = a[i] * b[i] + c[i] * d[i];
        }
    }

    public static double[] unit(double[] a) {
        return times(1 / norm(a), a);
    }

    /** Returns a random unit vector, which has no symmetry. */
    public static double[] random(int size, SplittableRandom random) {
        double[] a = new double[size];
        Arrays.setAll(a, i -> random.nextDouble(-1, 1));
        return unit(a);
    }
}
