package org.webpanel.solver.internal.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.Quadrature;
import org.webpanel.solver.internal.algebra.Vectors;

/**
 * The quadrature points of the web and of its members. Each member is one more row of the grid, with no plate area, so
 * the same transforms serve both.
 */
final class Section {
    /** A member, and the number of the first point in its row. */
    private record Row(Member member, int first) {}

    final Grid points;

    /** The web's area at each point; zero in a member's row. */
    final double[] areas;

    /** The area that carries stress along x at each point, of the web or of a member. */
    final double[] fibres;

    // The law at each point, weighted by area: Nx = stiffnessX epsX + coupling epsY, and so on.
    final double[] stiffnessX;
    final double[] stiffnessY;
    final double[] coupling;
    final double[] shearStiffness;

    private final double[] lengths;
    private final List<Row> rows = new ArrayList<>();

    Section(Plate plate, Quadrature alongX, Quadrature alongY) {

        lengths = alongX.weights();
        Quadrature up = alongY.withIdlePoints(
                plate.members().stream().mapToDouble(Member::y).toArray());
        points = new Grid(alongX.points(), up.points());
        areas = new Grid(lengths, up.weights()).map((x, y) -> x * y);
        for (Member member : plate.members()) {
            rows.add(new Row(member, Arrays.binarySearch(up.points(), member.y()) * lengths.length));
        }
        fibres = withLines(1, Member::delta);
        double nu = plate.nu();
        // A member feels only the strain along it.
        stiffnessX = withLines(Marguerre.MEMBRANE_RIGIDITY, member -> Marguerre.axialRigidity(nu) * member.delta());
        stiffnessY = Vectors.times(Marguerre.MEMBRANE_RIGIDITY, areas);
        coupling = Vectors.times(nu, stiffnessY);
        shearStiffness = Vectors.times((1 - nu) / 2, stiffnessY);
    }

    /** The areas times a factor, and in each member's row its lengths times one of its properties. */
    double[] withLines(double factor, ToDoubleFunction<Member> property) {
        double[] weights = Vectors.times(factor, areas);
        for (Row row : rows) {
            for (int i = 0; i < lengths.length; i++) {
                weights[row.first + i] = property.applyAsDouble(row.member) * lengths[i];
            }
        }
        return weights;
    }

    /** The forces of a strain, weighted by area. */
    Tensor forces(Tensor strain) {
        double[] epsX = strain.xx(), epsY = strain.yy();
        double[] nX = new double[areas.length], nY = new double[areas.length];
        for (int q = 0; q < nX.length; q++) {
            nX[q] = stiffnessX[q] * epsX[q] + coupling[q] * epsY[q];
            nY[q] = stiffnessY[q] * epsY[q] + coupling[q] * epsX[q];
        }
        return new Tensor(nX, nY, Vectors.product(shearStiffness, strain.xy()));
    }
}
