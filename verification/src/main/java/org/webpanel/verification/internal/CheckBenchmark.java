package org.webpanel.verification.internal;

import java.util.List;
import org.webpanel.study.GirderChecks;

/** Times the girder's checks on one thread of a warm JVM, from the text of a case to its JSON. */
public final class CheckBenchmark {
    private CheckBenchmark() {}

    /** The examples' plate girder and box in one case, so that every group of checks runs. Seconds, ascending. */
    public static List<Double> run(int runs) {
        String box = Topic.resource("box-girder.toml");
        String both = Topic.resource("plate-girder.toml") + box.substring(box.indexOf("\n[box]"));
        return Benchmark.time(() -> GirderChecks.parse(both).toJson(), runs);
    }
}
