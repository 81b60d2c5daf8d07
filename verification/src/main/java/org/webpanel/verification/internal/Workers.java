package org.webpanel.verification.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Spreads jobs of very different cost over all cores. */
final class Workers {
    private Workers() {}

    /** Each worker takes the next number, from zero, as it comes free. */
    static void run(int jobs, IntConsumer job) {
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(worker -> {
                    for (int k = next.getAndIncrement(); k < jobs; k = next.getAndIncrement()) {
                        job.accept(k);
                    }
                });
    }
}
