package org.webpanel.postprocess.internal.fatigue;

import java.util.Optional;
import org.webpanel.postprocess.SnCurve;

/** A curve that an engineer could as well have chosen, and that gives a shorter life than the case's own. */
public record StricterCurve(String name, SnCurve curve) {
    /** The 2025 edition of EN 1993-1-9 changes the curves of welded details below this category. */
    private static final double UNCHANGED_FROM = 71;

    static Optional<StricterCurve> than(SnCurve curve) {
        return curve.name().equals("EN 100")
                ? Optional.of(new StricterCurve("EN 90", SnCurve.named("EN 90")))
                : edition2025(curve);
    }

    /** By one secondary source, the knee moves from 5e6 to 1e7 cycles, and the cut-off stays at 1e8 cycles. */
    public static Optional<StricterCurve> edition2025(SnCurve curve) {
        if (!curve.name().startsWith("EN") || curve.strength() >= UNCHANGED_FROM) {
            return Optional.empty();
        }
        SnCurve moved = SnCurve.of(curve.strength(), 3).withKnee(1e7, 5);
        return Optional.of(new StricterCurve(
                curve.name() + " of the 2025 edition",
                moved.withFatigueLimit(moved.kneeRange())
                        .withCutOff(moved.kneeRange() * StrictMath.pow(1e7 / 1e8, 0.2))));
    }
}
