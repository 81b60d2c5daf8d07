package org.webpanel.solver.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.webpanel.model.internal.Numbers;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Panel;
import org.webpanel.solver.internal.plate.ResidualStress;

/** Refuses a residual stress under which the unloaded shape is unstable, and finds how much the shape can hold. */
final class ResidualStressLimit {
    private static final int HALVINGS = 14;

    private ResidualStressLimit() {}

    /** A coarse mesh is too stiff, so the panel cannot hold what that mesh cannot. The finer mesh gives the limit. */
    static void require(Panel panel, DiscreteProblem coarse, DiscreteProblem finer) {
        double given = panel.residualCompression();
        if (given == 0 || coarse.holds(ResidualStress.of(panel))) {
            return;
        }
        DiscreteProblem mesh = finer.hasInitialShape() ? finer : coarse;
        double tension = ResidualStress.of(panel).tension();
        double held = given / 2;
        while (!mesh.holds(new ResidualStress(held / panel.eulerStress(), tension))) {
            held /= 2;
        }
        double failed = 2 * held;
        for (int k = 0; k < HALVINGS; k++) {
            double middle = (held + failed) / 2;
            if (mesh.holds(new ResidualStress(middle / panel.eulerStress(), tension))) {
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
