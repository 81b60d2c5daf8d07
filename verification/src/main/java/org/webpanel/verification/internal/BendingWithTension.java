package org.webpanel.verification.internal;

import org.webpanel.model.internal.Numbers;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Support;
import org.webpanel.study.Case;

/** JSCE Table 9.1 gives the least buckling coefficient of a simply supported plate in bending with tension. */
final class BendingWithTension extends VerificationSuite {
    private static final Comparison.Source TABLE =
            new Comparison.Source(Comparison.SourceKind.PUBLISHED, "JSCE guidelines, Table 9.1");
    private static final double[] PSI = {
        -1, -1.2, -1.4, -1.6, -1.8, -2, -2.5, -3, -3.5, -4, -4.5, -5, -5.5, -6, -6.5, -7
    };
    private static final double[] PRINTED = {
        23.88, 28.94, 34.43, 40.41, 46.87, 53.80, 73.23, 95.67, 121.07, 149.56, 180.86, 215.24, 252.74, 293.46, 336.36,
        383.35
    };

    /** The table scatters about its own smooth trend, equation 9.28, by up to 0.3%. */
    private static final double TOLERANCE = 0.005;

    /** A parabola through three lengths in this ratio finds the least coefficient. */
    private static final double LENGTH_STEP = 1.05;

    BendingWithTension() {
        super("Bending with tension");
    }

    @Override
    void compareAll() {
        for (int k = 0; k < PSI.length; k++) {
            checks.add(TABLE.check(
                    "least k, simple edges, psi = " + Numbers.brief(PSI[k]), PRINTED[k], least(PSI[k]), TOLERANCE));
        }
    }

    /** The critical half-wave is about 4/3 of the compressed depth. */
    private double least(double psi) {
        double aspect = 4 / (3 * (1 - psi));
        double shorter = coefficient(aspect / LENGTH_STEP, psi);
        double middle = coefficient(aspect, psi);
        double longer = coefficient(aspect * LENGTH_STEP, psi);
        if (middle > Math.min(shorter, longer)) {
            throw new IllegalStateException("the least coefficient at psi = " + psi + " is not bracketed");
        }
        return middle - Math.pow(longer - shorter, 2) / (8 * (shorter - 2 * middle + longer));
    }

    private double coefficient(double aspect, double psi) {
        Panel panel = Panel.builder()
                .length(1000 * aspect)
                .depth(1000)
                .thickness(4)
                .edges(Edges.defaults().withFlanges(Support.SIMPLE))
                .build();
        Case flat = Case.of(panel, new Load(panel.eulerStress(), psi, 0))
                .withAnalysis(Analysis.defaults().withSteps(1));
        return solve(flat).bucklingModes().get(0).factor();
    }
}
