package org.webpanel.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** A growing list of numbers. It grows in small pieces, so that it never has to copy itself. */
final class Values implements DoubleConsumer {
    private static final int PIECE = 1 << 14;

    private final List<double[]> pieces = new ArrayList<>();
    private int size;

    /** Tells whether every step is a rise, or every step is a fall. */
    static boolean isMonotonic(double[] values) {
        return IntStream.range(1, values.length)
                .allMatch(k -> (values[k] - values[k - 1]) * (values[1] - values[0]) > 0);
    }

    @Override
    public void accept(double value) {
        if (size % PIECE == 0) {
            pieces.add(new double[PIECE]);
        }
        pieces.get(size / PIECE)[size % PIECE] = value;
        size++;
    }

    double get(int index) {
        return pieces.get(index / PIECE)[index % PIECE];
    }

    int size() {
        return size;
    }

    /** Moves the values into one array, and leaves the list empty. */
    double[] drain() {
        double[] all = new double[size];
        for (int k = 0; k < pieces.size(); k++) {
            System.arraycopy(pieces.get(k), 0, all, k * PIECE, Math.min(PIECE, size - k * PIECE));
        }
        pieces.clear();
        size = 0;
        return all;
    }
}
