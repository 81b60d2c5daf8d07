package org.webpanel.solver.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.webpanel.solver.internal.element.Buckling;
import org.webpanel.solver.internal.state.BucklingModes;

/**
 * The buckling modes that have converged.
 *
 * @param error the largest relative error in their factors
 * @param complete whether they are all that were wanted, or the panel cannot buckle
 * @param level the index of the level that they come from
 */
record BucklingEstimate(List<BucklingModes.Mode> modes, double error, boolean complete, int level) {
    /** Factors converge twice as fast as stresses, so they can be held to this part of the tolerance at no cost. */
    private static final double SHARE_OF_TOLERANCE = 0.2;

    private static final double LOOSEST = 2e-3;
    private static final double TIGHTEST = 1e-6;

    /** Refines until two levels agree. A factor on which they never do is left out, with all above it. */
    static BucklingEstimate of(List<DiscreteProblem> levels, int wanted, double tolerance) {
        double goal = Math.max(TIGHTEST, Math.min(LOOSEST, SHARE_OF_TOLERANCE * tolerance));
        BucklingEstimate best = new BucklingEstimate(List.of(), 0, false, 0);
        for (int level = 1; level < levels.size(); level++) {
            Buckling coarse = levels.get(level - 1).buckling();
            Buckling fine = levels.get(level).buckling();
            if (!coarse.possible() && !fine.possible()) {
                return new BucklingEstimate(List.of(), 0, true, level);
            }
            int agreed = 0;
            double error = 0;
            while (agreed
                            < Math.min(
                                    wanted,
                                    Math.min(coarse.modes().size(), fine.modes().size()))
                    && change(coarse.modes(), fine.modes(), agreed) <= LOOSEST) {
                error = Math.max(error, change(coarse.modes(), fine.modes(), agreed++));
            }
            if (agreed > 0 && agreed >= best.modes.size()) {
                best = new BucklingEstimate(fine.modes().subList(0, agreed), error, agreed == wanted, level);
            }
            if ((best.complete && best.error <= goal) || fine.stalled()) {
                break;
            }
        }
        return best;
    }

    BucklingModes reported() {
        return new BucklingModes(modes, error, complete);
    }

    /** Measures the modes of a fixed mesh against these. */
    BucklingEstimate appliedTo(Buckling fixed) {
        int count = Math.min(modes.size(), fixed.modes().size());
        double change = largestChange(fixed.modes(), modes, count);
        return new BucklingEstimate(
                fixed.modes().subList(0, count), error + change, complete && count == modes.size(), level);
    }

    /** Returns the largest relative change in the factors of the lowest modes. */
    static double largestChange(List<BucklingModes.Mode> coarse, List<BucklingModes.Mode> fine, int count) {
        return IntStream.range(0, count)
                .mapToDouble(k -> change(coarse, fine, k))
                .max()
                .orElse(0);
    }

    private static double change(List<BucklingModes.Mode> coarse, List<BucklingModes.Mode> fine, int mode) {
        return Math.abs(coarse.get(mode).factor() / fine.get(mode).factor() - 1);
    }
}
