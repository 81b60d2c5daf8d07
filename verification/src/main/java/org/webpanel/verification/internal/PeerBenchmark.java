package org.webpanel.verification.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.webpanel.io.internal.folder.ResultFolder;
import org.webpanel.mesh.internal.Kernels;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Imperfection;
import org.webpanel.study.Case;
import org.webpanel.study.internal.command.Export;
import org.webpanel.study.internal.sweep.Shard;
import org.webpanel.study.internal.sweep.StudyFolder;
import org.webpanel.study.internal.sweep.Sweep;

/**
 * One panel is timed in webpanel and in CalculiX, each on one thread. CalculiX has the cheapest mesh and the fewest
 * increments that were found to bring its weld stress within 1% of the converged value.
 *
 * @param converged the top weld's stress that each program converges to, in MPa: ours and then the shells'
 */
public record PeerBenchmark(String name, String file, Analysis.Divisions mesh, int increments, double[] converged) {
    /**
     * Our converged values come from the independent solution, or for the bar from our own at a tolerance of 1e-4.
     * Shells converge to other values where rotations are large or plates stand in for lines, so they are compared only
     * with their own, from a mesh of 48 or more to the depth.
     */
    public static final List<PeerBenchmark> PANELS = List.of(
            new PeerBenchmark(
                    "Reference", "panels/reference-panel", new Analysis.Divisions(32, 32), 2, new double[] {419.4, 419.4
                    }),
            new PeerBenchmark("Shear", "panels/shear", new Analysis.Divisions(20, 20), 3, new double[] {686.77, 695.4}),
            new PeerBenchmark("Long", "panels/long", new Analysis.Divisions(40, 12), 1, new double[] {224.56, 226.0}),
            new PeerBenchmark(
                    "Stiffened", "girders/flat-bar", new Analysis.Divisions(14, 12), 1, new double[] {42.885, 41.94}),
            new PeerBenchmark(
                    "Far past buckling", "panels/far-past-buckling", new Analysis.Divisions(16, 16), 1, new double[] {
                        709.03, 720.6
                    }));

    private static final int WARM_UP_RUNS = 500;
    private static final int RUNS = 300;

    /** The error is the relative error in the weld stress. */
    public record Timed(double seconds, double error) {}

    String text() {
        return VerificationSuite.resource(file + ".toml");
    }

    /** The study varies the amplitude of the panel's first mode by up to 2%. */
    static String study(String text, int runs) {
        double amplitude =
                ((Imperfection.Sine) Case.parse(text).panel().imperfections().get(0)).amplitude();
        return text + "\n[[vary]]\nkey = \"imperfection.modes.1.amplitude\"\nuniform = { from = " + 0.98 * amplitude
                + ", to = " + 1.02 * amplitude + " }\n[study]\nsamples = " + runs + "\n";
    }

    public Timed ours() throws IOException {
        Kernels.changeIfFaster();
        return new Timed(
                timeInSweep(text(), WARM_UP_RUNS, RUNS),
                Case.parse(text()).run().last().weld(Edge.TOP).peakBending().magnitude() / converged[0] - 1);
    }

    /** Returns the mean time for a row of a real sweep in a warm JVM, from its settings to its line on the disk. */
    static double timeInSweep(String text, int warmUpRuns, int runs) throws IOException {
        Path scratch = Files.createTempDirectory("webpanel-benchmark-");
        try {
            long[] times = new long[warmUpRuns + runs + 1];
            Path file = Files.writeString(scratch.resolve("case.toml"), study(text, warmUpRuns + runs));
            StudyFolder folder = new StudyFolder(scratch.resolve("out"));
            Sweep.of(file).run(folder, Shard.WHOLE, 1, (done, total) -> times[done] = System.nanoTime());
            if (!Sweep.merge(folder).allConverged()) {
                throw new IllegalStateException("a run of the benchmark's sweep did not converge");
            }
            return 1e-9 * (times[warmUpRuns + runs] - times[warmUpRuns]) / runs;
        } finally {
            ResultFolder.deleteTree(scratch);
        }
    }

    public Timed theirs(Path program) {
        Case job = Case.parse(text());
        Calculix.Run run = Calculix.run(program, Export.of(job.title(), job.panel(), job.load(), mesh), increments);
        return new Timed(
                run.seconds(), Calculix.readLone(run.results(), job.panel()).topWeld() / converged[1] - 1);
    }
}
