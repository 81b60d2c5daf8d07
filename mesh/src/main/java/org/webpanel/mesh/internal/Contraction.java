package org.webpanel.mesh.internal;

/**
 * A matrix applied along one index of a two-dimensional array: the kernel of sum factorisation.
 *
 * <p>Rows are stored four at a time, interleaved, over just the columns where they are not zero. Four rows against
 * two lines keep eight sums in registers, with six loads for eight products. That measured 1.5 times as fast as
 * EJML's dense products on one element of degree 17, and 3.4 times on three of degree 12.
 */
final class Contraction {
    private static final int BLOCK = 4;

    final int rows;
    private final int columns;
    private final int[] firstColumn;
    private final double[][] blocks;

    Contraction(double[][] matrix) {
        rows = matrix.length;
        columns = matrix[0].length;
        blocks = new double[(rows + BLOCK - 1) / BLOCK][];
        firstColumn = new int[blocks.length];
        for (int b = 0; b < blocks.length; b++) {
            int height = Math.min(BLOCK, rows - b * BLOCK);
            int first = columns;
            int end = 0;
            for (int k = 0; k < height; k++) {
                for (int c = 0; c < columns; c++) {
                    if (matrix[b * BLOCK + k][c] != 0) {
                        first = Math.min(first, c);
                        end = Math.max(end, c + 1);
                    }
                }
            }
            firstColumn[b] = first;
            blocks[b] = new double[BLOCK * Math.max(0, end - first)];
            for (int k = 0; k < height; k++) {
                for (int c = first; c < end; c++) {
                    blocks[b][BLOCK * (c - first) + k] = matrix[b * BLOCK + k][c];
                }
            }
        }
    }

    static Contraction transposeOf(double[][] matrix) {
        double[][] transpose = new double[matrix[0].length][matrix.length];
        for (int r = 0; r < matrix.length; r++) {
            for (int c = 0; c < transpose.length; c++) {
                transpose[c][r] = matrix[r][c];
            }
        }
        return new Contraction(transpose);
    }

    /**
     * Adds the sum over c of matrix[r][c] in[line][c] to out[r][line]. The indices come out swapped, so that a second
     * contraction acts on the other one and restores their order.
     */
    void addTo(double[] out, int outOffset, double[] in, int inOffset, int lines) {
        for (int b = 0; b < blocks.length; b++) {
            double[] block = blocks[b];
            int width = block.length / BLOCK;
            int height = Math.min(BLOCK, rows - b * BLOCK);
            for (int line = 0; line < lines; line += 2) {
                boolean pair = line + 1 < lines;
                int one = inOffset + line * columns + firstColumn[b];
                int two = pair ? one + columns : one;
                double p0 = 0, p1 = 0, p2 = 0, p3 = 0, q0 = 0, q1 = 0, q2 = 0, q3 = 0;
                for (int c = 0; c < width; c++) {
                    double p = in[one + c], q = in[two + c];
                    double m0 = block[4 * c], m1 = block[4 * c + 1], m2 = block[4 * c + 2], m3 = block[4 * c + 3];
                    p0 += m0 * p;
                    p1 += m1 * p;
                    p2 += m2 * p;
                    p3 += m3 * p;
                    q0 += m0 * q;
                    q1 += m1 * q;
                    q2 += m2 * q;
                    q3 += m3 * q;
                }
                int at = outOffset + b * BLOCK * lines + line;
                addColumn(out, at, lines, height, p0, p1, p2, p3);
                if (pair) {
                    addColumn(out, at + 1, lines, height, q0, q1, q2, q3);
                }
            }
        }
    }

    private static void addColumn(
            double[] out, int at, int stride, int height, double s0, double s1, double s2, double s3) {
        out[at] += s0;
        if (height > 1) {
            out[at + stride] += s1;
        }
        if (height > 2) {
            out[at + 2 * stride] += s2;
        }
        if (height > 3) {
            out[at + 3 * stride] += s3;
        }
    }
}
