package org.webpanel.solver.internal.element;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.webpanel.mesh.internal.Basis;
import org.webpanel.mesh.internal.algebra.Vectors;
import org.webpanel.solver.internal.plate.Axis;
import org.webpanel.solver.internal.plate.LineMember;
import org.webpanel.solver.internal.plate.Slopes;
import org.webpanel.solver.internal.plate.Tensor;

/**
 * A member on one face stretches the web when it bends, so the flat plate's stiffness is I + S and not the identity.
 * S acts only on the deflections of those members' lines. With Q an orthonormal basis of the forces on them and
 * Qᵀ (I + S) Q = L Lᵀ, the change of coordinates W = I + Q (L⁻ᵀ - I) Qᵀ makes the stiffness the identity again.
 */
final class OffsetStiffness {
    private final List<double[]> basis = new ArrayList<>();
    private final DMatrixRMaj inverse;

    /** Only the parts of the members between two values of x are taken in. */
    OffsetStiffness(Discretisation model, double from, double to) {
        for (int coefficient : coefficientsOnOffsetLines(model, from, to)) {
            double[] unit = new double[model.space.size()];
            unit[coefficient] = 1;
            double[] force = model.bending.forces(unit);
            for (int pass = 0; pass < 2; pass++) {
                basis.forEach(earlier -> Vectors.addTo(force, -Vectors.dot(earlier, force), earlier));
            }
            basis.add(Vectors.unit(force));
        }
        inverse = CommonOps_DDRM.identity(basis.size());
        if (basis.isEmpty()) {
            return;
        }
        int points = model.points.areas.length;
        Kinematics flat = model.outstands.with(Slopes.zero(points));
        TangentOperator tangent = new TangentOperator(model);
        for (int j = 0; j < basis.size(); j++) {
            double[] image = tangent.times(basis.get(j), flat, Tensor.zero(points));
            for (int i = 0; i < basis.size(); i++) {
                inverse.set(i, j, Vectors.dot(basis.get(i), image));
            }
        }
        if (!DecompositionFactory_DDRM.chol(true).decompose(inverse)) {
            throw new IllegalStateException("the stiffness of the offset members is not positive definite");
        }
        TriangularSolver_DDRM.invertLower(inverse.data, basis.size());
    }

    private static int[] coefficientsOnOffsetLines(Discretisation model, double from, double to) {
        Basis x = model.space.x();
        Basis y = model.space.y();
        return model.plate.members().stream()
                .filter(member -> member.offset() != 0)
                .map(LineMember::line)
                .flatMapToInt(line -> line.axis() == Axis.X
                        ? IntStream.range(0, x.size()).map(i -> model.space.index(i, y.valueAt(line.position())))
                        : IntStream.range(0, y.size()).map(j -> model.space.index(x.valueAt(line.position()), j)))
                .filter(function -> x.centre(function % x.size()) >= from && x.centre(function % x.size()) <= to)
                .filter(function -> !HpMesh.isHeld(model.plate, model.space, function))
                .distinct()
                .toArray();
    }

    /** Returns W z, or Wᵀ z if transposed. */
    double[] times(double[] z, boolean transposed) {
        double[] parts =
                basis.stream().mapToDouble(vector -> Vectors.dot(vector, z)).toArray();
        double[] product = z.clone();
        for (int i = 0; i < parts.length; i++) {
            double sum = -parts[i];
            for (int j = transposed ? 0 : i; j <= (transposed ? i : parts.length - 1); j++) {
                sum += (transposed ? inverse.get(i, j) : inverse.get(j, i)) * parts[j];
            }
            Vectors.addTo(product, sum, basis.get(i));
        }
        return product;
    }
}
