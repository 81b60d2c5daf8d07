package org.webpanel.solver.internal.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.webpanel.mesh.internal.Basis;
import org.webpanel.mesh.internal.Grid;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.mesh.internal.Transform;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.internal.plate.Axis;
import org.webpanel.solver.internal.plate.LineMember;
import org.webpanel.solver.internal.plate.Marguerre;
import org.webpanel.solver.internal.plate.Plate;
import org.webpanel.solver.internal.plate.Slopes;
import org.webpanel.solver.internal.plate.Tensor;

/**
 * The integration points of the members whose fibres stand off the web. With s along a member and φ its mean rotation,
 * the mean strain of its fibres exceeds that of the web's mid-plane by
 *
 * <pre>
 * r² φ,s² / 2 - e w,ss
 * </pre>
 *
 * where r is its polar radius and e the offset of its centroid. The first term is Wagner's, by which compression
 * softens torsion. A member is straight across its width when unloaded, so w0 has no part in it.
 */
final class Outstands {
    /** The points of all such members along one axis, which form a grid of their own. */
    private record Lines(Axis axis, int first, int count, List<Transform> twist, List<Transform> curvature) {}

    private final List<Lines> groups = new ArrayList<>();

    /** Each point has a number in the grid of integration points, and its member's r² and e. */
    private final int[] numbers;

    private final double[] radiiSquared;
    private final double[] offsets;

    Outstands(Plate plate, TensorSpace space, Grid all) {
        List<Integer> found = new ArrayList<>();
        List<LineMember> owners = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            List<LineMember> members = plate.membersAlong(axis).stream()
                    .filter(member -> member.polarRadius() > 0)
                    .sorted(Comparator.comparingDouble(member -> member.line().position()))
                    .toList();
            if (members.isEmpty()) {
                continue;
            }
            double[] across = members.stream()
                    .mapToDouble(member -> member.line().position())
                    .toArray();
            boolean alongX = axis == Axis.X;
            Grid grid = alongX ? new Grid(all.x(), across) : new Grid(across, all.y());
            int dx = alongX ? 2 : 0;
            double[][] twistX = alongX ? space.x().at(grid.x(), 1) : meanRotation(space.x(), across);
            double[][] twistY =
                    alongX ? meanRotation(space.y(), across) : space.y().at(grid.y(), 1);
            groups.add(new Lines(
                    axis,
                    found.size(),
                    grid.size(),
                    List.of(Transform.evaluation(twistX, twistY), Transform.integration(twistX, twistY)),
                    members.stream().allMatch(member -> member.offset() == 0)
                            ? List.of()
                            : List.of(space.evaluation(grid, dx, 2 - dx), space.integration(grid, dx, 2 - dx))));
            for (int k = 0; k < grid.size(); k++) {
                int i = k % grid.x().length;
                int j = k / grid.x().length;
                found.add(Arrays.binarySearch(all.y(), grid.y()[j]) * all.x().length
                        + Arrays.binarySearch(all.x(), grid.x()[i]));
                owners.add(members.get(alongX ? j : i));
            }
        }
        numbers = found.stream().mapToInt(Integer::intValue).toArray();
        radiiSquared = owners.stream()
                .mapToDouble(member -> member.polarRadius() * member.polarRadius())
                .toArray();
        offsets = owners.stream().mapToDouble(LineMember::offset).toArray();
    }

    /** The mean rotation of each member is the web's slope across it, plus its own distortion. */
    private static double[][] meanRotation(Basis across, double[] positions) {
        return Arrays.stream(positions)
                .mapToObj(position -> Vectors.plus(across.at(position, 1), 1, across.at(position, Basis.INTERNAL)))
                .toArray(double[][]::new);
    }

    /** Completes slopes with no twist or curvature. */
    Kinematics with(Slopes slopes) {
        return new Kinematics(slopes, new double[numbers.length], new double[numbers.length]);
    }

    /** Completes the slopes of a deflection from its coefficients. */
    Kinematics evaluate(Slopes slopes, double[] coefficients) {
        Kinematics values = with(slopes);
        for (Lines lines : groups) {
            lines.twist.get(0).addTo(values.twist(), lines.first, coefficients, 0);
            if (!lines.curvature.isEmpty()) {
                lines.curvature.get(0).addTo(values.curvature(), lines.first, coefficients, 0);
            }
        }
        return values;
    }

    /** Adds the work of the members' forces on each coefficient. */
    void integrate(Kinematics forces, double[] work) {
        for (Lines lines : groups) {
            lines.twist.get(1).addTo(work, 0, forces.twist(), lines.first);
            if (!lines.curvature.isEmpty()) {
                lines.curvature.get(1).addTo(work, 0, forces.curvature(), lines.first);
            }
        }
    }

    /** Writes the change in the membrane strain of the web and the members, for a small change in the deflection. */
    Tensor strainRate(Kinematics total, Kinematics change, Tensor into) {
        Marguerre.strainRate(total.slopes(), change.slopes(), into);
        for (Lines lines : groups) {
            double[] strain = lines.axis == Axis.X ? into.xx() : into.yy();
            for (int k = lines.first; k < lines.first + lines.count; k++) {
                strain[numbers[k]] +=
                        radiiSquared[k] * total.twist()[k] * change.twist()[k] - offsets[k] * change.curvature()[k];
            }
        }
        return into;
    }

    /** Returns the part of the membrane strain that the deflection w causes, when it is added to the shape w0. */
    Tensor nonlinearStrain(Kinematics w0, Kinematics w) {
        return strainRate(w0.plus(0.5, w), w, Tensor.zero(w.slopes().x().length));
    }

    /** Returns the forces whose work on a small change is that of membrane forces on its {@link #strainRate}. */
    Kinematics internalForces(Tensor forces, Kinematics total, Slopes into) {
        return forces(forces, total, into, 1);
    }

    /** Returns the change in those forces as the deflection changes under constant membrane forces. */
    Kinematics geometricForces(Tensor forces, Kinematics change, Slopes into) {
        return forces(forces, change, into, 0);
    }

    private Kinematics forces(Tensor forces, Kinematics at, Slopes into, double ofOffset) {
        Kinematics result = with(Marguerre.transverseForces(forces, at.slopes(), into));
        for (Lines lines : groups) {
            double[] axial = lines.axis == Axis.X ? forces.xx() : forces.yy();
            for (int k = lines.first; k < lines.first + lines.count; k++) {
                result.twist()[k] = radiiSquared[k] * axial[numbers[k]] * at.twist()[k];
                result.curvature()[k] = -ofOffset * offsets[k] * axial[numbers[k]];
            }
        }
        return result;
    }
}
