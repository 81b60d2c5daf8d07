package org.webpanel.model.internal.survey;

import java.util.BitSet;
import java.util.function.IntConsumer;

/** Divides a panel into equal cells, which are numbered with x running fastest. */
record CellGrid(double length, double depth, int columns, int rows) {
    /** No side has more cells than this, however slender the panel is. */
    private static final int MOST = 1000;

    /** Makes the cells about as wide and as high as the given size. */
    static CellGrid of(double length, double depth, double size) {
        return new CellGrid(length, depth, count(length / size), count(depth / size));
    }

    private static int count(double cells) {
        return (int) Math.max(1, Math.min(MOST, Math.round(cells)));
    }

    int size() {
        return columns * rows;
    }

    int cell(double x, double y) {
        return Math.min(rows - 1, (int) (y / depth * rows)) * columns
                + Math.min(columns - 1, (int) (x / length * columns));
    }

    double centreX(int cell) {
        return (cell % columns + 0.5) * length / columns;
    }

    double centreY(int cell) {
        int row = cell / columns;
        return (row + 0.5) * depth / rows;
    }

    /** Returns a set of cells with its gaps filled, where they are up to twice this many cells wide. */
    BitSet closed(BitSet cells, int radius) {
        BitSet result = (BitSet) cells.clone();
        // The set is dilated, and then its complement is.
        for (int pass = 0; pass < 2; pass++) {
            for (int step = 0; step < radius; step++) {
                ((BitSet) result.clone()).stream().forEach(cell -> around(cell, result::set));
            }
            result.flip(0, size());
        }
        return result;
    }

    /** Visits a cell and the eight around it. */
    void around(int cell, IntConsumer visitor) {
        int column = cell % columns;
        int row = cell / columns;
        for (int j = Math.max(0, row - 1); j <= Math.min(rows - 1, row + 1); j++) {
            for (int i = Math.max(0, column - 1); i <= Math.min(columns - 1, column + 1); i++) {
                visitor.accept(j * columns + i);
            }
        }
    }
}
