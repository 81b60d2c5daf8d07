package org.webpanel.analysis.internal.limit;

import java.util.Optional;
import java.util.OptionalDouble;
import org.webpanel.analysis.internal.run.Job;
import org.webpanel.analysis.internal.run.PanelResult;
import org.webpanel.model.internal.Numbers;
import org.webpanel.postprocess.internal.fatigue.Assessment;
import org.webpanel.postprocess.internal.fatigue.LoadBlock;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Status;
import org.webpanel.solver.internal.FactorisationCache;
import org.webpanel.solver.internal.state.LoadRange;
import org.webpanel.solver.internal.state.UnsolvableLoadException;

/**
 * The largest multiple of a case's loading at which its welds, at that load and at every lower one, meet its fatigue
 * check.
 *
 * @param factor the limit; or, if none was found, the highest multiple that was shown to be safe
 * @param result the analysis at the limit
 */
public record LoadLimit(Outcome outcome, double factor, String message, Optional<PanelResult> result) {
    /** How the search ended. */
    public enum Outcome {
        CONVERGED,
        /** The welds endure every load up to the ceiling. */
        NOT_GOVERNING,
        /** An analysis fell short before any weld failed. */
        NOT_FOUND
    }

    /** The limit is to be within 0.5%, and a range grows about as fast as its load or faster. */
    private static final double TOLERANCE = 0.005;

    /** Loads this far apart are tried in turn, so a narrower window of failure could be passed over. */
    private static final double SCAN = 1.01;

    /** Each trial of a long history counts all of it. */
    private static final double SCAN_OF_HISTORY = 1.04;

    private static final double CLOSE = 1.002;
    private static final double GROWTH = 1.6;
    private static final int MOST_ANALYSES = 24;

    /** One analysis of all loads up to some multiple: their life, or why there is none. */
    private record Pass(Optional<Assessment> life, String shortfall) {
        static Pass of(Job job, FactorisationCache cache) {
            try {
                PanelResult result = job.runFromZero(cache);
                return new Pass(result.assessment(), result.message());
            } catch (UnsolvableLoadException e) {
                // That load is the search's and not the user's, so it is no fault in the input.
                return new Pass(Optional.empty(), "The next load is " + e.getMessage() + ".");
            }
        }
    }

    /** The largest applied stress in the cycle or history, at a factor of 1. */
    public static double peakStress(Job job) {
        LoadRange span = LoadBlock.of(job.fatigue().orElseThrow(), job.load()).span();
        Load load = job.load();
        return span.magnitude()
                * StrictMath.hypot(
                        Math.max(Math.abs(load.stressAt(0)), Math.abs(load.stressAt(1))), Math.sqrt(3) * load.tau());
    }

    /** Takes the von Mises value of the applied stress at which to give up, in MPa. */
    public static LoadLimit find(Job given, double ceiling, FactorisationCache cache) {
        if (peakStress(given) == 0) {
            throw new InvalidInputException(
                    "load", "is zero throughout the cycle, so no multiple of it is a limit; give it a size");
        }
        Job job = given.withAnalysis(given.analysis()
                .withTolerance(Math.min(TOLERANCE, given.analysis().tolerance())));
        double highest = ceiling / peakStress(job);
        double safe = 0;
        // Breathing starts near the buckling load, and the first pass is cheap if it stays below that.
        double reach = Math.min(highest, 25 * job.panel().eulerStress() / peakStress(job));
        String shortfall = "";
        double unreached = Double.POSITIVE_INFINITY;
        for (int analyses = 0; analyses < MOST_ANALYSES && unreached > 1.02 * safe; analyses++) {
            Pass wide = Pass.of(job.times(reach), cache);
            if (wide.life.isEmpty()) {
                shortfall = wide.shortfall;
                unreached = reach;
            } else {
                OptionalDouble failure = firstFailure(wide.life.get(), safe / reach);
                if (failure.isPresent() && failure.getAsDouble() > 0.25) {
                    return confirmed(job, failure.getAsDouble() * reach, cache);
                }
                if (failure.isPresent()) {
                    // So far below the load that was solved for, the ranges have too few digits.
                    reach *= 1.5 * failure.getAsDouble();
                    continue;
                }
                safe = reach;
                if (safe >= highest) {
                    return new LoadLimit(
                            Outcome.NOT_GOVERNING,
                            safe,
                            "The welds meet the fatigue check at every load up to an applied stress of "
                                    + Numbers.brief(ceiling) + " MPa.",
                            Optional.empty());
                }
            }
            reach = Math.min(Math.min(highest, safe == 0 ? reach / 2 : GROWTH * safe), (safe + unreached) / 2);
        }
        return notFound(safe, shortfall);
    }

    private static LoadLimit notFound(double safe, String shortfall) {
        return new LoadLimit(
                Outcome.NOT_FOUND,
                safe,
                "The welds meet the fatigue check up to " + Numbers.brief(safe)
                        + " x load, but above that an analysis fell short. " + shortfall,
                Optional.empty());
    }

    /** The part of the solved loading at which the check first fails, given a part that is known to pass. */
    private static OptionalDouble firstFailure(Assessment life, double known) {
        double step = life.block().size() > 1000 ? SCAN_OF_HISTORY : SCAN;
        double below = known;
        for (double part = Math.max(0.05, known); below < 1; part = Math.min(1, part * step)) {
            if (!life.scaled(part).isEnough()) {
                double above = part;
                while (below > 0 && above > Math.sqrt(CLOSE) * below) {
                    double middle = (below + above) / 2;
                    boolean enough = life.scaled(middle).isEnough();
                    below = enough ? middle : below;
                    above = enough ? above : middle;
                }
                return OptionalDouble.of(below > 0 ? below : above);
            }
            below = part;
        }
        return OptionalDouble.empty();
    }

    /** Brackets the limit by ordinary runs, each with its own error estimate. */
    private static LoadLimit confirmed(Job job, double near, FactorisationCache cache) {
        Optional<PanelResult> passing = Optional.empty();
        double below = 0;
        double above = Double.POSITIVE_INFINITY;
        double factor = near;
        double step = CLOSE;
        for (int analyses = 0; analyses < MOST_ANALYSES; analyses++, step *= step) {
            PanelResult result = job.times(factor).run(cache);
            if (result.status() != Status.CONVERGED) {
                return notFound(Math.max(below, 0.98 * near), result.message());
            }
            if (result.life().orElseThrow().isEnough()) {
                passing = Optional.of(result);
                below = factor;
            } else {
                above = factor;
            }
            if (above <= 1.0001 * CLOSE * below) {
                return new LoadLimit(Outcome.CONVERGED, below, "", passing);
            }
            double stride = Math.min(step, 1.05);
            factor = below == 0 ? above / stride : Double.isInfinite(above) ? below * stride : (below + above) / 2;
        }
        return notFound(below, "The crossing could not be bracketed.");
    }
}
