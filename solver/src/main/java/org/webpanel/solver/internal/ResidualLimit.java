package org.webpanel.solver.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.plate.ResidualStress;

/** Whether the unloaded shape is stable under its residual stress, and how much it could hold. */
final class ResidualLimit {
    private static final int HALVINGS = 14;

    private ResidualLimit() {}

    /** A coarse mesh is too stiff, so what it cannot hold the panel cannot. The finer one gives the figure. */
    static void require(Panel panel, Level level, Level finer) {
        double given = panel.residualCompression();
        if (given == 0 || level.holds(ResidualStress.of(panel))) {
            return;
        }
        Level judge = finer.hasInitialShape() ? finer : level;
        double tension = ResidualStress.of(panel).tension();
        double held = given / 2;
        while (!judge.holds(new ResidualStress(held / panel.eulerStress(), tension))) {
            held /= 2;
        }
        double failed = 2 * held;
        for (int k = 0; k < HALVINGS; k++) {
            double middle = (held + failed) / 2;
            if (judge.holds(new ResidualStress(middle / panel.eulerStress(), tension))) {
                held = middle;
            } else {
                failed = middle;
            }
        }
        String most = new BigDecimal(held)
                .round(new MathContext(3, RoundingMode.DOWN))
                .stripTrailingZeros()
                .toPlainString();
        throw new InvalidInputException(
                "residual.compression",
                "the given shape cannot stably hold " + Numbers.brief(given)
                        + " MPa: with no load, the web would buckle out of it. The most that it can hold is " + most
                        + " MPa. Lower the residual stress, or give the shape that the web took after welding");
    }
}
