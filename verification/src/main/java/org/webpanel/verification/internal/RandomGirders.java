package org.webpanel.verification.internal;

import java.util.List;
import java.util.SplittableRandom;
import org.webpanel.postprocess.Fatigue;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Flange;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Load;
import org.webpanel.solver.Material;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Stiffener;
import org.webpanel.solver.Support;
import org.webpanel.study.Case;

/**
 * These seeded girder panels have a/b from 0.5 to 2, b/t from 100 to 320, unequal flange plates, up to three stiffeners
 * and residual stress. They carry bending with some shear at up to twice buckling, with fatigue load ratios from -0.6
 * to 0.8.
 */
public final class RandomGirders {
    private static final double DEPTH = 2000;
    private static final double YIELD = 355;

    private RandomGirders() {}

    /** The same seed and number always give the same case. */
    public static Case get(long seed, int number) {
        SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() - number).split();
        double thickness = DEPTH / random.nextDouble(100, 320);
        Panel.Builder panel = Panel.builder()
                .length(DEPTH * 0.5 * StrictMath.pow(4, random.nextDouble()))
                .depth(DEPTH)
                .thickness(thickness)
                .material(Material.steel().withYieldStress(YIELD))
                .edges(Edges.defaults()
                        .withEnds(random.nextInt(6) == 0 ? Support.CLAMPED : Support.SIMPLE)
                        .withEndsInPlane(random.nextInt(4) == 0 ? InPlane.FREE : InPlane.STRAIGHT));
        for (Edge edge : List.of(Edge.TOP, Edge.BOTTOM)) {
            panel.flange(edge, Flange.of(random.nextDouble(250, 700), random.nextDouble(14, 50)));
        }
        for (int k = random.nextInt(-3, 4); k > 0; k--) {
            panel.stiffener(new Stiffener.Flat(
                    DEPTH * (1 - 0.2 * k + random.nextDouble(-0.05, 0.05)),
                    random.nextDouble(60, 160),
                    random.nextDouble(6, 14),
                    random.nextInt(1, 3)));
        }
        Load pattern = new Load(
                0.01, random.nextDouble(-1.3, -0.3), random.nextBoolean() ? 0 : random.nextDouble(-0.004, 0.004));
        Panel flat = panel.build();
        double buckling = 0.01
                * Case.of(flat, pattern)
                        .withAnalysis(Analysis.defaults().withTolerance(0.9).withSteps(1))
                        .run()
                        .bucklingModes()
                        .get(0)
                        .factor();
        // The residual stress is below what a flat, simply supported web holds, so that no case is refused.
        panel.residualCompression(random.nextBoolean() ? 0 : random.nextDouble(3.5) * flat.eulerStress());
        for (int k = random.nextInt(1, 5); k > 0; k--) {
            panel.imperfection(new Imperfection.Sine(
                    random.nextInt(1, 5), random.nextInt(1, 4), random.nextDouble(-1, 1) * DEPTH / 400));
        }
        return Case.of(panel.build(), pattern.times(Math.min(0.9 * YIELD, buckling * random.nextDouble(0.4, 2)) / 0.01))
                .withFatigue(Fatigue.ofRatio(random.nextDouble(-0.6, 0.8)))
                .withTitle("Random girder " + number + " of seed " + seed);
    }
}
