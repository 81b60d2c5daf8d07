package org.webpanel.verification.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * This is a series solution for a bowed square plate under pressure, which shares no code with the finite elements.
 * The edges are simply supported, cannot move inwards, and may slide along themselves. The shape is a double sine
 * series, Airy's stress function is the cosine series that satisfies compatibility exactly, and Galerkin's method gives
 * equilibrium. The side, the thickness and Young's modulus are all 1, so a pressure means p a⁴ / E t⁴.
 */
final class BowSeries {
    /** The shape is symmetric, so it has 1, 3, 5 and 7 half-waves each way. */
    private static final int TERMS = 4;

    /** The midpoint rule with this many points on half the side integrates every product exactly. */
    private static final int POINTS = 16;

    private static final double[][] SIN = table(StrictMath::sin);
    private static final double[][] COS = table(StrictMath::cos);
    private static final double PI2 = Math.PI * Math.PI;

    private final double rise;
    private final double nu;
    /** These are the amplitudes of the loaded shape, by the numbers of half-waves along x and y. */
    private final double[][] shape = new double[2 * TERMS][2 * TERMS];

    /** The unloaded shape is one half-wave each way, with this height towards +z. */
    BowSeries(double rise, double nu) {
        this.rise = rise;
        this.nu = nu;
    }

    private static double[][] table(DoubleUnaryOperator function) {
        return IntStream.range(0, 4 * TERMS)
                .mapToObj(m -> IntStream.range(0, POINTS)
                        .mapToDouble(i -> function.applyAsDouble(m * Math.PI * (i + 0.5) / (2 * POINTS)))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Returns the pressure, towards -z and so negative, at which the bow snaps through. */
    double limitPressure() {
        double step = 1e-4;
        return pressureAt(new BrentSolver(1e-4)
                .solve(100, height -> pressureAt(height + step) - pressureAt(height - step), 0, rise));
    }

    /** Returns the added deflection at the centre, under a pressure beyond the limit. */
    double deflectionAfterSnap(double pressure) {
        pressureAt(new BrentSolver(1e-8).solve(100, height -> pressureAt(height) - pressure, -2 * rise, -rise / 2));
        double centre = -rise;
        for (int m = 1; m < 2 * TERMS; m += 2) {
            for (int n = 1; n < 2 * TERMS; n += 2) {
                centre += (m + n) % 4 == 2 ? shape[m][n] : -shape[m][n];
            }
        }
        return centre;
    }

    /** The first term is held at a height, its equation gives the pressure, and the others relax to equilibrium. */
    private double pressureAt(double height) {
        double rigidity = PI2 * PI2 / (12 * (1 - nu * nu));
        shape[1][1] = height;
        for (int iteration = 0; iteration < 1000; iteration++) {
            double[][] membrane = membranePressure();
            double pressure = (4 * rigidity * (height - rise) - project(membrane, SIN, 1, 1)) * PI2 / 16;
            double change = 0;
            for (int m = 1; m < 2 * TERMS; m += 2) {
                for (int n = m == 1 ? 3 : 1; n < 2 * TERMS; n += 2) {
                    double load = 16 * pressure / (PI2 * m * n) + project(membrane, SIN, m, n);
                    double residual = load / (rigidity * (m * m + n * n) * (m * m + n * n)) - shape[m][n];
                    shape[m][n] += 0.4 * residual;
                    change = Math.max(change, Math.abs(residual));
                }
            }
            if (change < 1e-10) {
                return pressure;
            }
        }
        throw new IllegalStateException("the series for the bow did not converge");
    }

    /** Returns Nx w,xx + Ny w,yy + 2 Nxy w,xy at each point. */
    private double[][] membranePressure() {
        double[][][] curvature = new double[3][POINTS][POINTS];
        double stretch = -PI2 / 8 * rise * rise;
        for (int m = 1; m < 2 * TERMS; m += 2) {
            for (int n = 1; n < 2 * TERMS; n += 2) {
                add(curvature[0], -PI2 * m * m * shape[m][n], SIN, m, n);
                add(curvature[1], -PI2 * n * n * shape[m][n], SIN, m, n);
                add(curvature[2], PI2 * m * n * shape[m][n], COS, m, n);
                stretch += PI2 / 8 * m * m * shape[m][n] * shape[m][n];
            }
        }
        // Compatibility is ∇⁴F = w,xy² - w,xx w,yy, less the same expression of the unloaded shape.
        double[][] source = new double[POINTS][POINTS];
        add(source, -PI2 * PI2 * rise * rise / 2, COS, 2, 0);
        add(source, -PI2 * PI2 * rise * rise / 2, COS, 0, 2);
        for (int i = 0; i < POINTS; i++) {
            for (int j = 0; j < POINTS; j++) {
                source[i][j] += curvature[2][i][j] * curvature[2][i][j] - curvature[0][i][j] * curvature[1][i][j];
            }
        }
        // The edges cannot approach each other, so the mean stretch gives equal uniform forces along x and y.
        double[][][] forces = new double[3][POINTS][POINTS];
        add(forces[0], stretch / (1 - nu), COS, 0, 0);
        add(forces[1], stretch / (1 - nu), COS, 0, 0);
        for (int m = 0; m < 4 * TERMS; m += 2) {
            for (int n = m == 0 ? 2 : 0; n < 4 * TERMS; n += 2) {
                double airy = project(source, COS, m, n) / (PI2 * (m * m + n * n) * (m * m + n * n));
                add(forces[0], -n * n * airy, COS, m, n);
                add(forces[1], -m * m * airy, COS, m, n);
                add(forces[2], -m * n * airy, SIN, m, n);
            }
        }
        double[][] pressure = new double[POINTS][POINTS];
        for (int part = 0; part < 3; part++) {
            for (int i = 0; i < POINTS; i++) {
                for (int j = 0; j < POINTS; j++) {
                    pressure[i][j] += (part == 2 ? 2 : 1) * forces[part][i][j] * curvature[part][i][j];
                }
            }
        }
        return pressure;
    }

    private static void add(double[][] field, double amplitude, double[][] wave, int m, int n) {
        for (int i = 0; i < POINTS; i++) {
            for (int j = 0; j < POINTS; j++) {
                field[i][j] += amplitude * wave[m][i] * wave[n][j];
            }
        }
    }

    /** Returns a field's Fourier coefficient. */
    private static double project(double[][] field, double[][] wave, int m, int n) {
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            for (int j = 0; j < POINTS; j++) {
                sum += field[i][j] * wave[m][i] * wave[n][j];
            }
        }
        return sum * (m == 0 ? 1 : 2) * (n == 0 ? 1 : 2) / (POINTS * POINTS);
    }
}
