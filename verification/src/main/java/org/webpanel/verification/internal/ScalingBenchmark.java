package org.webpanel.verification.internal;

import org.webpanel.solver.Analysis;
import org.webpanel.study.Case;

/** The benchmark times the reference panel on a fixed mesh, with all its factorisations. */
public record ScalingBenchmark(String resolution, double seconds) {
    /** One element of degree 14 has the usual unknowns, and three by four of them thirteen times as many. */
    public static ScalingBenchmark run(int alongX, int alongY) {
        Case job = Benchmark.referencePanel()
                .withAnalysis(Analysis.defaults().withDivisions(alongX, alongY).withDegree(14));
        double least = Double.POSITIVE_INFINITY;
        for (int run = 0; run < 8; run++) {
            long start = System.nanoTime();
            job.run();
            least = Math.min(least, (System.nanoTime() - start) * 1e-9);
        }
        return new ScalingBenchmark(job.run().resolution(), least);
    }
}
