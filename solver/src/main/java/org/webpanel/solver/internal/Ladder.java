package org.webpanel.solver.internal;

import java.util.ArrayList;
import java.util.List;
import org.webpanel.mesh.internal.Partition;
import org.webpanel.solver.Edges;
import org.webpanel.solver.Imperfection;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.plate.Resolution;

/**
 * The resolutions to try, coarsest first: one mesh, suited to the waves that the panel is likely to form, with rising
 * degree. The first guess only saves time; the error estimate decides how far to climb.
 */
final class Ladder {
    private static final int HIGHEST_DEGREE = 48;
    private static final int MOST_UNKNOWNS = 7000;
    private static final double HALF_WAVES_PER_ELEMENT = Double.parseDouble(System.getProperty("hw", "4"));
    private static final double GROWTH = 1.25;

    private Ladder() {}

    static List<Resolution> of(Panel panel, Load load) {
        double aspect = panel.length() / panel.depth();
        // A buckle is about as long as the compressed zone is deep, and never much longer than the short side.
        double compression = Math.max(-load.stressAt(0), -load.stressAt(1));
        double gradient = Math.abs(load.stressAt(0) - load.stressAt(1));
        double zone = compression > 0 ? Math.max(0.15, Math.min(0.7, compression / gradient)) : 0.7;
        double wavesX = Math.max(1, aspect / zone);
        double wavesY = Math.min(1 / Math.min(zone, aspect), 8);
        for (Imperfection.Sine sine : InitialShape.sines(panel)) {
            wavesX = Math.max(wavesX, sine.m());
            wavesY = Math.max(wavesY, sine.n());
        }
        Partition x = Partition.uniform(aspect, (int) Math.ceil(wavesX / HALF_WAVES_PER_ELEMENT));
        Partition y = Partition.uniform(1, (int) Math.ceil(wavesY / HALF_WAVES_PER_ELEMENT));
        int degreeX = (int) Math.round(6 + 2 * wavesX / x.elements());
        int degreeY = (int) Math.round(7 + 2 * wavesY / y.elements());

        List<Resolution> rungs = new ArrayList<>();
        for (Resolution rung = new Resolution(x, degreeX, y, degreeY);
                rungs.size() < 2 || isAffordable(rung, panel.edges());
                rung = new Resolution(x, raise(rung.degreeX()), y, raise(rung.degreeY()))) {
            rungs.add(rung);
        }
        return rungs;
    }

    /** By two at least, so that both the even and the odd functions gain. */
    private static int raise(int degree) {
        return Math.max(degree + 2, (int) Math.round(GROWTH * degree));
    }

    private static boolean isAffordable(Resolution rung, Edges edges) {
        return Math.max(rung.degreeX(), rung.degreeY()) <= HIGHEST_DEGREE && rung.unknowns(edges) <= MOST_UNKNOWNS;
    }
}
