package org.webpanel.solver.internal.plate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.webpanel.mesh.internal.Basis;
import org.webpanel.mesh.internal.Continuity;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Partition;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.mesh.internal.Transform;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.internal.algebra.EnergyCoordinates;
import org.webpanel.solver.internal.algebra.Freedoms;
import org.webpanel.solver.internal.algebra.KroneckerSum;
import org.webpanel.solver.internal.algebra.Vectors;

/**
 * The curvature across two opposite edges, taken from their reactions.
 *
 * <p>A polynomial's second derivative is at its worst at the ends of its interval, just where the welds are. But the
 * weak form, tested with a function that rotates the edge, equals the integral of w,nn times that rotation, and its
 * error is of second order. For a beam it is exact.
 */
final class EdgeRecovery {
    private final boolean flanges;
    private final Basis along;
    private final Partition across;
    /** The deflection's space with these edges set free to rotate. */
    private final TensorSpace tests;

    private final List<Transform> integrals;
    private final EnergyCoordinates mass;

    /** For the flanges, or else for the ends. */
    EdgeRecovery(boolean flanges, TensorSpace deflection, Edges edges, Grid points) {
        this.flanges = flanges;
        // A test must not rotate a neighbouring edge that has a moment, or that moment's work would count as this
        // edge's.
        boolean simpleNeighbours = edges.support(flanges ? Edge.LEFT : Edge.TOP).isSimple();
        along = new Basis(
                (flanges ? deflection.x() : deflection.y()).partition(), Continuity.C1, simpleNeighbours ? 1 : 2);
        across = (flanges ? deflection.y() : deflection.x()).partition();
        Basis rotating = new Basis(across, Continuity.C1, 1);
        tests = flanges ? new TensorSpace(along, rotating) : new TensorSpace(rotating, along);
        integrals = List.of(
                tests.integration(points, 2, 0),
                tests.integration(points, 0, 2),
                tests.integration(points, 1, 1),
                tests.integration(points, 1, 0),
                tests.integration(points, 0, 1));
        Freedoms all = new Freedoms(along.size());
        IntStream.range(0, along.size()).forEach(all::add);
        mass = new EnergyCoordinates(
                new KroneckerSum(along.size())
                        .add(1, along.gram(0, 0), new double[][] {{1}})
                        .matrix(),
                all);
    }

    /**
     * The coefficients of w,nn along the edge at zero and along the far one.
     *
     * @param weighted what works on w,xx, w,yy, w,xy, w,x and w,y at the quadrature points, times area
     */
    List<double[]> curvatures(List<double[]> weighted) {
        double[] residual = new double[tests.size()];
        for (int k = 0; k < integrals.size(); k++) {
            integrals.get(k).addTo(residual, 0, weighted.get(k), 0);
        }
        int last = tests.size() / along.size() - 1;
        // The first and last functions across are the rotations; the outward normal gives the sign.
        return List.of(mass.solve(Vectors.times(-1, row(residual, 0))), mass.solve(row(residual, last)));
    }

    /** The same for simple supports, where it is zero by definition. */
    List<double[]> none() {
        return List.of(new double[along.size()], new double[along.size()]);
    }

    private double[] row(double[] residual, int function) {
        double[] row = new double[along.size()];
        Arrays.setAll(row, k -> residual[flanges ? tests.index(k, function) : tests.index(function, k)]);
        return row;
    }

    /** The values of one edge's coefficients at a grid's positions along it. */
    double[] valuesAlong(double[] coefficients, Grid grid) {
        return Arrays.stream(flanges ? grid.x() : grid.y())
                .map(point -> Vectors.dot(coefficients, along.at(point, 0)))
                .toArray();
    }

    /**
     * The field w,nn, made to agree with the recovered values on both edges. What it lacks there is mostly the next two
     * Legendre polynomials of the edge's element, so the difference is spread inwards in their shape.
     */
    double[] corrected(Surface deflection, List<double[]> recovered, Grid grid) {
        int dx = flanges ? 0 : 2;
        double[] field = deflection.on(grid, dx, 2 - dx);
        for (int side = 0; side < 2; side++) {
            double[] edge = {side * across.length()};
            double[] direct = deflection.on(flanges ? new Grid(grid.x(), edge) : new Grid(edge, grid.y()), dx, 2 - dx);
            double[] lack = Vectors.plus(valuesAlong(recovered.get(side), grid), -1, direct);
            double[] shape = tail(side, flanges ? grid.y() : grid.x());
            Vectors.addTo(field, 1, (flanges ? new Grid(lack, shape) : new Grid(shape, lack)).map((a, b) -> a * b));
        }
        return field;
    }

    /** One at the edge, and zero from the other end of its element onwards. */
    private double[] tail(int side, double[] points) {
        int element = side * (across.elements() - 1);
        int degree = across.degree(element);
        return Arrays.stream(points)
                .map(point -> {
                    double xi = 1 - 2 * Math.abs(point - side * across.length()) / across.width(element);
                    double[] legendre = Continuity.legendre(degree, xi);
                    return xi <= -1 ? 0 : (legendre[degree - 1] + legendre[degree]) / 2;
                })
                .toArray();
    }
}
