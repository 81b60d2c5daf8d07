package org.webpanel.solver.internal.element;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.webpanel.mesh.internal.Basis;
import org.webpanel.mesh.internal.TensorSpace;
import org.webpanel.mesh.internal.algebra.KroneckerSum;
import org.webpanel.solver.internal.plate.Axis;
import org.webpanel.solver.internal.plate.Derivative;
import org.webpanel.solver.internal.plate.Derivative.Displacement;
import org.webpanel.solver.internal.plate.EnergyTerm;
import org.webpanel.solver.internal.plate.Line;

/**
 * Assembles the stiffness matrix of a list of energy terms. On a tensor-product space each term is a Kronecker product
 * of two one-dimensional matrices, so there is no loop over elements.
 */
final class Assembly {
    /** Integrates the products of two derivatives of a basis over its interval. */
    interface Gram {
        double[][] of(Basis basis, int rowDerivative, int columnDerivative);
    }

    /** The part of a term that couples one derivative with another. */
    private record Block(EnergyTerm term, Derivative row, Derivative column) {}

    private final TensorSpace space;
    private final Gram alongLines;
    private final Map<List<Object>, double[][]> grams = new HashMap<>();

    private Assembly(TensorSpace space, Gram alongLines) {
        this.space = space;
        this.alongLines = alongLines;
    }

    /** The matrix holds the coefficients of w, or those of u followed by those of v. */
    static DMatrixSparseCSC stiffness(List<EnergyTerm> terms, TensorSpace space, Gram alongLines) {
        Assembly assembly = new Assembly(space, alongLines);
        boolean inPlane = terms.get(0).first().parts().get(0).of() != Displacement.W;
        KroneckerSum sum = new KroneckerSum((inPlane ? 2 : 1) * space.size());
        // The order of the sums decides the order of the stored entries, and so the last digits of every result.
        terms.stream()
                .flatMap(term -> term.first().parts().stream()
                        .flatMap(row -> term.second().parts().stream().map(column -> new Block(term, row, column))))
                .sorted(Comparator.comparing((Block block) -> block.term.line().isPresent())
                        .thenComparing(block -> block.row.of() != block.column.of()))
                .forEach(block -> sum.add(
                        assembly.offset(block.row),
                        assembly.offset(block.column),
                        block.term.stiffness(),
                        assembly.factor(Axis.X, block),
                        assembly.factor(Axis.Y, block)));
        return sum.matrix();
    }

    private int offset(Derivative derivative) {
        return derivative.of() == Displacement.V ? space.size() : 0;
    }

    /** Returns the factor of a Kronecker product that belongs to one axis. */
    private double[][] factor(Axis axis, Block block) {
        Optional<Line> line = block.term.line();
        Basis basis = axis == Axis.X ? space.x() : space.y();
        int i = block.row.order(axis);
        int j = block.column.order(axis);
        if (line.isPresent() && line.get().axis() != axis) {
            return basis.gramAt(line.get().position(), i, j);
        }
        return grams.computeIfAbsent(
                List.of(axis, i, j, line.isPresent()),
                key -> line.isPresent() ? alongLines.of(basis, i, j) : basis.gram(i, j));
    }
}
