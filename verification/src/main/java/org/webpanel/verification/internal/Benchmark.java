package org.webpanel.verification.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.webpanel.analysis.internal.limit.WorstShape;
import org.webpanel.analysis.internal.run.Job;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.internal.fatigue.FatigueCase;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.study.Case;
import org.webpanel.study.Results;

/**
 * The benchmark times a case on one thread of a warm JVM. Each run starts from nothing but the case, and includes the
 * factorisations, buckling, the stability check, the error estimate and the JSON text.
 *
 * @param seconds the time of each run, ascending
 * @param result the result of one more run
 */
public record Benchmark(List<Double> seconds, Result result) {
    private static final int WARM_UP_RUNS = 30;

    /** This is the case of {@code examples/reference-panel.toml}. */
    public static Case referencePanel() {
        Panel panel = Panel.builder()
                .length(1500)
                .depth(1500)
                .thickness(6)
                .edges(Edges.defaults().withEndsInPlane(InPlane.FREE))
                .imperfection(new Imperfection.Sine(1, 1, 3))
                .imperfection(new Imperfection.Sine(2, 1, 3))
                .imperfection(new Imperfection.Sine(3, 1, 1.5))
                .build();
        return Case.of(panel, Load.bending(150)).withTitle("Square web in bending, ends free in plane");
    }

    /** This is the verification's girder {@code flanges}, with or without its flange plates, and with no fatigue. */
    public static Case girder(boolean withFlanges) {
        Case girder = ReferenceCases.read("girders", "flanges");
        Panel.Builder bare = Panel.builder()
                .length(girder.panel().length())
                .depth(girder.panel().depth())
                .thickness(girder.panel().thickness())
                .material(girder.panel().material());
        girder.panel().imperfections().forEach(bare::imperfection);
        return Case.of(withFlanges ? girder.panel() : bare.build(), girder.load());
    }

    /** This is the square panel of Maeda and Okura's Figure 3 with n = 1, on their 50 by 50 grid. */
    public static Case finiteDifferencePanel() {
        return ReferenceCases.read("linear", "n1");
    }

    /** The search uses the girder {@code flanges} with its fatigue cycle. */
    public static WorstShape worstShape() {
        Case girder = ReferenceCases.read("girders", "flanges");
        Job job = Job.of(girder.panel(), girder.load())
                .withFatigue(girder.fatigue().map(FatigueCase::of));
        return new WorstShape(
                job,
                girder.panel().depth() / 250,
                WorstShape.usualModes(girder.panel()),
                Runtime.getRuntime().availableProcessors());
    }

    public static Benchmark run(Case reference, int runs) {
        return new Benchmark(time(() -> Results.toJson(reference.run()), runs), reference.run());
    }

    /** The times are in seconds, ascending. The work must give the same JSON in every run. */
    static List<Double> time(Supplier<String> work, int runs) {
        return time(work, WARM_UP_RUNS, runs);
    }

    static List<Double> time(Supplier<String> work, int warmUpRuns, int runs) {
        String expected = work.get();
        List<Double> seconds = new ArrayList<>();
        for (int run = -warmUpRuns; run < runs; run++) {
            long start = System.nanoTime();
            String json = work.get();
            if (run >= 0) {
                seconds.add((System.nanoTime() - start) * 1e-9);
            }
            if (!json.equals(expected)) {
                throw new IllegalStateException("two runs of one case gave different results");
            }
        }
        return seconds.stream().sorted().toList();
    }
}
