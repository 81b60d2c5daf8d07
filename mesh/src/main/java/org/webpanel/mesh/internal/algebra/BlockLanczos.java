package org.webpanel.mesh.internal.algebra;

import static org.webpanel.mesh.internal.algebra.Vectors.addTo;
import static org.webpanel.mesh.internal.algebra.Vectors.dot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The largest eigenvalues of an operator, by Lanczos's process with full reorthogonalisation. It grows from several
 * start vectors, because one alone finds only one vector of a repeated eigenvalue.
 */
public final class BlockLanczos {
    private static final int MOST_VECTORS = 500;

    /** A Ritz pair; {@code converged} says whether its residual met the tolerance. */
    public record Pair(double value, double[] vector, boolean converged) {}

    private final int size;
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<double[]> basis = new ArrayList<>();
    /** The image of each basis vector that has been multiplied is kept in terms of the basis. */
    private final List<double[]> images = new ArrayList<>();

    private BlockLanczos(int size) {
        this.size = size;
    }

    /**
     * Finds up to {@code wanted} pairs, largest first, each as often as it is repeated up to the number of starts.
     *
     * @param tolerance on the residual, relative to the eigenvalue
     */
    public static List<Pair> largest(Operator matrix, List<double[]> starts, int wanted, double tolerance) {
        BlockLanczos process = new BlockLanczos(starts.get(0).length);
        starts.forEach(start -> process.extend(start.clone()));
        int limit = Math.min(process.size, MOST_VECTORS);
        int goal = 8 * starts.size() + 4 * wanted;
        while (true) {
            while (process.images.size() < Math.min(goal, limit)) {
                process.images.add(process.extend(matrix.times(process.basis.get(process.images.size()))));
            }
            List<Pair> pairs = process.ritzPairs(wanted, tolerance);
            if (goal >= limit || pairs.stream().allMatch(Pair::converged)) {
                return pairs;
            }
            goal += goal / 2;
        }
    }

    /** Adds to the basis what is new in a vector, which is overwritten, and returns the vector's coordinates. */
    private double[] extend(double[] vector) {
        double[] coordinates = new double[basis.size() + 1];
        double before = Vectors.norm(vector);
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < basis.size(); i++) {
                double share = dot(basis.get(i), vector);
                coordinates[i] += share;
                addTo(vector, -share, basis.get(i));
            }
        }
        double left = Vectors.norm(vector);
        if (basis.size() < size) {
            if (left > 1e-12 * before) {
                coordinates[basis.size()] = left;
                basis.add(Vectors.times(1 / left, vector));
            } else {
                extend(Vectors.random(size, random));
            }
        }
        return coordinates;
    }

    private List<Pair> ritzPairs(int wanted, double tolerance) {
        int count = images.size();
        DMatrixRMaj projected = new DMatrixRMaj(count, count);
        for (int j = 0; j < count; j++) {
            for (int i = 0; i <= j; i++) {
                projected.set(i, j, images.get(j)[i]);
                projected.set(j, i, images.get(j)[i]);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(count, true, true);
        if (!eigen.decompose(projected)) {
            throw new IllegalStateException("the projected eigenproblem did not converge");
        }
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -eigen.getEigenvalue(k).real))
                .limit(wanted)
                .map(k -> pair(
                        eigen.getEigenvalue(k).real, Objects.requireNonNull(eigen.getEigenVector(k)).data, tolerance))
                .toList();
    }

    private Pair pair(double value, double[] coordinates, double tolerance) {
        int count = images.size();
        double[] vector = new double[size];
        double[] residual = new double[basis.size() - count];
        for (int j = 0; j < count; j++) {
            addTo(vector, coordinates[j], basis.get(j));
            for (int i = count; i < Math.min(basis.size(), images.get(j).length); i++) {
                residual[i - count] += images.get(j)[i] * coordinates[j];
            }
        }
        return new Pair(value, vector, Vectors.norm(residual) <= tolerance * Math.abs(value));
    }
}
