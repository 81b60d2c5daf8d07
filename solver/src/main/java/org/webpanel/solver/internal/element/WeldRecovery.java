package org.webpanel.solver.internal.element;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.webpanel.mesh.internal.Basis;
import org.webpanel.mesh.internal.Continuity;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Partition;
import org.webpanel.mesh.internal.Surface;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.mesh.internal.Transform;
import org.webpanel.mesh.internal.algebra.ConstraintMatrix;
import org.webpanel.mesh.internal.algebra.EnergyCoordinates;
import org.webpanel.mesh.internal.algebra.KroneckerSum;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.Edge;
import org.webpanel.solver.WeldLine;
import org.webpanel.solver.internal.plate.Axis;
import org.webpanel.solver.internal.plate.EnergyTerm;
import org.webpanel.solver.internal.plate.Line;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.Strain;
import org.webpanel.solver.internal.plate.StrainEnergy;

/**
 * Recovers the curvature across one weld from its reaction.
 *
 * <p>A polynomial's second derivative is at its worst at the ends of its interval, just where the welds are. But the
 * weak form, tested with a function that rotates the edge, equals the integral of w,nn times that rotation, and its
 * error is of second order. For a beam it is exact.
 *
 * <p>In a girder, a member that crosses the weld would add its own moment and bimoment to the reaction. So the test
 * functions vanish with their slopes at each crossing, where the member's stiffness makes the second derivative itself
 * accurate. The reactions then correct that derivative between the crossings.
 */
final class WeldRecovery {
    private final Line line;
    private final Basis along;
    private final Partition across;

    /** The test functions reach only this element, which is the one beside the weld. */
    private final int element;

    /** This is 1 if the outward normal points along the axis, and -1 if it points against it. */
    private final int outwards;

    private final TensorSpace deflection;

    /**
     * In a girder these are the second derivatives, on the weld, of the functions across it. Otherwise they are zero.
     */
    private final double[] acrossCurvatures;

    private final double[][] gram;
    private final EnergyCoordinates mass;
    private final Map<List<Object>, Transform> integrals = new ConcurrentHashMap<>();

    WeldRecovery(Plate plate, WeldLine weld, TensorSpace deflection) {
        this.deflection = deflection;
        line = plate.line(weld);
        boolean alongX = weld.isAlongX();
        // A test function must not rotate a neighbouring edge that has a moment, or that moment would count as ours.
        Basis ownAlong = alongX ? deflection.x() : deflection.y();
        Basis ownAcross = alongX ? deflection.y() : deflection.x();
        along = plate.isGirder()
                ? ownAlong
                : new Basis(
                        ownAlong.partition(),
                        Continuity.C1,
                        plate.edges().support(alongX ? Edge.LEFT : Edge.BOTTOM).isSimple() ? 1 : 2,
                        plate.edges().support(alongX ? Edge.RIGHT : Edge.TOP).isSimple() ? 1 : 2);
        across = ownAcross.partition();
        acrossCurvatures = plate.isGirder() ? ownAcross.at(line.position(), 2) : new double[0];
        gram = along.gram(0, 0);
        element = across.elementAt(line.position());
        outwards = weld.edge() == Edge.TOP || weld.edge() == Edge.RIGHT ? 1 : -1;

        // A member that crosses the weld has the web's curvature there, so its moment is part of the reaction.
        Strain curvature = Strain.ofDeflection(line.axis(), 0, 2);
        KroneckerSum reaction = new KroneckerSum(along.size());
        for (EnergyTerm term : StrainEnergy.bending(plate)) {
            if (term.joins(curvature, curvature)
                    && !isParallel(term.line())
                    && (term.line().isEmpty() || !plate.isGirder())) {
                double[][] products = term.line()
                        .map(member -> along.gramAt(member.position(), 0, 0))
                        .orElse(gram);
                reaction.add(term.stiffness(), products, new double[][] {{1}});
            }
        }
        ConstraintMatrix free = new ConstraintMatrix(along.size());
        double[] crossings = alongX ? new double[] {0, plate.aspect()} : plate.levels();
        IntStream.range(0, along.size())
                .filter(function -> !plate.isGirder() || isBetween(crossings, along.centre(function)))
                // A stiffener that twists against a clamped end has a bimoment there, which must not count as a moment.
                .filter(function -> alongX
                        || !along.isSlope(function)
                        || Arrays.stream(plate.cornerLevels())
                                .noneMatch(y -> y > 0 && y < 1 && y == along.centre(function)))
                .forEach(free::add);
        mass = new EnergyCoordinates(reaction.matrix(), free);
    }

    private static boolean isBetween(double[] crossings, double position) {
        return position > crossings[0]
                && position < crossings[crossings.length - 1]
                && Arrays.binarySearch(crossings, position) < 0;
    }

    private int function(int alongWeld, int acrossWeld) {
        return line.axis() == Axis.X
                ? deflection.index(alongWeld, acrossWeld)
                : deflection.index(acrossWeld, alongWeld);
    }

    /** Subtracts the integrals of a function along the weld times each test function. */
    private double[] lessWorkOf(double[] function, double[] forces) {
        return IntStream.range(0, forces.length)
                .mapToDouble(i -> forces[i] - Vectors.dot(gram[i], function))
                .toArray();
    }

    /** A member parallel to the weld lies on a line of the mesh, and so outside the element that is tested. */
    private boolean isParallel(Optional<Line> member) {
        return member.filter(other -> other.axis() == line.axis()).isPresent();
    }

    /** Evaluates, as a column, a derivative of the cubic that has a unit outward slope at the weld. */
    private double[][] rotation(double[] points, int derivative) {
        double width = across.width(element);
        double[][] column = new double[points.length][1];
        for (int k = 0; k < points.length; k++) {
            if (points[k] > across.node(element) && points[k] < across.node(element + 1)) {
                double s = localCoordinate(points[k]);
                column[k][0] = derivative == 0
                        ? width * s * s * (s - 1)
                        : derivative == 1 ? outwards * s * (3 * s - 2) : (6 * s - 2) / width;
            }
        }
        return column;
    }

    /** The coordinate runs from 0 at the element's far side to 1 at the weld. */
    private double localCoordinate(double point) {
        return outwards * (point - across.node(outwards > 0 ? element : element + 1)) / across.width(element);
    }

    /** Builds the evaluation or the integration of one derivative of the test functions. */
    private Transform transform(BiFunction<double[][], double[][], Transform> kind, Grid points, int dx, int dy) {
        return line.axis() == Axis.X
                ? kind.apply(along.at(points.x(), dx), rotation(points.y(), dy))
                : kind.apply(rotation(points.x(), dx), along.at(points.y(), dy));
    }

    private double[] positions(Grid grid) {
        return line.axis() == Axis.X ? grid.x() : grid.y();
    }

    /** Returns the coefficients of w,nn along the weld. */
    double[] curvature(WeakForm internalForces, double[] coefficients) {
        double[] reactions = zero();
        for (WeakForm.Part part : internalForces.parts()) {
            if (!isParallel(part.line())) {
                integrals
                        .computeIfAbsent(
                                List.of(part.line(), part.dx(), part.dy()),
                                key -> transform(Transform::integration, part.points(), part.dx(), part.dy()))
                        .addTo(reactions, 0, part.forces(), 0);
            }
        }
        double[] direct = zero();
        for (int i = 0; i < direct.length; i++) {
            for (int j = 0; j < acrossCurvatures.length; j++) {
                direct[i] += acrossCurvatures[j] * coefficients[function(i, j)];
            }
        }
        return Vectors.plus(direct, 1, mass.solve(lessWorkOf(direct, reactions)));
    }

    /** Returns the derivative, by each coefficient of w, of the part of w,nn at a point that no reaction corrects. */
    double[] directInfluence(Grid point) {
        double[] values = along.at(positions(point)[0], 0);
        double[] uncorrected = lessWorkOf(mass.solve(values), values);
        double[] influence = new double[deflection.size()];
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < acrossCurvatures.length; j++) {
                influence[function(i, j)] = uncorrected[i] * acrossCurvatures[j];
            }
        }
        return influence;
    }

    /** Returns the test function on which the weak form equals w,nn at one point of the weld. */
    Surface influenceFunction(Grid point) {
        double[] coefficients = mass.solve(along.at(positions(point)[0], 0));
        return (grid, dx, dy) -> transform(Transform::evaluation, grid, dx, dy).apply(coefficients);
    }

    double[] zero() {
        return new double[along.size()];
    }

    /** Evaluates the recovered curvature at a grid's positions along the weld. */
    double[] valuesAlong(double[] coefficients, Grid grid) {
        return along.values(coefficients, positions(grid));
    }

    /**
     * Makes the field w,nn agree with the recovered values on the weld. What the field lacks there is mostly the next
     * two Legendre polynomials of the weld's element, so the difference is spread inwards in their shape.
     */
    void correct(double[] field, Surface deflection, double[] recovered, Grid grid) {
        boolean alongX = line.axis() == Axis.X;
        double[] direct = deflection.on(line.at(positions(grid)), alongX ? 0 : 2, alongX ? 2 : 0);
        double[] difference = Vectors.plus(valuesAlong(recovered, grid), -1, direct);
        double[] shape = Arrays.stream(alongX ? grid.y() : grid.x())
                .map(this::correctionShape)
                .toArray();
        Vectors.addTo(
                field, 1, (alongX ? new Grid(difference, shape) : new Grid(shape, difference)).map((a, b) -> a * b));
    }

    /** The shape is 1 at the weld, and 0 outside its element. */
    private double correctionShape(double point) {
        if (across.elementAt(point) != element) {
            return 0;
        }
        int degree = across.degree(element);
        double[] legendre = Continuity.legendre(degree, 2 * localCoordinate(point) - 1);
        return (legendre[degree - 1] + legendre[degree]) / 2;
    }
}
