package org.webpanel.verification.internal;

import java.util.List;
import org.webpanel.study.GirderChecks;

/** The benchmark times the girder's checks on one thread of a warm JVM, from the text of a case to its JSON. */
public final class CheckBenchmark {
    private CheckBenchmark() {}

    /** One case holds a plate girder and a box, so that every check runs. The times are in seconds, ascending. */
    public static List<Double> run(int runs) {
        String box = VerificationSuite.resource("box-girder.toml");
        String both = VerificationSuite.resource("plate-girder.toml") + box.substring(box.indexOf("\n[box]"));
        return Benchmark.time(() -> GirderChecks.parse(both).toJson(), runs);
    }
}
