package org.webpanel.solver.internal.algebra;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;

/** The independent motions that the supports allow, each a combination of coefficients, in order of elimination. */
public final class Freedoms {
    private final DMatrixSparseTriplet entries;
    private int count;

    public Freedoms(int coefficients) {
        entries = new DMatrixSparseTriplet(coefficients, coefficients, coefficients);
    }

    /** Adds the freedom of one coefficient alone. */
    public void add(int coefficient) {
        entries.addItem(coefficient, count++, 1);
    }

    /** Adds a freedom that moves all coefficients in these proportions. */
    public void add(double[] motion) {
        for (int i = 0; i < motion.length; i++) {
            if (motion[i] != 0) {
                entries.addItem(i, count, motion[i]);
            }
        }
        count++;
    }

    /** The matrix T with coefficients = T freedoms. */
    public DMatrixSparseCSC matrix() {
        DMatrixSparseTriplet trimmed = entries.copy();
        trimmed.numCols = count;
        return DConvertMatrixStruct.convert(trimmed, new DMatrixSparseCSC(trimmed.numRows, count));
    }
}
