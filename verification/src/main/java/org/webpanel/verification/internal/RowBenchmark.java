package org.webpanel.verification.internal;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Load;
import org.webpanel.solver.Neighbour;
import org.webpanel.solver.Panel;
import org.webpanel.solver.WeldLine;
import org.webpanel.study.Case;
import org.webpanel.study.Results;
import org.webpanel.study.internal.command.Export;

/**
 * The benchmark times the girder {@code rows/bending-and-shear}, and longer rows of its panel, on one thread.
 *
 * @param seconds the median time of a run that reuses nothing
 * @param bytes the most memory that the run was seen to hold after a load step
 */
public record RowBenchmark(int panels, double seconds, long bytes, Result result) {
    /** This is the cheapest mesh that was found to bring CalculiX within 3% of its converged stress at every weld. */
    public static final Analysis.Divisions MESH = new Analysis.Divisions(12, 12);

    public static final int INCREMENTS = 1;

    /** These are the peaks in MPa at the top, bottom, left and right welds, from shells on a mesh of 32 by 32. */
    private static final double[] CONVERGED = {-175.1, 113.3, 94.78, 71.14};

    private static final int TIMED_RUNS = 3;
    private static final int SWEEP_RUNS = 60;

    public static Case girder() {
        return ReferenceCases.read("rows", "bending-and-shear");
    }

    /**
     * Under a constant shear the moment would grow without bound along a long row. So these rows have the bending
     * stress alone, and every panel has the same load and the same shape.
     */
    static Case ofLength(int panels) {
        Case girder = girder();
        Neighbour same = girder.panel().neighbours(Edge.LEFT).get(0);
        Panel panel = girder.panel().toBuilder()
                .neighbours(Edge.LEFT, Collections.nCopies((panels - 1) / 2, same))
                .neighbours(Edge.RIGHT, Collections.nCopies(panels / 2, same))
                .build();
        return Case.of(panel, Load.bending(girder.load().sigma()));
    }

    /** The JVM must be warm already. A further run measures the memory, since collecting the garbage takes time. */
    public static RowBenchmark run(int panels) {
        Case job = ofLength(panels);
        List<Double> seconds = Benchmark.time(() -> Results.toJson(job.run()), 0, TIMED_RUNS);
        long before = heapInUse();
        LongSummaryStatistics held = new LongSummaryStatistics();
        Result result = job.run((unknowns, factor) -> held.accept(heapInUse()));
        return new RowBenchmark(panels, seconds.get(TIMED_RUNS / 2), held.getMax() - before, result);
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    /** Returns the mean time of a run in a sweep over the shape's amplitude, which reuses the factorisations. */
    public static double inSweep() throws IOException {
        return PeerBenchmark.timeInSweep(VerificationSuite.resource("rows/bending-and-shear.toml"), SWEEP_RUNS, SWEEP_RUNS);
    }

    /** The error is that of the worst weld, as a fraction of that weld's own converged stress. */
    public static PeerBenchmark.Timed theirs(Path program) {
        Case job = girder();
        Calculix.Run run = Calculix.run(program, Export.of(job.title(), job.panel(), job.load(), MESH), INCREMENTS);
        ShellPeaks peaks = ShellPeaks.read(run.results(), job.panel());
        List<Edge> edges = List.of(Edge.TOP, Edge.BOTTOM, Edge.LEFT, Edge.RIGHT);
        double error = 0;
        for (int k = 0; k < edges.size(); k++) {
            error = Math.max(error, Math.abs(peaks.weld(WeldLine.of(edges.get(k))).value() / CONVERGED[k] - 1));
        }
        return new PeerBenchmark.Timed(run.seconds(), error);
    }
}
