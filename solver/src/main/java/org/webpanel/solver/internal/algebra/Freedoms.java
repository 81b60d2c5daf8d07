package org.webpanel.solver.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;

/** The independent motions that the supports allow, each a combination of coefficients, in order of elimination. */
public final class Freedoms {
    private record Share(int coefficient, int freedom, double value) {}

    private final int coefficients;
    private final List<Share> shares = new ArrayList<>();
    private int count;

    public Freedoms(int coefficients) {
        this.coefficients = coefficients;
    }

    /** Adds the freedom of one coefficient alone. */
    public void add(int coefficient) {
        shares.add(new Share(coefficient, count++, 1));
    }

    /** Adds a freedom that moves all coefficients in these proportions. */
    public void add(double[] motion) {
        for (int i = 0; i < motion.length; i++) {
            if (motion[i] != 0) {
                shares.add(new Share(i, count, motion[i]));
            }
        }
        count++;
    }

    /** The same, for a motion of a few coefficients. */
    public void add(Map<Integer, Double> motion) {
        motion.forEach((coefficient, share) -> shares.add(new Share(coefficient, count, share)));
        count++;
    }

    /** The matrix T with coefficients = T freedoms. */
    public DMatrixSparseCSC matrix() {
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(coefficients, count, shares.size());
        shares.forEach(share -> entries.addItem(share.coefficient, share.freedom, share.value));
        return DConvertMatrixStruct.convert(entries, new DMatrixSparseCSC(coefficients, count));
    }
}
