package org.webpanel.solver.internal.plate;

import java.util.ArrayList;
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
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.algebra.EnergyCoordinates;
import org.webpanel.solver.internal.algebra.Freedoms;
import org.webpanel.solver.internal.algebra.KroneckerSum;
import org.webpanel.solver.internal.algebra.Vectors;

/**
 * The curvature across one weld, taken from its reaction.
 *
 * <p>A polynomial's second derivative is at its worst at the ends of its interval, just where the welds are. But the
 * weak form, tested with a function that rotates the edge, equals the integral of w,nn times that rotation, and its
 * error is of second order. For a beam it is exact.
 */
final class EdgeRecovery {
    /** The orders (dx, dy) of the derivatives that the weak form works on. */
    private static final int[][] ORDERS = {{2, 0}, {0, 2}, {1, 1}, {1, 0}, {0, 1}};

    private final Plate plate;
    private final WeldLine weld;
    private final Basis along;
    private final Partition across;

    /** The element beside the weld, which is all that the test functions reach. */
    private final int element;

    /** 1 if the outward normal points along the axis, and -1 if against it. */
    private final int outwards;

    private final List<Transform> integrals = new ArrayList<>();
    private final EnergyCoordinates mass;

    EdgeRecovery(Plate plate, WeldLine weld, TensorSpace deflection, Grid points) {
        this.plate = plate;
        this.weld = weld;
        boolean alongX = weld.isAlongX();
        // A test must not rotate a neighbouring edge that has a moment, or that moment's work would count as this
        // edge's.
        along = new Basis(
                (alongX ? deflection.x() : deflection.y()).partition(),
                Continuity.C1,
                plate.edges().support(alongX ? Edge.LEFT : Edge.BOTTOM).isSimple() ? 1 : 2,
                plate.edges().support(alongX ? Edge.RIGHT : Edge.TOP).isSimple() ? 1 : 2);
        across = (alongX ? deflection.y() : deflection.x()).partition();
        element = across.elementAt(plate.offset(weld));
        outwards = weld.edge() == Edge.TOP || weld.edge() == Edge.RIGHT ? 1 : -1;
        for (int[] order : ORDERS) {
            integrals.add(
                    alongX
                            ? Transform.integration(along.at(points.x(), order[0]), rotation(points.y(), order[1]))
                            : Transform.integration(rotation(points.x(), order[0]), along.at(points.y(), order[1])));
        }
        double[][] one = {{1}};
        KroneckerSum work = new KroneckerSum(along.size()).add(1, along.gram(0, 0), one);
        if (!alongX) {
            // A stiffener has the web's curvature, and its end moment is part of the reaction.
            plate.stiffeners().forEach(member -> work.add(member.gamma(), along.gramAt(member.y(), 0), one));
        }
        Freedoms all = new Freedoms(along.size());
        IntStream.range(0, along.size()).forEach(all::add);
        mass = new EnergyCoordinates(work.matrix(), all);
    }

    /** A derivative of the cubic with a unit outward slope at the weld, as a column. Members' own rows are left out. */
    private double[][] rotation(double[] points, int derivative) {
        double width = across.width(element);
        double[][] column = new double[points.length][1];
        for (int k = 0; k < points.length; k++) {
            if (points[k] > across.node(element) && points[k] < across.node(element + 1)) {
                double s = fromFarSide(points[k]);
                column[k][0] = derivative == 0
                        ? width * s * s * (s - 1)
                        : derivative == 1 ? outwards * s * (3 * s - 2) : (6 * s - 2) / width;
            }
        }
        return column;
    }

    /** From 0 at the element's far side to 1 at the weld. */
    private double fromFarSide(double point) {
        return outwards * (point - across.node(outwards > 0 ? element : element + 1)) / across.width(element);
    }

    /**
     * The coefficients of w,nn along the weld.
     *
     * @param weighted what works on w,xx, w,yy, w,xy, w,x and w,y at the quadrature points, times area
     */
    double[] curvature(List<double[]> weighted) {
        double[] residual = new double[along.size()];
        for (int k = 0; k < integrals.size(); k++) {
            integrals.get(k).addTo(residual, 0, weighted.get(k), 0);
        }
        return mass.solve(residual);
    }

    /** The five derivatives, in the order of {@link #curvature}, of the test function that gives w,nn at one point. */
    List<double[]> influence(Grid onWeld, Grid points) {
        boolean alongX = weld.isAlongX();
        double[] coefficients = mass.solve(along.at((alongX ? onWeld.x() : onWeld.y())[0], 0));
        return Arrays.stream(ORDERS)
                .map(order -> (alongX
                                ? Transform.evaluation(along.at(points.x(), order[0]), rotation(points.y(), order[1]))
                                : Transform.evaluation(rotation(points.x(), order[0]), along.at(points.y(), order[1])))
                        .apply(coefficients))
                .toList();
    }

    /** The coefficients on a simple support, where w,nn is zero by definition. */
    double[] none() {
        return new double[along.size()];
    }

    /** The values of those coefficients at a grid's positions along the weld. */
    double[] valuesAlong(double[] coefficients, Grid grid) {
        return along.values(coefficients, weld.isAlongX() ? grid.x() : grid.y());
    }

    /**
     * Makes the field w,nn agree with the recovered values on the weld. What it lacks there is mostly the next two
     * Legendre polynomials of the weld's element, so the difference is spread inwards in their shape.
     */
    void correct(double[] field, Surface deflection, double[] recovered, Grid grid) {
        boolean alongX = weld.isAlongX();
        double[] direct = deflection.on(plate.on(weld, alongX ? grid.x() : grid.y()), alongX ? 0 : 2, alongX ? 2 : 0);
        double[] lack = Vectors.plus(valuesAlong(recovered, grid), -1, direct);
        double[] shape =
                Arrays.stream(alongX ? grid.y() : grid.x()).map(this::tail).toArray();
        Vectors.addTo(field, 1, (alongX ? new Grid(lack, shape) : new Grid(shape, lack)).map((a, b) -> a * b));
    }

    /** One at the weld, and zero outside its element. */
    private double tail(double point) {
        if (across.elementAt(point) != element) {
            return 0;
        }
        int degree = across.degree(element);
        double[] legendre = Continuity.legendre(degree, 2 * fromFarSide(point) - 1);
        return (legendre[degree - 1] + legendre[degree]) / 2;
    }
}
