package org.webpanel.model.internal.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.webpanel.mesh.internal.algebra.Vectors;

/** A growing list of points in a file's own axes and unit. It is stored in blocks, so that it is never copied. */
public final class PointCloud {
    public static final int BYTES_PER_POINT = 3 * Double.BYTES;

    private static final int BLOCK = 1 << 12;

    private final List<double[]> blocks = new ArrayList<>();
    private int size;

    public void add(double x, double y, double z) {
        if (size % BLOCK == 0) {
            blocks.add(new double[3 * BLOCK]);
        }
        double[] block = blocks.get(size / BLOCK);
        int first = 3 * (size++ % BLOCK);
        block[first] = x;
        block[first + 1] = y;
        block[first + 2] = z;
    }

    public int size() {
        return size;
    }

    /** Returns one coordinate of a point. The axes are counted from 0. */
    public double get(int point, int axis) {
        return blocks.get(point / BLOCK)[3 * (point % BLOCK) + axis];
    }

    Vector3D point(int index) {
        return new Vector3D(get(index, 0), get(index, 1), get(index, 2));
    }

    /** Returns the largest distance in z from the least-squares plane z(x, y). The points may lie on one line. */
    public double largestHeight() {
        double[][] moments = new double[3][3];
        double[] rightSide = new double[3];
        double[] terms = {1, 0, 0};
        for (int k = 0; k < size; k++) {
            terms[1] = get(k, 0);
            terms[2] = get(k, 1);
            for (int i = 0; i < 3; i++) {
                rightSide[i] += terms[i] * get(k, 2);
                Vectors.addTo(moments[i], terms[i], terms);
            }
        }
        double[] plane = new SingularValueDecomposition(MatrixUtils.createRealMatrix(moments))
                .getSolver()
                .solve(MatrixUtils.createRealVector(rightSide))
                .toArray();
        return IntStream.range(0, size)
                .mapToDouble(k -> Math.abs(get(k, 2) - plane[0] - plane[1] * get(k, 0) - plane[2] * get(k, 1)))
                .max()
                .orElse(0);
    }

    /** Multiplies one coordinate of every point. */
    public void scale(int axis, double factor) {
        for (double[] block : blocks) {
            for (int k = axis; k < block.length; k += 3) {
                block[k] *= factor;
            }
        }
    }

    public void clear() {
        blocks.clear();
        size = 0;
    }
}
