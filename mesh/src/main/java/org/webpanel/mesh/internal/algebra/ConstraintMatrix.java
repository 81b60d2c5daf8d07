package org.webpanel.mesh.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;

/**
 * The matrix T that gives the coefficients from the independent unknowns, so that the supports are satisfied. The
 * unknowns are added in the order of their elimination.
 */
public final class ConstraintMatrix {
    private record Entry(int coefficient, int unknown, double value) {}

    private final int coefficients;
    private final List<Entry> entries = new ArrayList<>();
    private int count;

    public ConstraintMatrix(int coefficients) {
        this.coefficients = coefficients;
    }

    /** Adds an unknown that is one coefficient alone. */
    public void add(int coefficient) {
        entries.add(new Entry(coefficient, count++, 1));
    }

    /** Adds an unknown that moves all coefficients in these proportions. */
    public void add(double[] motion) {
        for (int i = 0; i < motion.length; i++) {
            if (motion[i] != 0) {
                entries.add(new Entry(i, count, motion[i]));
            }
        }
        count++;
    }

    /** Adds an unknown that moves a few coefficients in these proportions. */
    public void add(Map<Integer, Double> motion) {
        motion.forEach((coefficient, entry) -> entries.add(new Entry(coefficient, count, entry)));
        count++;
    }

    public DMatrixSparseCSC matrix() {
        DMatrixSparseTriplet triplets = new DMatrixSparseTriplet(coefficients, count, entries.size());
        entries.forEach(entry -> triplets.addItem(entry.coefficient, entry.unknown, entry.value));
        return DConvertMatrixStruct.convert(triplets, new DMatrixSparseCSC(coefficients, count));
    }
}
