package org.webpanel.verification.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.webpanel.postprocess.Peak;
import org.webpanel.postprocess.Result;
import org.webpanel.postprocess.State;
import org.webpanel.solver.Analysis;
import org.webpanel.solver.Edge;
import org.webpanel.solver.Status;
import org.webpanel.study.Case;

/** Solves random panels at the default settings, and measures each against a much finer solution. */
public record RandomCheck(List<Outcome> outcomes) {
    public static final double TOLERANCE = Analysis.defaults().tolerance();

    /** A prime, so that the finer solution shares no load step with the default one. */
    private static final int FINE_STEPS = 17;
    /** A weld with less than this part of the largest weld's stress is measured against that part. */
    private static final double MINOR_WELD = 0.1;

    /**
     * How one panel fared.
     *
     * @param status that of the default run, or {@code crashed} with the reason
     * @param error the worst of the largest deflection and the four welds; empty without a finer solution to trust
     */
    public record Outcome(int number, String status, OptionalDouble estimate, OptionalDouble error) {
        public boolean isConverged() {
            return status.equals("converged");
        }

        public boolean isCrash() {
            return status.startsWith("crashed");
        }

        public boolean isWithinTolerance() {
            return error.orElse(Double.POSITIVE_INFINITY) <= TOLERANCE;
        }

        /** Far out, or not shown to be near, and yet called converged. */
        public boolean isQuietlyWrong() {
            return isConverged() && error.orElse(Double.POSITIVE_INFINITY) > 3 * TOLERANCE;
        }

        public boolean isUnderestimated() {
            return error.isPresent() && estimate.isPresent() && error.getAsDouble() > estimate.getAsDouble();
        }
    }

    /** Uses all cores. The listener hears of each panel as it ends, from any thread. */
    public static RandomCheck run(long seed, int panels, Consumer<Outcome> listener) {
        Outcome[] outcomes = new Outcome[panels];
        Workers.run(panels, k -> {
            outcomes[k] = check(seed, k + 1);
            listener.accept(outcomes[k]);
        });
        return new RandomCheck(List.of(outcomes));
    }

    private static Outcome check(long seed, int number) {
        try {
            Case panel = RandomPanels.get(seed, number);
            Result usual = panel.run();
            // Below the usual run's own estimate, so that the finer solution is never the same mesh again.
            double finer = Math.min(TOLERANCE / 10, usual.errorEstimate().orElse(1) / 5);
            Result fine = panel.withAnalysis(Analysis.defaults()
                            .withTolerance(Math.max(finer, 1e-7))
                            .withSteps(FINE_STEPS))
                    .run();
            boolean comparable = usual.status() != Status.LOAD_NOT_REACHED
                    && fine.errorEstimate().orElse(1) <= TOLERANCE / 3;
            return new Outcome(
                    number,
                    usual.status().name().toLowerCase(Locale.ROOT),
                    usual.errorEstimate(),
                    comparable ? OptionalDouble.of(error(usual.last(), fine.last())) : OptionalDouble.empty());
        } catch (RuntimeException e) {
            return new Outcome(number, "crashed: " + e, OptionalDouble.empty(), OptionalDouble.empty());
        }
    }

    static double error(State usual, State fine) {
        double worst = relative(usual.deflection(), fine.deflection(), 0);
        double floor = MINOR_WELD
                * Arrays.stream(Edge.values())
                        .mapToDouble(edge -> fine.weld(edge).peakBending().magnitude())
                        .max()
                        .orElseThrow();
        for (Edge edge : Edge.values()) {
            worst = Math.max(
                    worst,
                    relative(usual.weld(edge).peakBending(), fine.weld(edge).peakBending(), floor));
        }
        return worst;
    }

    private static double relative(Peak usual, Peak fine, double floor) {
        double difference = Math.abs(usual.magnitude() - fine.magnitude());
        return difference == 0 ? 0 : difference / Math.max(Math.max(fine.magnitude(), floor), Double.MIN_NORMAL);
    }

    public long count(Predicate<Outcome> kind) {
        return outcomes.stream().filter(kind).count();
    }

    public double largestError() {
        return outcomes.stream()
                .flatMapToDouble(outcome -> outcome.error().stream())
                .max()
                .orElse(0);
    }

    /** No crash, 99% converged, 95% within the tolerance, and none quietly beyond three times it. */
    public boolean passes() {
        return count(Outcome::isCrash) == 0
                && 100 * count(Outcome::isConverged) >= 99L * outcomes.size()
                && 100 * count(Outcome::isWithinTolerance) >= 95L * outcomes.size()
                && count(Outcome::isQuietlyWrong) == 0;
    }
}
