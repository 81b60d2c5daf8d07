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
    /** A mesh of 10 by 10 misses the 3% that is allowed, and this one meets it at every weld. */
    public static final Analysis.Divisions MESH = new Analysis.Divisions(12, 12);

    private static final int INCREMENTS = 1;

    private static final String NAME = "bending-and-shear";
    private static final int TIMED_RUNS = 3;
    private static final int SWEEP_WARM_UP = 5;
    private static final int SWEEP_RUNS = 30;

    public static Case girder() {
        return ReferenceCases.read("rows", NAME);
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
        return PeerBenchmark.timeInSweep(
                VerificationSuite.resource("rows/" + NAME + ".toml"), SWEEP_WARM_UP, SWEEP_RUNS);
    }

    /** The error is that of the worst weld, as a fraction of that weld's stress in the stored shell model. */
    public static PeerBenchmark.Timed theirs(Path program) {
        Case job = girder();
        Calculix.Run run = Calculix.run(program, Export.of(job.title(), job.panel(), job.load(), MESH), INCREMENTS);
        ShellPeaks peaks = ShellPeaks.read(run.results(), job.panel());
        String[] stored = ReferenceCases.rows("rows").stream()
                .filter(row -> row[0].equals(NAME))
                .findFirst()
                .orElseThrow();
        ShellPeaks fine = ReferenceRows.expected(stored, job.panel());
        double error = job.panel().welds().stream()
                .mapToDouble(line ->
                        Math.abs(peaks.weld(line).value() / fine.weld(line).value() - 1))
                .max()
                .orElseThrow();
        return new PeerBenchmark.Timed(run.seconds(), error);
    }
}
