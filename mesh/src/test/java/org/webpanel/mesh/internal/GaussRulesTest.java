package org.webpanel.mesh.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GaussRulesTest {
    /** Without a lock, about one round in a hundred corrupts the cache. */
    private static final int ROUNDS = 2_000;

    /** A rule of n points is exact for x^(2n - 2), whose integral from -1 to 1 is 2 / (2n - 1). */
    @Test
    void threadsThatStartTogetherGetExactRules() throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        try {
            for (int round = 0; round < ROUNDS; round++) {
                GaussRules rules = new GaussRules();
                AtomicInteger absent = new AtomicInteger(2);
                Callable<double[]> integrals = () -> {
                    // The threads spin, because a blocking barrier would wake the second too late to race with the
                    // first.
                    absent.decrementAndGet();
                    while (absent.get() > 0) {
                        Thread.yield();
                    }
                    return IntStream.rangeClosed(1, 11)
                            .mapToDouble(n -> (2 * n - 1) * rules.legendre(n).integrate(x -> Math.pow(x, 2 * n - 2)))
                            .toArray();
                };
                for (Future<double[]> answer : pool.invokeAll(List.of(integrals, integrals))) {
                    for (double scaled : answer.get()) {
                        assertThat(scaled).isCloseTo(2, withinPercentage(1e-10));
                    }
                }
            }
        } finally {
            pool.shutdown();
        }
    }
}
