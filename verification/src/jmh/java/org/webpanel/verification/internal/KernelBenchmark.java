package org.webpanel.verification.internal;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.webpanel.mesh.internal.BandMatrix;
import org.webpanel.mesh.internal.Kernel;
import org.webpanel.mesh.internal.Kernels;
import org.webpanel.mesh.internal.Product;
import org.webpanel.mesh.internal.ScalarKernel;

/** This times the product of sum factorisation at a usual size. An operation is one flop, so ops/ns is GFLOP/s. */
@State(Scope.Thread)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class KernelBenchmark {
    /** The reference panel's membrane has this many quadrature points and functions along one side. */
    private static final int POINTS = 19;

    private static final int FUNCTIONS = 18;
    private static final int FLOPS = 2 * POINTS * FUNCTIONS * POINTS;
    private static final int ROUNDS = 1000;
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    private final SplittableRandom random = new SplittableRandom(1);
    private final double[][] basis =
            Stream.generate(() -> random.doubles(FUNCTIONS).toArray()).limit(POINTS).toArray(double[][]::new);
    private final DMatrixRMaj left = new DMatrixRMaj(basis);
    private final DMatrixRMaj right = CommonOps_DDRM.transpose(left, null);
    private final DMatrixRMaj result = new DMatrixRMaj(POINTS, POINTS);
    private final Product product = BandMatrix.of(basis).times(right.data, 0, POINTS);
    private final Kernel scalar = new ScalarKernel();
    private final Kernel vector = Kernels.vector().orElseThrow();

    @Benchmark
    @OperationsPerInvocation(FLOPS)
    public void ejml() {
        CommonOps_DDRM.mult(left, right, result);
    }

    @Benchmark
    @OperationsPerInvocation(FLOPS)
    public void scalar() {
        scalar.multiply(product, result.data, 0);
    }

    @Benchmark
    @OperationsPerInvocation(FLOPS)
    public void vector() {
        vector.multiply(product, result.data, 0);
    }

    /** Eight chains of fused multiply-adds on eight doubles each, all in registers, reach the core's peak. */
    @Benchmark
    @OperationsPerInvocation(2 * 8 * 8 * ROUNDS)
    public void peak() {
        DoubleVector x = DoubleVector.fromArray(SPECIES, right.data, 0);
        DoubleVector a = x, b = a.add(x), c = b.add(x), d = c.add(x);
        DoubleVector e = d.add(x), f = e.add(x), g = f.add(x), h = g.add(x);
        for (int k = 0; k < ROUNDS * 8 / SPECIES.length(); k++) {
            a = a.fma(x, x);
            b = b.fma(x, x);
            c = c.fma(x, x);
            d = d.fma(x, x);
            e = e.fma(x, x);
            f = f.fma(x, x);
            g = g.fma(x, x);
            h = h.fma(x, x);
        }
        a.add(b).add(c).add(d).add(e).add(f).add(g).add(h).intoArray(result.data, 0);
    }
}
