package org.webpanel.solver;

import java.util.Optional;

/** These settings choose the method of an analysis and its accuracy. */
public final class Analysis {
    /** A fixed mesh has this many equal elements along each side. */
    public record Divisions(int alongX, int alongY) {
        public Divisions {
            Require.between("analysis.divisions", alongX, 1, 200);
            Require.between("analysis.divisions", alongY, 1, 200);
        }
    }

    private final Method method;
    private final double tolerance;
    private final int steps;
    private final Optional<Divisions> divisions;
    private final int degree;

    private Analysis(Method method, double tolerance, int steps, Optional<Divisions> divisions, int degree) {
        this.method = method;
        Require.that(
                Require.positive("analysis.tolerance", tolerance) < 1,
                "analysis.tolerance",
                "must be a fraction below 1, such as 0.01 for 1%",
                tolerance);
        this.tolerance = tolerance;
        this.steps = Require.between("analysis.steps", steps, 1, 1000);
        this.divisions = divisions;
        this.degree = Require.between("analysis.degree", degree, 4, 30);
    }

    /** Returns the usual settings, which refine the mesh until the estimated error is within 1%. */
    public static Analysis defaults() {
        return new Analysis(Method.FINITE_ELEMENT, 0.01, 10, Optional.empty(), 6);
    }

    public Analysis withMethod(Method value) {
        return new Analysis(value, tolerance, steps, divisions, degree);
    }

    /** Sets the relative error allowed in the largest deflection and in each weld's largest bending stress. */
    public Analysis withTolerance(double value) {
        return new Analysis(method, value, steps, divisions, degree);
    }

    /** Sets the smallest number of load steps. The solver adds more where the path bends. */
    public Analysis withSteps(int value) {
        return new Analysis(method, tolerance, value, divisions, degree);
    }

    /** Fixes the mesh. The error is still estimated, but an error above the tolerance then gives only a warning. */
    public Analysis withDivisions(int alongX, int alongY) {
        return new Analysis(method, tolerance, steps, Optional.of(new Divisions(alongX, alongY)), degree);
    }

    /** Sets the degree of the deflection in each element of a fixed mesh, for the finite-element method. */
    public Analysis withDegree(int value) {
        return new Analysis(method, tolerance, steps, divisions, value);
    }

    public Method method() {
        return method;
    }

    public double tolerance() {
        return tolerance;
    }

    public int steps() {
        return steps;
    }

    public Optional<Divisions> divisions() {
        return divisions;
    }

    public int degree() {
        return degree;
    }
}
