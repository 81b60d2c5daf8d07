package org.webpanel.verification.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.webpanel.model.internal.member.BeamSection;
import org.webpanel.postprocess.Fatigue;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Flange;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Load;
import org.webpanel.solver.Material;
import org.webpanel.solver.Neighbour;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Stiffener;
import org.webpanel.solver.TransverseStiffener;
import org.webpanel.study.Case;

/**
 * These seeded rows have one to five panels of unequal length and shape, some of them flat. They have b/t from 100 to
 * 300, unequal flanges, stiffeners on one face or both, and at times longitudinal bars, residual stress, pressure or a
 * fatigue cycle. They carry bending and shear at up to 1.6 times buckling.
 */
public final class RandomRows {
    private static final double DEPTH = 2000;
    private static final double YIELD = 355;

    private RandomRows() {}

    /** The same seed and number always give the same case. */
    public static Case get(long seed, int number) {
        SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() + 7919L * number).split();
        Panel.Builder builder = section(random);
        Panel flat = builder.build();
        double shear = random.nextInt(4) == 0 ? 0 : random.nextDouble(-0.6, 0.6);
        double psi = BeamSection.of(flat).stressRatio();
        Load pattern = new Load(random.nextInt(5) == 0 ? -1 : 1, psi, shear).times(0.01);
        double buckling = Case.of(flat.toBuilder().clearTransverse().build(), pattern)
                .withAnalysis(Analysis.defaults().withTolerance(0.9).withSteps(1))
                .run()
                .bucklingModes()
                .get(0)
                .factor();
        for (Edge side : List.of(Edge.LEFT, Edge.RIGHT)) {
            List<Neighbour> neighbours = new ArrayList<>();
            for (int k = new int[] {0, 1, 1, 1, 1, 2}[random.nextInt(6)]; k > 0; k--) {
                double length = flat.length() * random.nextDouble(0.7, 1.3);
                neighbours.add(new Neighbour(length, random.nextInt(3) == 0 ? List.of() : shape(random)));
            }
            builder.neighbours(side, neighbours);
        }
        shape(random).forEach(builder::imperfection);
        // The residual stress is below what a flat, simply supported web holds, so that no case is refused.
        builder.residualCompression(random.nextInt(3) == 0 ? random.nextDouble(3.5) * flat.eulerStress() : 0);
        double multiple =
                Math.min(0.7 * YIELD / 0.01 / Math.hypot(1, 2 * shear), buckling * random.nextDouble(0.4, 1.6));
        Load load = pattern.times(multiple).withPressure(random.nextInt(6) == 0 ? random.nextDouble(-0.004, 0.004) : 0);
        Case drawn = Case.of(builder.build(), load).withTitle("Random row " + number + " of seed " + seed);
        return random.nextBoolean() ? drawn.withFatigue(Fatigue.ofRatio(random.nextDouble(-0.3, 0.8))) : drawn;
    }

    private static Panel.Builder section(SplittableRandom random) {
        Panel.Builder panel = Panel.builder()
                .length(DEPTH * 0.5 * StrictMath.pow(4, random.nextDouble()))
                .depth(DEPTH)
                .thickness(DEPTH / random.nextDouble(100, 300))
                .material(Material.steel().withYieldStress(YIELD));
        for (Edge edge : List.of(Edge.TOP, Edge.BOTTOM)) {
            double width = random.nextDouble(360, 800);
            panel.flange(edge, Flange.of(width, width / random.nextDouble(12, 26)));
        }
        double outstand = random.nextDouble(110, 180);
        panel.transverse(new TransverseStiffener(outstand, outstand / random.nextDouble(9, 15), random.nextInt(1, 3)));
        for (int k = new int[] {0, 0, 0, 0, 1, 1, 1, 2}[random.nextInt(8)]; k > 0; k--) {
            double width = random.nextDouble(80, 170);
            panel.stiffener(new Stiffener.Flat(
                    DEPTH * (1 - 0.2 * k + random.nextDouble(-0.05, 0.05)),
                    width,
                    width / random.nextDouble(9, 14),
                    random.nextInt(1, 3)));
        }
        return panel;
    }

    private static List<Imperfection> shape(SplittableRandom random) {
        return Stream.<Imperfection>generate(() -> new Imperfection.Sine(
                        random.nextInt(1, 4), random.nextInt(1, 3), random.nextDouble(-1, 1) * DEPTH / 400))
                .limit(random.nextInt(1, 4))
                .toList();
    }
}
