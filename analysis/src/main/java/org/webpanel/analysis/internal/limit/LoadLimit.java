package org.webpanel.analysis.internal.limit;

import java.util.Optional;
import java.util.OptionalDouble;
import org.webpanel.analysis.internal.run.Job;
import org.webpanel.analysis.internal.run.PanelResult;
import org.webpanel.model.internal.Numbers;
import org.webpanel.postprocess.internal.fatigue.Assessment;
import org.webpanel.postprocess.internal.fatigue.LoadBlock;
import org.webpanel.postprocess.internal.stress.AppliedStress;
import org.webpanel.solver.InvalidInputException;
import org.webpanel.solver.Load;
import org.webpanel.solver.Panel;
import org.webpanel.solver.Status;
import org.webpanel.solver.internal.FactorisationCache;
import org.webpanel.solver.internal.state.LoadRange;
import org.webpanel.solver.internal.state.UnsolvableLoadException;

/**
 * The load limit is the largest multiple of a case's loading at which the welds meet the fatigue check, both at that
 * load and at every lower one.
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
        /** An analysis did not converge before any weld failed. */
        NOT_FOUND
    }

    /** The limit is to be within 0.5%, and a range grows about as fast as its load or faster. */
    private static final double TOLERANCE = 0.005;

    /** Successive trial loads have this ratio, so the search could miss a narrower interval of failure. */
    private static final double LOAD_STEP = 1.01;

    /** A long history takes larger steps, because its cycles are counted again at each trial load. */
    private static final double HISTORY_LOAD_STEP = 1.04;

    private static final double BRACKET_RATIO = 1.002;
    private static final double GROWTH = 1.6;
    private static final int MOST_ANALYSES = 24;

    /** One analysis covers all loads up to some multiple. It gives their life, or the reason why it has none. */
    private record Trial(Optional<Assessment> life, String reason) {
        static Trial of(Job job, FactorisationCache cache) {
            try {
                PanelResult result = job.runFromZero(cache);
                return new Trial(result.assessment(), result.message());
            } catch (UnsolvableLoadException e) {
                // The search chose this load and the user did not, so it is no fault in the input.
                return new Trial(Optional.empty(), "The next load is " + e.getMessage() + ".");
            }
        }
    }

    /**
     * Returns the largest applied von Mises stress in the cycle or history, at a load factor of 1. A pressure counts by
     * the bending stress p s² / 2 t² that it gives a clamped strip across the panel's short side s.
     */
    public static double peakStress(Job job) {
        LoadRange span = LoadBlock.of(job.fatigue().orElseThrow(), job.load()).span();
        Load load = job.load();
        Panel panel = job.panel();
        double slenderness = Math.min(panel.length(), panel.depth()) / panel.thickness();
        double direct = new AppliedStress(panel, load).largestDirect()
                + Math.abs(load.pressure()) * slenderness * slenderness / 2;
        return span.magnitude() * StrictMath.hypot(direct, Math.sqrt(3) * load.tau());
    }

    /** Searches up to the ceiling, which is a von Mises value of the applied stress in MPa. */
    public static LoadLimit find(Job given, double ceiling, FactorisationCache cache) {
        if (peakStress(given) == 0) {
            throw new InvalidInputException(
                    "load", "is zero throughout the cycle, so no multiple of it is a limit; give it a size");
        }
        Job job = given.withAnalysis(given.analysis()
                .withTolerance(Math.min(TOLERANCE, given.analysis().tolerance())));
        double highest = ceiling / peakStress(job);
        double safe = 0;
        // Breathing starts near the buckling load, and the first analysis is cheap if it stays below that.
        double upper = Math.min(highest, 25 * job.panel().eulerStress() / peakStress(job));
        String reason = "";
        double unreached = Double.POSITIVE_INFINITY;
        for (int analyses = 0; analyses < MOST_ANALYSES && unreached > 1.02 * safe; analyses++) {
            Trial trial = Trial.of(job.times(upper), cache);
            if (trial.life.isEmpty()) {
                reason = trial.reason;
                unreached = upper;
            } else {
                OptionalDouble failure = firstFailure(trial.life.get(), safe / upper);
                if (failure.isPresent() && failure.getAsDouble() > 0.25) {
                    return confirmed(job, failure.getAsDouble() * upper, cache);
                }
                if (failure.isPresent()) {
                    // The stress ranges are inaccurate so far below the solved load, so a lower one is solved.
                    upper *= 1.5 * failure.getAsDouble();
                    continue;
                }
                safe = upper;
                if (safe >= highest) {
                    return new LoadLimit(
                            Outcome.NOT_GOVERNING,
                            safe,
                            "The welds meet the fatigue check at every load up to an applied stress of "
                                    + Numbers.brief(ceiling) + " MPa.",
                            Optional.empty());
                }
            }
            upper = Math.min(Math.min(highest, safe == 0 ? upper / 2 : GROWTH * safe), (safe + unreached) / 2);
        }
        return notFound(safe, reason);
    }

    private static LoadLimit notFound(double safe, String reason) {
        return new LoadLimit(
                Outcome.NOT_FOUND,
                safe,
                "The welds meet the fatigue check up to " + Numbers.brief(safe)
                        + " x load, but above that an analysis fell short. " + reason,
                Optional.empty());
    }

    /** Returns the fraction of the solved loading at which the check first fails, above one known to pass. */
    private static OptionalDouble firstFailure(Assessment life, double known) {
        double step = life.block().size() > 1000 ? HISTORY_LOAD_STEP : LOAD_STEP;
        double below = known;
        for (double part = Math.max(0.05, known); below < 1; part = Math.min(1, part * step)) {
            if (!life.scaled(part).isEnough()) {
                double above = part;
                while (below > 0 && above > Math.sqrt(BRACKET_RATIO) * below) {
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
        double step = BRACKET_RATIO;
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
            if (above <= 1.0001 * BRACKET_RATIO * below) {
                return new LoadLimit(Outcome.CONVERGED, below, "", passing);
            }
            double ratio = Math.min(step, 1.05);
            factor = below == 0 ? above / ratio : Double.isInfinite(above) ? below * ratio : (below + above) / 2;
        }
        return notFound(below, "The crossing could not be bracketed.");
    }
}
