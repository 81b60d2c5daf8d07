package org.webpanel.verification.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.webpanel.analysis.internal.run.Workers;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Status;
import org.webpanel.solver.WeldLine;
import org.webpanel.study.Case;

/** Random panels are solved at the default settings, and each is measured against a much finer solution. */
public record RandomCheck(List<PanelAccuracy> outcomes) {
    public static final double TOLERANCE = Analysis.defaults().tolerance();

    /** The number is prime, so that the finer solution shares no load step with the default one. */
    private static final int FINE_STEPS = 17;

    private static final int ROW_STEPS = 3;
    /** A weld with less than this part of the largest weld's stress is measured against that part. */
    private static final double MINOR_WELD = 0.1;

    /**
     * This record says how accurately one panel was solved.
     *
     * @param status the status of the default run, or {@code crashed} with the reason
     * @param error the worst error in the largest deflection, the welds and any fatigue range; empty without a finer
     *     solution to trust
     */
    public record PanelAccuracy(int number, String status, OptionalDouble estimate, OptionalDouble error) {
        public boolean isConverged() {
            return status.equals("converged");
        }

        public boolean isCrash() {
            return status.startsWith("crashed");
        }

        public boolean isWithinTolerance() {
            return error.orElse(Double.POSITIVE_INFINITY) <= TOLERANCE;
        }

        /** The run is called converged, yet it is far from the finer solution or is not shown to be near it. */
        public boolean isQuietlyWrong() {
            return isConverged() && error.orElse(Double.POSITIVE_INFINITY) > 3 * TOLERANCE;
        }

        public boolean isUnderestimated() {
            return error.isPresent() && estimate.isPresent() && error.getAsDouble() > estimate.getAsDouble();
        }
    }

    /** The cases are numbered from 1 and run on all cores. The listener is called from any thread as each ends. */
    public static RandomCheck run(IntFunction<Case> cases, int panels, Consumer<PanelAccuracy> listener) {
        PanelAccuracy[] outcomes = new PanelAccuracy[panels];
        Workers.run(panels, k -> {
            outcomes[k] = check(cases, k + 1);
            listener.accept(outcomes[k]);
        });
        return new RandomCheck(List.of(outcomes));
    }

    private static PanelAccuracy check(IntFunction<Case> cases, int number) {
        try {
            Case panel = cases.apply(number);
            Result usual = panel.run();
            // The tolerance is below the usual run's estimate, so that the finer solution never has the same mesh.
            double estimate = usual.errorEstimate().orElse(1);
            // A row costs some twenty times as much as a lone panel, so it is refined less far, and from a predictor.
            boolean row = panel.panel().transverse().isPresent();
            double finer = row ? Math.min(TOLERANCE / 3, estimate / 2) : Math.min(TOLERANCE / 10, estimate / 5);
            Result fine = panel.withAnalysis(Analysis.defaults()
                            .withTolerance(Math.max(finer, 1e-7))
                            .withSteps(row ? ROW_STEPS : FINE_STEPS))
                    .run();
            boolean comparable = usual.status() != Status.LOAD_NOT_REACHED
                    && fine.errorEstimate().isPresent();
            // A finer solution that is itself in some doubt still bounds the error, once its own estimate is added.
            double doubt = fine.errorEstimate().stream()
                    .filter(own -> own > TOLERANCE / 3)
                    .sum();
            return new PanelAccuracy(
                    number,
                    usual.status().name().toLowerCase(Locale.ROOT),
                    usual.errorEstimate(),
                    comparable ? OptionalDouble.of(error(usual, fine) + doubt) : OptionalDouble.empty());
        } catch (RuntimeException e) {
            return new PanelAccuracy(number, "crashed: " + e, OptionalDouble.empty(), OptionalDouble.empty());
        }
    }

    private static double error(Result usual, Result fine) {
        double range = usual.life()
                .flatMap(life -> fine.life().map(other -> relative(life.range(), other.range(), 0)))
                .orElse(0.0);
        return Math.max(range, error(usual.last(), fine.last(), fine.panel().welds()));
    }

    /** The panel must have no stiffener. */
    static double error(State usual, State fine) {
        return error(usual, fine, Arrays.stream(Edge.values()).map(WeldLine::of).toList());
    }

    private static double error(State usual, State fine, List<WeldLine> welds) {
        double worst = relative(usual.deflection(), fine.deflection(), 0);
        double floor = MINOR_WELD
                * welds.stream()
                        .mapToDouble(weld -> fine.weld(weld).peakBending().magnitude())
                        .max()
                        .orElseThrow();
        for (WeldLine weld : welds) {
            worst = Math.max(
                    worst,
                    relative(usual.weld(weld).peakBending(), fine.weld(weld).peakBending(), floor));
        }

        return worst;
    }

    private static double relative(Peak usual, Peak fine, double floor) {
        double difference = Math.abs(usual.magnitude() - fine.magnitude());
        return difference == 0 ? 0 : difference / Math.max(Math.max(fine.magnitude(), floor), Double.MIN_NORMAL);
    }

    public long count(Predicate<PanelAccuracy> kind) {
        return outcomes.stream().filter(kind).count();
    }

    public double largestError() {
        return outcomes.stream()
                .flatMapToDouble(outcome -> outcome.error().stream())
                .max()
                .orElse(0);
    }

    /** No run may crash or be quietly wrong, 99% must converge, and 95% must be within the tolerance. */
    public boolean passes() {
        return count(PanelAccuracy::isCrash) == 0
                && 100 * count(PanelAccuracy::isConverged) >= 99L * outcomes.size()
                && 100 * count(PanelAccuracy::isWithinTolerance) >= 95L * outcomes.size()
                && count(PanelAccuracy::isQuietlyWrong) == 0;
    }
}
