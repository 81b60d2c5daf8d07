package org.webpanel.model.internal.survey;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Heights z at points (x, y) of a panel, in mm. */
public record Readings(double[] x, double[] y, double[] z) {
    public int size() {
        return z.length;
    }

    /** Returns the readings whose numbers pass a test. */
    Readings filtered(IntPredicate wanted) {
        int[] chosen = IntStream.range(0, size()).filter(wanted).toArray();
        UnaryOperator<double[]> pick =
                axis -> Arrays.stream(chosen).mapToDouble(k -> axis[k]).toArray();
        return new Readings(pick.apply(x), pick.apply(y), pick.apply(z));
    }

    Readings transposed() {
        return new Readings(y, x, z);
    }
}
