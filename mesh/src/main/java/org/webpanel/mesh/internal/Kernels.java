package org.webpanel.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/**
 * Chooses the kernel. The Vector API is some four times as fast once it is compiled, and a hundred times as slow
 * until then. So a process starts on the scalar kernel; one that stays busy warms the other up on the side, and
 * changes over if it wins.
 */
public final class Kernels {
    private static final String MODULE = "jdk.incubator.vector";

    /** Twenty panels need about this many products. A single run seldom repays the warming up. */
    private static final int PRODUCTS_BEFORE_TRIAL = 150_000;

    private static final int MOST_ROUNDS = 400;
    private static final Kernel SCALAR = new ScalarKernel();
    private static final Substitution STEPS = sampleSteps();
    private static final AtomicBoolean TRIED = new AtomicBoolean();

    private static volatile Kernel current = SCALAR;

    // Threads may lose each other's counts, which only delays the change.
    private static int products;

    private Kernels() {}

    static void multiply(Product product, double[] c, int offset) {
        if (products < PRODUCTS_BEFORE_TRIAL && ++products == PRODUCTS_BEFORE_TRIAL && !TRIED.getAndSet(true)) {
            Thread warming = new Thread(Kernels::changeIfFaster, "webpanel-kernel");
            warming.setDaemon(true);
            warming.start();
        }
        current.multiply(product, c, offset);
    }

    static Kernel current() {
        return current;
    }

    public static boolean isVectorised() {
        return !(current instanceof ScalarKernel);
    }

    /** Loads the vector kernel, unless the runtime lacks it or the property {@code webpanel.vector} is false. */
    public static Optional<Kernel> vector() {
        if ("false".equals(System.getProperty("webpanel.vector"))) {
            return Optional.empty();
        }
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                // Naming the module on the command line prints a warning that cannot be turned off. The jar's manifest
                // exports this package, through which the JDK loads its own optional modules.
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }
            return Optional.of(Class.forName(Kernels.class.getPackageName() + ".VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException | LinkageError | SecurityException e) {
            return Optional.empty();
        }
    }

    /** Times both kernels, keeps the faster, and returns when the choice is made. */
    public static void changeIfFaster() {
        TRIED.set(true);
        vector().ifPresent(vector -> {
            List<Product> samples = samples();
            double[] ours = new double[64 * 64];
            double[] theirs = new double[ours.length];
            for (int round = 0, wins = 0; round < MOST_ROUNDS && !isVectorised(); round++) {
                wins = time(vector, samples, theirs) < time(SCALAR, samples, ours) ? wins + 1 : 0;
                if (wins == 3 && Arrays.equals(ours, theirs)) {
                    current = vector;
                }
            }
        });
    }

    /** The samples cover every branch of the kernels, so that the JIT compiler drops none and must start again. */
    private static List<Product> samples() {
        List<Product> samples = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(1);
        for (int size : new int[] {3, 7, 12, 19, 30, 50}) {
            BandMatrix band =
                    BandMatrix.of(Stream.generate(() -> random.doubles(size).toArray())
                            .limit(size)
                            .toArray(double[][]::new));
            samples.add(band.times(band.entries, 0, size));
            samples.add(band.after(band.entries, 0, size));
            samples.add(band.after(band.entries, 0, 1));
        }
        return samples.stream()
                .sorted(Comparator.comparingInt(product -> product.m() * product.n()))
                .toList();
    }

    private static Substitution sampleSteps() {
        Substitution steps = new Substitution(new int[64], new int[64][], new double[64][]);
        for (int step = 0; step < 64; step++) {
            steps.places()[step] = Substitution.WIDTH * step;
            steps.indices()[step] = new int[Substitution.WIDTH + step];
            steps.blockRows()[step] = new double[Substitution.WIDTH * (Substitution.WIDTH + step)];
            Arrays.fill(steps.blockRows()[step], 0.01);
        }
        return steps;
    }

    private static long time(Kernel kernel, List<Product> samples, double[] c) {
        long start = System.nanoTime();
        for (int repeat = 0; repeat < 10; repeat++) {
            samples.forEach(product -> kernel.multiply(product, c, 0));
            kernel.substitute(STEPS, c);
        }
        return System.nanoTime() - start;
    }
}
