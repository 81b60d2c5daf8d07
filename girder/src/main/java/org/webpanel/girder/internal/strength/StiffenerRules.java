package org.webpanel.girder.internal.strength;

import java.util.List;
import java.util.stream.IntStream;
import org.webpanel.girder.internal.model.StiffenedPlate;
import org.webpanel.girder.internal.sheet.Unavailable;

/** Where a web's stiffeners should be, and how stiff: section 9.8. */
public record StiffenerRules(StiffenedPlate web) {
    /** The source says "near" and no more. This share of the depth is our reading of it. */
    private static final double NEAR = 0.02;

    /** The three ranges of 9.82 close at this slenderness. */
    static final double THREE_RIBS_UP_TO = 18.95;

    /** The inertia for gamma = EI / BD = 8 (B / a)^2: 9.81. */
    double transverseInertia() {
        return web.inertia(8 / (web.aspect() * web.aspect()));
    }

    /** For gamma = 30 a / B: 9.83. */
    double longitudinalInertia() {
        return web.inertia(30 * web.aspect());
    }

    /** The usual positions of up to two compressed ribs, as shares of the depth. */
    List<Double> usualPositions() {
        int count = web.compressedRibs().size();
        Unavailable.unless(count <= 2, "This is for at most two longitudinal stiffeners in the compressed half.");
        return List.<List<Double>>of(List.of(), List.of(0.2), List.of(0.14, 0.36))
                .get(count);
    }

    /** How far the worst placed of them is from its usual position, as a share of the depth. */
    double largestOffset() {
        List<Double> usual = usualPositions();
        return IntStream.range(0, usual.size())
                .mapToDouble(k -> Math.abs(position(k) - usual.get(k)))
                .max()
                .orElse(0);
    }

    public boolean areAtUsualPositions() {
        return largestOffset() <= NEAR + 1e-9;
    }

    /** Of a compressed rib counted from 0, as a share of the depth. */
    double position(int rib) {
        return web.compressedRibs().get(rib).position() / web.depth();
    }

    /** 9.82: the least position of one of three ribs. */
    static double nearest(int rib, double beta) {
        return new double[] {0.2475, 0.3242, 0.4342}[rib] - new double[] {3.353, 3.023, 2.400}[rib] / beta;
    }

    /** 9.82: the greatest. */
    static double farthest(int rib, double beta) {
        return new double[] {1.340, 3.121, 5.83}[rib] / beta;
    }
}
