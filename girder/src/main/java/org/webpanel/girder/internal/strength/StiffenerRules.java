package org.webpanel.girder.internal.strength;

import java.util.List;
import java.util.stream.IntStream;
import org.webpanel.girder.internal.model.StiffenedPlate;
import org.webpanel.girder.internal.sheet.Unavailable;

/** Section 9.8 says where a web's stiffeners should be, and how stiff. */
public record StiffenerRules(StiffenedPlate web) {
    /** The source says "near" and no more. This share of the depth is our reading of it. */
    private static final double NEAR = 0.02;

    /** The three ranges of equation 9.82 close at this slenderness. */
    static final double THREE_RIBS_UP_TO = 18.95;

    /** Equation 9.81 requires gamma = 8 (B / a)^2. */
    double transverseInertia() {
        return web.inertia(8 / (web.aspect() * web.aspect()));
    }

    /** Equation 9.83 requires gamma = 30 a / B. */
    double longitudinalInertia() {
        return web.inertia(30 * web.aspect());
    }

    /** The source places up to two compressed ribs at these fractions of the depth. */
    List<Double> usualPositions() {
        int count = web.compressedRibs().size();
        Unavailable.unless(count <= 2, "This is for at most two longitudinal stiffeners in the compressed half.");
        return List.<List<Double>>of(List.of(), List.of(0.2), List.of(0.14, 0.36))
                .get(count);
    }

    /** The offset is a rib's distance from its usual position, as a fraction of the depth. */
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

    /** The compressed ribs count from 0, and a position is a fraction of the depth. */
    double position(int rib) {
        return web.compressedRibs().get(rib).position() / web.depth();
    }

    /** Equation 9.82 gives the least position of each of three ribs. */
    static double nearest(int rib, double beta) {
        return new double[] {0.2475, 0.3242, 0.4342}[rib] - new double[] {3.353, 3.023, 2.400}[rib] / beta;
    }

    /** Equation 9.82 also gives the greatest position. */
    static double farthest(int rib, double beta) {
        return new double[] {1.340, 3.121, 5.83}[rib] / beta;
    }
}
