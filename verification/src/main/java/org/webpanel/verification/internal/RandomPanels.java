package org.webpanel.verification.internal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.webpanel.postprocess.Quantity;
import org.webpanel.postprocess.Result;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.InPlane;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Support;
import org.webpanel.study.Case;

/**
 * These seeded panels span the range that webpanel claims: a/b from 0.3 to 3, every edge condition, up to four modes
 * that together reach 2 t, and bending, compression, shear or a mixture at 0.3 to 3 times buckling.
 */
public final class RandomPanels {
    private static final double DEPTH = 1500;
    private static final double THICKNESS = 5;

    private RandomPanels() {}

    /** The same seed and number always give the same case. */
    public static Case get(long seed, int number) {
        SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() + number).split();
        double length = DEPTH * 0.3 * StrictMath.pow(10, random.nextDouble());
        Edges edges = edges(random);

        Load pattern = pattern(random);
        List<DoubleFunction<Imperfection>> parts =
                Stream.generate(() -> part(random)).limit(random.nextInt(5)).toList();
        DoubleFunction<Panel> scaled = size -> {
            Panel.Builder panel = Panel.builder()
                    .length(length)
                    .depth(DEPTH)
                    .thickness(THICKNESS)
                    .edges(edges);
            parts.forEach(part -> panel.imperfection(part.apply(size)));
            return panel.build();
        };
        // A small load gives the buckling factor, and the height of the summed shape, at little cost.
        Result trial = Case.of(scaled.apply(1), pattern)
                .withAnalysis(Analysis.defaults().withTolerance(0.9).withSteps(1))
                .run();
        double height = trial.last().field(Quantity.INITIAL_DEFLECTION).peak().magnitude();
        Panel panel = scaled.apply(height == 0 ? 0 : THICKNESS * random.nextDouble(0.02, 2) / height);
        return Case.of(panel, pattern.times(trial.bucklingModes().get(0).factor() * random.nextDouble(0.3, 3)))
                .withTitle("Random panel " + number + " of seed " + seed);
    }

    private static Edges edges(SplittableRandom random) {
        List<Support> flanges =
                List.of(Support.CLAMPED, Support.SIMPLE, new Support(0.2 * StrictMath.pow(100, random.nextDouble())));
        return Edges.defaults()
                .withFlanges(flanges.get(random.nextInt(3)))
                .withEnds(random.nextBoolean() ? Support.SIMPLE : Support.CLAMPED)
                .withFlangesInPlane(random.nextBoolean() ? InPlane.FREE : InPlane.STRAIGHT)
                .withEndsInPlane(random.nextBoolean() ? InPlane.FREE : InPlane.STRAIGHT);
    }

    private static Load pattern(SplittableRandom random) {
        double small = 0.01;
        return switch (random.nextInt(5)) {
            case 0 -> Load.bending(small);
            case 1 -> Load.compression(small);
            case 2 -> Load.shear(small);
            case 3 -> new Load(small, random.nextDouble(-1.5, 1), 0);
            default -> new Load(small, random.nextDouble(-1.5, 1), small * random.nextDouble(-1, 1));
        };
    }

    private static DoubleFunction<Imperfection> part(SplittableRandom random) {
        double share = random.nextDouble(-1, 1);
        int m = 1 + random.nextInt(4);
        int n = 1 + random.nextInt(3);
        return random.nextInt(8) == 0
                ? size -> new Imperfection.Eigenmode(n, size * share)
                : size -> new Imperfection.Sine(m, n, size * share);
    }
}
