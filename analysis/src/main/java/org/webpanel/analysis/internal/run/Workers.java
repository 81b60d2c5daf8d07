package org.webpanel.analysis.internal.run;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import org.webpanel.solver.internal.FactorisationCache;

/** Spreads jobs of very different cost over threads. */
public final class Workers {
    /** A task does one numbered job, and may use the factorisation cache of the thread that runs it. */
    public interface Task {
        void run(int number, FactorisationCache cache);
    }

    private Workers() {}

    /** Runs the jobs with one thread for each processor. */
    public static void run(int jobs, IntConsumer job) {
        run(jobs, Runtime.getRuntime().availableProcessors(), (number, cache) -> job.accept(number));
    }

    /** Each free thread takes the next job number, from zero. A failure stops all threads, and is thrown here. */
    public static void run(int jobs, int threads, Task task) {
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            FactorisationCache cache = new FactorisationCache();
            try {
                for (int k = next.getAndIncrement(); k < jobs; k = next.getAndIncrement()) {
                    task.run(k, cache);
                }
            } finally {
                next.set(jobs);
            }
        };
        ExecutorService pool = Executors.newCachedThreadPool();
        try {
            for (Future<Object> done :
                    pool.invokeAll(Collections.nCopies(Math.min(threads, jobs), Executors.callable(worker)))) {
                done.get();
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        } finally {
            pool.shutdown();
        }
    }

    /** Returns the results in the order of their job numbers. */
    public static <T> List<T> map(int jobs, int threads, BiFunction<Integer, FactorisationCache, T> task) {
        Map<Integer, T> results = Collections.synchronizedMap(new TreeMap<>());
        run(jobs, threads, (number, cache) -> results.put(number, task.apply(number, cache)));
        return List.copyOf(results.values());
    }
}
